/* Solves the scheme in scheme.h with sensitivities to the logarithms of its constants, again and again for some time.
 * Usage: cvodes bdf|adams simultaneous|staggered TOLERANCE SECONDS. Prints the median time, then the solution.
 * The solver's memory is reused, and its absolute tolerances have the shares that Extenta uses. */
#include <cvodes/cvodes.h>
#include <nvector/nvector_serial.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunnonlinsol/sunnonlinsol_fixedpoint.h>
#include <time.h>

#include "scheme.h"

enum { MOST_REPEATS = 20000 };
static double solution[TIMES][N][1 + P], spent[MOST_REPEATS];

static int slope(double t, N_Vector y, N_Vector f, void *unused) {
  double r[P];
  rates(NV_DATA_S(y), r);
  balances(r, NV_DATA_S(f));
  return 0;
}

static int jacobian(double t, N_Vector y, N_Vector f, SUNMatrix J, void *unused, N_Vector a, N_Vector b, N_Vector c) {
  double d[D];
  partials(NV_DATA_S(y), d);
  assemble(d, SM_DATA_D(J));
  return 0;
}

static int sensitivities(int count, double t, N_Vector y, N_Vector f, N_Vector *s, N_Vector *ds, void *unused,
                         N_Vector a, N_Vector b) {
  double r[P], dr[P], d[D];
  rates(NV_DATA_S(y), r);
  partials(NV_DATA_S(y), d);
  for (int k = 0; k < P; k++) {
    chain(d, NV_DATA_S(s[k]), dr);
    dr[k] += r[k];
    balances(dr, NV_DATA_S(ds[k]));
  }
  return 0;
}

static void reset(N_Vector y, N_Vector *s) {
  memcpy(NV_DATA_S(y), initial, sizeof initial);
  for (int k = 0; k < P; k++) N_VConst(0, s[k]);
}

static void solve(void *solver, int corrector, N_Vector y, N_Vector *s) {
  double t;
  reset(y, s);
  CVodeReInit(solver, 0, y);
  CVodeSensReInit(solver, corrector, s);
  for (int at = 0; at < TIMES; at++) {
    if (CVode(solver, times[at], y, &t, CV_NORMAL) < 0) exit(1);
    CVodeGetSens(solver, &t, s);
    for (int i = 0; i < N; i++) {
      solution[at][i][0] = NV_Ith_S(y, i);
      for (int k = 0; k < P; k++) solution[at][i][1 + k] = NV_Ith_S(s[k], i);
    }
  }
}

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + 1e-9 * t.tv_nsec;
}

static int rising(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

int main(int count, char **arguments) {
  if (count != 5) return 2;
  int adams = !strcmp(arguments[1], "adams");
  int corrector = strcmp(arguments[2], "staggered") ? CV_SIMULTANEOUS : CV_STAGGERED;
  double tolerance = atof(arguments[3]), absolute[P];
  SUNContext context;
  SUNContext_Create(0, &context);
  N_Vector y = N_VNew_Serial(N, context);
  N_VEnableFusedOps_Serial(y, SUNTRUE);
  N_Vector *s = N_VCloneVectorArray(P, y);
  reset(y, s);
  void *solver = CVodeCreate(adams ? CV_ADAMS : CV_BDF, context);
  CVodeInit(solver, slope, 0, y);
  CVodeSStolerances(solver, tolerance, 1e-4 * tolerance);
  CVodeSetMaxNumSteps(solver, 1000000);
  CVodeSensInit(solver, P, corrector, sensitivities, s);
  for (int k = 0; k < P; k++) absolute[k] = 0.1 * tolerance;
  CVodeSensSStolerances(solver, tolerance, absolute);
  CVodeSetSensErrCon(solver, SUNTRUE);
  if (adams) {
    CVodeSetNonlinearSolver(solver, SUNNonlinSol_FixedPoint(y, 0, context));
    if (corrector == CV_STAGGERED) {
      CVodeSetNonlinearSolverSensStg(solver, SUNNonlinSol_FixedPointSens(P, y, 0, context));
    } else {
      CVodeSetNonlinearSolverSensSim(solver, SUNNonlinSol_FixedPointSens(P + 1, y, 0, context));
    }
  } else {
    SUNMatrix J = SUNDenseMatrix(N, N, context);
    CVodeSetLinearSolver(solver, SUNLinSol_Dense(y, J, context), J);
    CVodeSetJacFn(solver, jacobian);
  }
  int repeats = 0;
  for (double end = now() + atof(arguments[4]); repeats == 0 || (repeats < MOST_REPEATS && now() < end); repeats++) {
    double began = now();
    solve(solver, corrector, y, s);
    spent[repeats] = now() - began;
  }
  qsort(spent, repeats, sizeof *spent, rising);
  printf("%g\n", spent[repeats / 2]);
  for (int at = 0; at < TIMES; at++)
    for (int i = 0; i < N; i++)
      for (int k = 0; k <= P; k++) printf("%.17g\n", solution[at][i][k]);
  return 0;
}
