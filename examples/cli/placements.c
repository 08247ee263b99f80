#include "placements.h"

#include <ctype.h>
#include <limits.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define SPACES " \t\r\n"
#define NOT_AN_ASSIGNMENT "not an assignment as --output json or --output csv writes it"

/* Each function that takes a cursor moves it past what it has read. */
static bool take(char **cursor, const char *expected) {
    const size_t length = strlen(expected);
    if (strncmp(*cursor, expected, length) != 0) return false;
    *cursor += length;
    return true;
}

static bool take_token(char **cursor, const char *expected) {
    *cursor += strspn(*cursor, SPACES);
    return take(cursor, expected);
}

static bool take_index(char **cursor, int *index) {
    *cursor += strspn(*cursor, SPACES);
    if (!isdigit((unsigned char)**cursor)) return false;
    const unsigned long long value = strtoull(*cursor, cursor, 10);
    if (value > INT_MAX) return false;
    *index = (int)value;
    return true;
}

/* ---- JSON */

static bool take_code_unit(char **cursor, uint32_t *unit) {
    char digits[5] = "";
    for (int k = 0; k < 4; k++) {
        if (!isxdigit((unsigned char)**cursor)) return false;
        digits[k] = *(*cursor)++;
    }
    *unit = (uint32_t)strtoul(digits, NULL, 16);
    return true;
}

/* What follows a backslash. Returns 0 if it is malformed or stands for a zero byte. */
static uint32_t take_escape(char **cursor) {
    static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
    const char *const letter = **cursor ? strchr(letters, **cursor) : NULL;
    uint32_t high = 0, low = 0;
    if (letter) {
        ++*cursor;
        return (unsigned char)meanings[letter - letters];
    }
    if (!take(cursor, "u") || !take_code_unit(cursor, &high)) return 0;
    if (high < 0xd800 || high > 0xdfff) return high;
    if (high > 0xdbff || !take(cursor, "\\u") || !take_code_unit(cursor, &low)) return 0;
    return low >> 10 == 0xdc00 >> 10 ? 0x10000 + ((high & 0x3ff) << 10 | (low & 0x3ff)) : 0;
}

static char *put_utf8(char *end, uint32_t character) {
    static const uint32_t leads[] = {0, 0xc0, 0xe0, 0xf0};
    int more = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    *end++ = (char)(leads[more] | character >> 6 * more);
    while (more-- > 0) *end++ = (char)(0x80 | (character >> 6 * more & 0x3f));
    return end;
}

/* Decodes in place, since no escape is shorter than its meaning. NULL if it is malformed. */
static const char *take_string(char **cursor) {
    if (!take_token(cursor, "\"")) return NULL;
    char *const first = *cursor, *end = first;
    while (!take(cursor, "\"")) {
        if (**cursor == '\0') return NULL;
        if (take(cursor, "\\")) {
            const uint32_t character = take_escape(cursor);
            if (character == 0) return NULL;
            end = put_utf8(end, character);
        } else {
            *end++ = *(*cursor)++;
        }
    }
    *end = '\0';
    return first;
}

/* Stops at the comma or brace that ends the value. */
static bool skip_value(char **cursor) {
    for (size_t depth = 0;;) {
        const char next = *(*cursor += strcspn(*cursor, "\"[]{},"));
        if (next == '\0') return false;
        if (next == '"') {
            if (!take_string(cursor)) return false;
            continue;
        }
        if (next == '[' || next == '{') {
            depth++;
        } else if (depth == 0) {
            return true;
        } else if (next != ',') {
            depth--;
        }
        ++*cursor;
    }
}

/* An array of names or of machines. */
static bool take_array(char **cursor, bool of_names, placement *items, int *count) {
    *count = 0;
    if (!take_token(cursor, "[")) return false;
    if (take_token(cursor, "]")) return true;
    do {
        placement *const item = &items[*count];
        item->job = (*count)++;
        if (of_names) item->name = take_string(cursor);
        if (of_names ? !item->name : !take_index(cursor, &item->machine)) return false;
    } while (take_token(cursor, ","));
    return take_token(cursor, "]");
}

/* From just after the opening brace. */
static const char *read_json(char *cursor, placement_list *list) {
    const char *const malformed = "malformed JSON, or a machine that is not a whole number from 0";
    bool has_assignment = false;
    int names = 0;
    do {
        const char *const key = take_string(&cursor);
        bool taken;
        if (!key || !take_token(&cursor, ":")) return malformed;
        if (strcmp(key, "assignment") == 0) {
            taken = has_assignment = take_array(&cursor, false, list->items, &list->count);
        } else if (strcmp(key, "names") == 0) {
            taken = list->has_names = take_array(&cursor, true, list->items, &names);
        } else {
            taken = skip_value(&cursor);
        }
        if (!taken) return malformed;
    } while (take_token(&cursor, ","));
    if (!take_token(&cursor, "}") || cursor[strspn(cursor, SPACES)]) return malformed;
    if (!has_assignment) return NOT_AN_ASSIGNMENT;
    return list->has_names && names != list->count ? "names and assignment differ in length" : NULL;
}

/* ---- CSV */

/* A cell, quoted or not, and the comma after it. Drops the apostrophe that guards a formula. */
static const char *take_name_cell(char **cursor) {
    const bool quoted = take(cursor, "\"");
    char *const first = *cursor, *end = first;
    if (!quoted) end = *cursor += strcspn(*cursor, ",\n");
    while (quoted && **cursor) {
        if (take(cursor, "\"") && **cursor != '"') break;
        *end++ = *(*cursor)++;
    }
    if (!take(cursor, ",")) return NULL;
    *end = '\0';
    return first + (*first == '\'');
}

static bool take_line_end(char **cursor) {
    return take(cursor, "\n") || take(cursor, "\r\n") || **cursor == '\0';
}

static const char *read_csv(char *cursor, placement_list *list) {
    list->has_names = take(&cursor, "job,name,machine");
    if ((!list->has_names && !take(&cursor, "job,machine")) || !take_line_end(&cursor))
        return NOT_AN_ASSIGNMENT;
    while (cursor[strspn(cursor, SPACES)]) {
        placement row = {NULL, 0, 0};
        bool taken = take_index(&cursor, &row.job) && take(&cursor, ",");
        if (taken && list->has_names) taken = (row.name = take_name_cell(&cursor)) != NULL;
        if (!taken || !take_index(&cursor, &row.machine) || !take_line_end(&cursor))
            return "a row of the CSV does not fit its header";
        list->items[list->count++] = row;
    }
    return NULL;
}

const char *read_placements(char *text, placement_list *list) {
    (void)take(&text, "\xef\xbb\xbf"); /* spreadsheets write a byte order mark */
    return take_token(&text, "{") ? read_json(text, list) : read_csv(text, list);
}
