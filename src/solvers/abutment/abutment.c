// The displacement method: the springs in contact give three linear equations, whose answer says which are in contact.
#include "solvers/abutment/abutment.h"

#include "base/constants.h"

#include <lapacke.h>
#include <math.h>

enum { SLIDE, SETTLEMENT, TILT, FREEDOMS, ITERATION_LIMIT = 200 };

// Of the part of a face that is pressed: the integrals of 1, s and s^2 over it.
typedef struct Contact {
    double length, first, second;
} Contact;

// The part of [low, high] where at + slope s is not negative.
static Contact contact_of(double low, double high, double at, double slope) {
    if (slope > 0)
        low = fmax(low, -at / slope);
    else if (slope < 0)
        high = fmin(high, -at / slope);
    if (high <= low || (slope == 0 && at < 0))
        return (Contact){0};
    return (Contact){high - low, (high * high - low * low) / 2, (high * high * high - low * low * low) / 3};
}

static Contact base_contact(const Abutment *block, const double u[FREEDOMS]) {
    return contact_of(-block->length / 2, block->length / 2, u[SETTLEMENT], u[TILT]);
}

static Contact back_contact(const Abutment *block, const double u[FREEDOMS]) {
    return contact_of(0, block->back_height, -u[SLIDE], -u[TILT]);
}

// What 1 kN of anchor force puts on the block.
static void anchor_pull(const Abutment *block, double pull[FREEDOMS]) {
    pull[SLIDE] = -cos(block->anchor_angle);
    pull[SETTLEMENT] = sin(block->anchor_angle);
    pull[TILT] = pull[SLIDE] * block->anchor_height + pull[SETTLEMENT] * block->length / 2;
}

static double anchor_stiffness(const Abutment *block, const AbutmentState *locked) {
    return locked ? block->anchor_area * block->anchor_modulus / block->anchor_free_length : 0;
}

// Of one anchor; negative when it would be slack.
static double anchor_force(const Abutment *block, const AbutmentState *locked, const double u[FREEDOMS]) {
    if (!locked)
        return block->anchor_prestress;
    double pull[FREEDOMS];
    anchor_pull(block, pull);
    double shortening = pull[SLIDE] * (u[SLIDE] - locked->slide) + pull[TILT] * (u[TILT] - locked->tilt) +
                        pull[SETTLEMENT] * (u[SETTLEMENT] - locked->settlement);
    return block->anchor_prestress - anchor_stiffness(block, locked) * shortening;
}

// Solves with the contact and the anchors as they are at `u`.
static bool solve_contact(const Abutment *block, AbutmentLoad load, const AbutmentState *locked,
                          const double u[FREEDOMS], double next[FREEDOMS]) {
    Contact base = base_contact(block, u), back = back_contact(block, u);
    double kv = block->base_modulus * block->width, kh = block->back_modulus * block->width, pull[FREEDOMS];
    double matrix[FREEDOMS][FREEDOMS] = {{block->shear_ratio * kv * base.length + kh * back.length, 0, kh * back.first},
                                         {0, kv * base.length, kv * base.first},
                                         {kh * back.first, kv * base.first, kv * base.second + kh * back.second}};
    next[SLIDE] = load.horizontal;
    next[SETTLEMENT] = load.vertical + block->unit_weight * block->length * block->height * block->width;
    next[TILT] = load.moment + load.horizontal * block->load_height + load.vertical * block->length / 2;
    anchor_pull(block, pull);
    double taut = anchor_force(block, locked, u) >= 0 ? block->anchors : 0;
    for (int i = 0; i < FREEDOMS; i++) {
        next[i] += taut * pull[i] * anchor_force(block, locked, (double[FREEDOMS]){0});
        for (int j = 0; j < FREEDOMS; j++)
            matrix[i][j] += taut * anchor_stiffness(block, locked) * pull[i] * pull[j];
    }
    return base.length > 1e-4 * block->length &&
           LAPACKE_dposv_work(LAPACK_COL_MAJOR, 'L', FREEDOMS, 1, &matrix[0][0], FREEDOMS, next, FREEDOMS) == 0;
}

static AbutmentState describe(const Abutment *block, const AbutmentState *locked, const double u[FREEDOMS]) {
    Contact base = base_contact(block, u), back = back_contact(block, u);
    double kv = block->base_modulus, kh = block->back_modulus;
    double pressed = u[SETTLEMENT] * base.length + u[TILT] * base.first;
    return (AbutmentState){
        .slide = u[SLIDE],
        .settlement = u[SETTLEMENT],
        .tilt = u[TILT],
        .base_force = kv * block->width * pressed,
        .base_shear = block->shear_ratio * kv * block->width * base.length * u[SLIDE],
        .eccentricity = (u[SETTLEMENT] * base.first + u[TILT] * base.second) / pressed,
        .contact_length = base.length,
        .pressure_front = kv * fmax(u[SETTLEMENT] + u[TILT] * block->length / 2, 0),
        .pressure_rear = kv * fmax(u[SETTLEMENT] - u[TILT] * block->length / 2, 0),
        .back_force = kh * block->width * fabs(u[SLIDE] * back.length + u[TILT] * back.first),
        .back_pressure = back.length > 0 ? kh * fmax(-u[SLIDE], -u[SLIDE] - u[TILT] * block->back_height) : 0,
        .anchor_force = fmax(anchor_force(block, locked, u), 0),
    };
}

Status abutment_solve(Work *work, const Abutment *block, AbutmentLoad load, const AbutmentState *locked,
                      AbutmentState *state) {
    if (fmax(block->back_height, fmax(block->load_height, block->anchor_height)) > block->height)
        return FAIL(work, STATUS_INVALID, "load_height, anchor_height and back_height must lie within the height, %g m",
                    block->height);
    double u[FREEDOMS] = {0}, next[FREEDOMS];
    for (int iteration = 0; iteration < ITERATION_LIMIT && solve_contact(block, load, locked, u, next); iteration++) {
        double change = 0, size = 0, share = iteration < 30 ? 1 : 0.5; // halving ends a swing between two contacts
        for (int i = 0; i < FREEDOMS; i++) {
            double lever = i == TILT ? block->length : 1;
            change += lever * fabs(next[i] - u[i]);
            size += lever * fabs(next[i]);
            u[i] += share * (next[i] - u[i]);
        }
        if (change <= 1e-12 * size && fabs(u[TILT]) < 0.1) {
            *state = describe(block, locked, u);
            return STATUS_OK;
        }
    }
    return FAIL(work, STATUS_UNSOLVED, "the block overturns: the ground and the anchors cannot balance the load");
}

double anchor_bond_length(double force, double diameter, double bond, double factor) {
    return factor * force / (PI * diameter * bond);
}
