/* Runs the simplex kernel on a fixed-column MPS file: `lp FILE` prints `optimal VALUE`, `infeasible`
   or `unbounded`. The matrix is held dense, as the kernel's inverse is, so it suits small files. */
#define MAKESPAN_IMPLEMENTATION
#include "../../makespan.h"

#include <stdio.h>
#include <stdlib.h>

#define MOST_ROWS 2000
#define MOST_COLUMNS 4000
#define LINE_SIZE 256
#define NAME_SIZE 9
#define SCALING_PASSES 4

typedef struct mps_row {
    char name[NAME_SIZE], type;
    bool ranged;
    double side, range, scale;
} mps_row;

typedef struct mps_column {
    char name[NAME_SIZE];
    double lower, upper, scale;
    double entry[MOST_ROWS];
} mps_column;

typedef struct mps_program {
    int rows, columns, entries;
    int objective; /* the first row of type N, or -1 */
    mps_row row[MOST_ROWS];
    mps_column column[MOST_COLUMNS];
} mps_program;

static void require(bool condition, const char *complaint, const char *subject) {
    if (condition) return;
    fprintf(stderr, "lp: %s: %s\n", complaint, subject);
    exit(2);
}

static void copy_name(char *name, const char *field) {
    memcpy(name, field, NAME_SIZE - 1);
    name[NAME_SIZE - 1] = '\0';
}

static bool has_name(const char *name, const char *field) {
    return strncmp(name, field, NAME_SIZE - 1) == 0;
}

static void read_row(mps_program *program, const char *line) {
    require(program->rows < MOST_ROWS, "too many rows", line);
    mps_row *const row = program->row + program->rows;
    copy_name(row->name, line + 4);
    row->type = line[line[1] == ' ' ? 2 : 1];
    row->scale = 1;
    require(strchr("NELG", row->type) != NULL, "unknown type of row", line);
    if (row->type == 'N' && program->objective < 0) program->objective = program->rows;
    program->rows++;
}

static double read_number(const char *field) {
    char *end;
    const double number = strtod(field, &end);
    require(end != field, "not a number", field);
    return number;
}

/* The one or two pairs of a row and a number on a line of COLUMNS, RHS or RANGES. */
static void read_pairs(mps_program *program, const char *section, const char *line) {
    const bool entries = has_name("COLUMNS ", section);
    if (entries && (program->columns == 0 ||
                    !has_name(program->column[program->columns - 1].name, line + 4))) {
        require(program->columns < MOST_COLUMNS, "too many columns", line);
        mps_column *const column = program->column + program->columns++;
        copy_name(column->name, line + 4);
        column->upper = MKS_LP_FREE;
        column->scale = 1;
    }
    for (const char *field = line + 14; field < line + 40 && !has_name("        ", field);
         field += 25) {
        int row = 0;
        while (row < program->rows && !has_name(program->row[row].name, field)) row++;
        require(row < program->rows, "unknown row", line);
        const double number = read_number(field + 8);
        if (entries) {
            program->column[program->columns - 1].entry[row] = number;
            program->entries++;
        } else if (has_name("RANGES  ", section)) {
            program->row[row].ranged = true;
            program->row[row].range = number;
        } else {
            program->row[row].side = number;
        }
    }
}

static void read_bound(mps_program *program, const char *line) {
    const char type[3] = {line[1], line[2], '\0'};
    mps_column *column = program->column, *const end = column + program->columns;
    while (column < end && !has_name(column->name, line + 14)) column++;
    require(column < end, "unknown column", line);
    require(strstr("LO,UP,FX,FR,MI,PL", type) != NULL, "unknown type of bound", line);
    if (strstr("LO,FX", type)) column->lower = read_number(line + 22);
    if (strstr("UP,FX", type)) column->upper = read_number(line + 22);
    if (strstr("MI,FR", type) || (column->upper < 0 && column->lower == 0))
        column->lower = -MKS_LP_FREE;
    if (strstr("PL,FR", type)) column->upper = MKS_LP_FREE;
}

static void read_program(mps_program *program, FILE *file) {
    char line[LINE_SIZE], section[NAME_SIZE] = "";
    program->objective = -1;
    while (fgets(line, sizeof line, file)) {
        const size_t length = strcspn(line, "\r\n");
        memset(line + length, ' ', sizeof line - 1 - length);
        line[sizeof line - 1] = '\0';
        if (line[0] == '*' || strspn(line, " ") >= length) continue;
        if (line[0] != ' ')
            copy_name(section, line);
        else if (has_name("ROWS    ", section))
            read_row(program, line);
        else if (has_name("BOUNDS  ", section))
            read_bound(program, line);
        else
            read_pairs(program, section, line);
    }
    require(has_name("ENDATA  ", section), "the file ends early, in section", section);
}

/* The factor that brings the extremes of a row (column -1) or a column (row -1) to either side of 1. */
static double balance(const mps_program *program, int row, int column) {
    double least = DBL_MAX, most = 0;
    for (int k = 0; k < (row < 0 ? program->rows : program->columns); k++) {
        const mps_row *const across = program->row + (row < 0 ? k : row);
        const mps_column *const down = program->column + (row < 0 ? column : k);
        const double size = fabs(down->entry[across - program->row]) * across->scale * down->scale;
        if (size == 0 || (row < 0 && across->type == 'N')) continue;
        least = fmin(least, size);
        most = fmax(most, size);
    }
    return most > 0 ? 1 / sqrt(least * most) : 1;
}

static void scale_program(mps_program *program) {
    for (int pass = 0; pass < SCALING_PASSES; pass++) {
        for (int row = 0; row < program->rows; row++)
            program->row[row].scale *= balance(program, row, -1);
        for (int column = 0; column < program->columns; column++)
            program->column[column].scale *= balance(program, -1, column);
    }
}

static double scale_bound(double bound, double factor) {
    return fabs(bound) < MKS_LP_FREE ? bound * factor : bound;
}

/* False if a column's bounds cross. */
static bool load_program(const mps_program *program, mks_lp *lp) {
    for (const mps_row *row = program->row; row < program->row + program->rows; row++) {
        const bool down = row->type == 'L' || (row->type == 'E' && row->range < 0);
        const bool open = !row->ranged && row->type != 'E';
        const double far = open ? MKS_LP_FREE : (down ? -row->side : row->side) + fabs(row->range);
        const double lower = row->type == 'N' ? -MKS_LP_FREE : down ? -far : row->side;
        const double upper = row->type == 'N' ? MKS_LP_FREE : down ? row->side : far;
        mks_lp_add_row(lp, scale_bound(lower, row->scale), scale_bound(upper, row->scale), 0, NULL,
                       NULL);
    }
    for (const mps_column *column = program->column; column < program->column + program->columns;
         column++) {
        int rows[MOST_ROWS], count = 0;
        double entries[MOST_ROWS], cost = 0;
        if (column->lower > column->upper) return false;
        for (int row = 0; row < program->rows; row++) {
            rows[count] = row;
            entries[count] = column->entry[row] * program->row[row].scale * column->scale;
            if (row == program->objective)
                cost = entries[count];
            else if (entries[count] != 0)
                count++;
        }
        mks_lp_add_column(lp, cost, scale_bound(column->lower, 1 / column->scale),
                          scale_bound(column->upper, 1 / column->scale), count, rows, entries);
    }
    return true;
}

int main(int count, char **arguments) {
    static mps_program program;
    char message[MAKESPAN_MESSAGE_SIZE];
    mks_context context;
    mks_lp lp;
    require(count == 2, "usage", "lp FILE");
    FILE *const file = fopen(arguments[1], "r");
    require(file != NULL, "cannot open", arguments[1]);
    read_program(&program, file);
    fclose(file);
    require(program.objective >= 0, "no row of type N", arguments[1]);
    scale_program(&program);
    mks_start_meter(&context.meter, MAKESPAN_UNLIMITED);
    require(!mks_open_arena(&context.arena, NULL, 0, message) &&
                mks_lp_open(&context.arena, &lp, program.rows, program.columns, program.entries),
            "out of memory", arguments[1]);
    const mks_outcome outcome =
        load_program(&program, &lp) ? mks_lp_solve(&context.meter, &lp) : MKS_INFEASIBLE;
    const mps_row *const objective = program.row + program.objective;
    if (outcome == MKS_SOLVED)
        printf("optimal %.12g\n", mks_lp_objective(&lp) / objective->scale - objective->side);
    else
        puts(outcome == MKS_INFEASIBLE ? "infeasible" : "unbounded");
    mks_close_arena(&context.arena);
    return 0;
}
