// Eigenvalues of a symmetric tridiagonal matrix. LAPACK's routines give all of each eigenvector or none of it;
// Lanczos iteration mostly needs the last component alone.
#pragma once

#include <stdbool.h>

// `diagonal` becomes the eigenvalues, in no order. `beside[i]` joins rows i and i + 1; it has `size` places and is
// overwritten. `vectors` holds `size` columns of `rows` numbers, and is multiplied by the matrix of eigenvectors:
// start it as those rows of the identity that are wanted. False if the iteration does not converge.
bool tridiagonal_eigen(int size, double *diagonal, double *beside, int rows, double *vectors);
