#include "output.h"

const output_format output_formats[] = {
    {"text", output_text}, {"json", output_json}, {"csv", output_csv},
    {"svg", output_svg},   {NULL, NULL},
};
