/* Stands in for libFuzzer: runs a target once on each file named. */
#include "fuzz.h"

/* The block has the file's exact size, so that a sanitizer sees any read past its end. */
static void replay(const char *path) {
    FILE *const file = fopen(path, "rb");
    printf("%s\n", path);
    REQUIRE(file && fseek(file, 0, SEEK_END) == 0);
    const long size = ftell(file);
    REQUIRE(size >= 0 && fseek(file, 0, SEEK_SET) == 0);
    uint8_t *const data = malloc(size > 0 ? (size_t)size : 1);
    REQUIRE(data && fread(data, 1, (size_t)size, file) == (size_t)size);
    fclose(file);
    fflush(stdout);
    LLVMFuzzerTestOneInput(data, (size_t)size);
    free(data);
}

int main(int count, char **arguments) {
    for (int k = 1; k < count; k++) replay(arguments[k]);
    return count > 1 ? EXIT_SUCCESS : EXIT_FAILURE;
}
