#pragma once

#define PI 3.14159265358979323846
#define GRAVITY 9.80665 // m/s2, and so kN in one tf
