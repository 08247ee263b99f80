/* Steep, flat and kinked functions, for loads and for the costs of jobs. */
#ifndef TEST_CURVES_H
#define TEST_CURVES_H

#include "test.h"

#define CURVE_STEEPEST 200 /* an exponential goes on along its tangent from here */

/* Convex, and but for the power a function of the distance z from a centre. */
typedef enum curve_shape {
    CURVE_WALL,  /* e^z */
    CURVE_CLIFF, /* e^-z */
    CURVE_GORGE, /* both */
    CURVE_HINGE, /* flat, and then rising */
    CURVE_RAMP,  /* falling, and then flat */
    CURVE_VEE,   /* with unlike slopes */
    CURVE_TROUGH,
    CURVE_PARABOLA,
    CURVE_POWER,
    CURVE_SHAPES
} curve_shape;

typedef struct test_curve {
    curve_shape shape;
    double centre, width, skew, power;
    double sign, offset, scale; /* the value is (offset + sign x shape) x scale */
} test_curve;

static inline double curve_exp(double z) {
    return exp(fmin(fmax(z, -CURVE_STEEPEST), CURVE_STEEPEST)) * (1 + fmax(z - CURVE_STEEPEST, 0));
}

static inline double curve_height(const test_curve *curve, double load) {
    const double z = (load - curve->centre) / curve->width;
    switch (curve->shape) {
    case CURVE_WALL: return curve_exp(z);
    case CURVE_CLIFF: return curve_exp(-z);
    case CURVE_GORGE: return curve_exp(z) + curve_exp(-z);
    case CURVE_HINGE: return fmax(z, 0);
    case CURVE_RAMP: return fmax(-z, 0);
    case CURVE_VEE: return fmax(z, -curve->skew * z);
    case CURVE_TROUGH: return fmax(fabs(z) - 1, 0);
    case CURVE_PARABOLA: return z * z;
    default: return pow(load / curve->width, curve->power);
    }
}

/* A load_function, for a test_curve. */
static inline double curve_value(void *user, double load) {
    const test_curve *const curve = user;
    return (curve->offset + curve->sign * curve_height(curve, load)) * curve->scale;
}

static inline void describe_curve(const test_curve *curve) {
    printf("# test_curve {%d, %.17g, %.17g, %.17g, %.17g, %g, %.17g, %.17g}\n", (int)curve->shape,
           curve->centre, curve->width, curve->skew, curve->power, curve->sign, curve->offset,
           curve->scale);
}

/* Where a curve is used. If loads are whole, and so free of rounding, it may turn within one unit.
   Otherwise it is so mild that the last bits of a load do not matter. */
typedef struct curve_domain {
    bool whole;
    double centre;
    double horizon; /* no load is larger */
    int terms;      /* so many values must have a finite sum */
} curve_domain;

static inline double draw_from(test_random *random, const double *values, int count) {
    return values[test_below(random, count)];
}

static inline void place_curve(test_random *random, const curve_domain *domain, test_curve *curve) {
    static const double skews[] = {1, 0.25, 4, 0x1p-30, 0x1p30};
    const double broad = ldexp(1, ilogb(fmax(domain->centre, domain->horizon * 1e-30)));
    curve->skew = draw_from(random, skews, domain->whole ? COUNT_OF(skews) : 3);
    curve->width = ldexp(broad, -test_below(random, domain->whole ? 30 : 4));
    if (domain->whole && test_one_in(random, 2))
        curve->width = ldexp(1, test_between(random, -4, 4));
    curve->centre = domain->centre;
    if (test_one_in(random, 2)) curve->centre += curve->width * test_between(random, -8, 8) / 2;
}

/* Not negative from 0 to the horizon, and from tiny to next to the largest double. */
static inline void draw_curve(test_random *random, bool convex, curve_domain domain,
                              test_curve *curve) {
    static const double offsets[] = {0, 0, 0, 1, 1e6, 1e12}, powers[] = {1, 1.001, 8, 30};
    static const double scales[] = {1, 1, 1, 1e-150, 1e-30, 1e30, 1e150, DBL_MAX};
    domain.horizon = domain.horizon > 0 ? domain.horizon * (1 + 1e-9) : 1;
    curve->shape = (curve_shape)test_below(random, CURVE_SHAPES);
    curve->power = draw_from(random, powers, COUNT_OF(powers));
    curve->offset = fmax(draw_from(random, offsets, COUNT_OF(offsets)), !domain.whole);
    curve->sign = 1;
    place_curve(random, &domain, curve);
    if (curve->shape == CURVE_POWER) {
        curve->width = domain.horizon;
        if (!convex) curve->power = 1 / curve->power;
    }
    const double top = fmax(curve_height(curve, 0), curve_height(curve, domain.horizon));
    if (!convex && curve->shape != CURVE_POWER) {
        curve->sign = -1;
        curve->offset += domain.whole ? top : 1.125 * top;
    }
    const double highest = curve->offset + (curve->sign > 0 ? top : 0);
    curve->scale = fmin(draw_from(random, scales, COUNT_OF(scales)),
                        0.99 * DBL_MAX / domain.terms / fmax(highest, 1));
}

/* A cost that never falls, of the time beyond a job's own turning point. */
typedef enum rise_shape {
    RISE_STEP,
    RISE_STAIRS,
    RISE_HINGE,
    RISE_LEDGE, /* a hinge that levels off */
    RISE_WALL,
    RISE_FLAT,
    RISE_SHAPES
} rise_shape;

typedef struct test_rise {
    rise_shape shape;
    double centre, width, offset, scale;
} test_rise;

static inline double rise_height(rise_shape shape, double z) {
    switch (shape) {
    case RISE_STEP: return z > 0;
    case RISE_STAIRS: return ceil(z);
    case RISE_HINGE: return z;
    case RISE_LEDGE: return fmin(z, 1);
    case RISE_WALL: return curve_exp(z);
    default: return 0;
    }
}

static inline double rise_value(const test_rise *rise, double time) {
    const double z = fmax((time - rise->centre) / rise->width, 0);
    return (rise->offset + rise_height(rise->shape, z)) * rise->scale;
}

/* What the costs of one problem share: each has about this size, or now and then a very different one. */
static inline double draw_rise_scale(test_random *random) {
    static const double scales[] = {1, 1, 1, 0.37, 1e-250, 1e-30, 1e15, 1e95, 1e145, 1e288};
    return draw_from(random, scales, COUNT_OF(scales));
}

/* For whole times up to a horizon. No cost exceeds 1e300. */
static inline test_rise draw_rise(test_random *random, double centre, double horizon,
                                  double scale) {
    static const double factors[] = {1, 1, 1, 1, 2, 3, 7, 1e-9, 1e9, 1e17, 1e60};
    test_rise rise = {(rise_shape)test_below(random, RISE_SHAPES), centre, 1, 0, 1};
    rise.width = test_one_in(random, 2) ? ldexp(1, test_between(random, -6, 2))
                                        : ldexp(horizon + 1, -test_below(random, 8));
    if (test_one_in(random, 16)) rise.offset = 1e7;
    const double most = 1e300 / fmax(rise_value(&rise, horizon), 1);
    const double factor = draw_from(random, factors, COUNT_OF(factors));
    rise.scale = scale < most / fmax(factor, 1) ? scale * factor : most;
    return rise;
}

#endif
