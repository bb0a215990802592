/* A small nonlinear house as a co-simulation FMU, with the functions of FMI 2 and FMI 3 in one library.
   It tests the protocol, and is no evidence about control. TestFmu builds it and describes its variables.

   A heat pump of 2 kW electric heats a slab, with a COP that falls as the slab gets warmer and the air colder.
   The slab heats the room, which loses more than in proportion to its lead over the outdoor air. */
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { U, T_OUT, SUN, T_SET, GAINS, T_ROOM, T_SLAB, POWER, HEAT, LOSS, FAULT_TIME, FAULT_ABOVE, TIME, APPLIED, REALS };
enum { NONE, CRASH, HANG, ERROR, NOT_A_NUMBER, EXIT, TERMINATE, WHOLE_DAYS };
enum { OWN_LOOP = 21, ACTIVATE = 23, ON };
enum { OK = 0, DISCARD = 2, FAILED = 3 };

typedef void Logger2(void *, const char *, int, const char *, const char *, ...);
typedef void Logger3(void *, int, const char *, const char *);

typedef struct {
  double real[REALS];
  int fault;
  bool own_loop, activated, stepping;
  Logger2 *log2;
  Logger3 *log3;
} House;

#ifdef NEEDS_HELPER
int helper(void);
int uses_helper(void) { return helper(); }
#endif

/* As many real FMUs do, this one allows a single instance in a process. */
static House house;
static bool taken;

static void *instantiate(const char *token, const char *resources) {
  char name[4096];
  snprintf(name, sizeof name, "%s/loss.txt", resources);
  FILE *file = fopen(name, "r");
  if (taken || strcmp(token, "{house}") || !file || fscanf(file, "%lf", &house.real[LOSS]) != 1) return NULL;
  fclose(file);
  taken = true;
  house.real[T_ROOM] = house.real[T_SLAB] = house.real[T_SET] = 293.15;
  house.real[T_OUT] = 273.15;
  printf("unpacked in %s, process %d\n", resources, (int)getpid());
  return &house;
}

static int misbehave(House *h, double time, double seconds) {
  if (h->log2) h->log2(NULL, "house", FAILED, "error", "the %s broke at t=%.1f with code %d", "pump", time, 42);
  if (h->log3) h->log3(NULL, FAILED, "error", "the pump broke");
  if (h->fault == CRASH) *(volatile int *)8 = 1;
  if (h->fault == EXIT) exit(7);
  while (h->fault == HANG) sleep(1);
  h->real[T_ROOM] = NAN;
  h->real[TIME] = time + seconds;
  return h->fault == ERROR ? FAILED : OK;
}

static int step(House *h, double time, double seconds) {
  double *r = h->real;
  if (!h->stepping || time != r[TIME]) return FAILED;
  if (h->fault && h->fault < TERMINATE && time >= r[FAULT_TIME] && r[U] >= r[FAULT_ABOVE]) return misbehave(h, time, seconds);
  for (double done = 0; done < seconds; done += 60) {
    double lead = r[T_ROOM] - r[T_OUT], rising = 900 * (r[T_SLAB] - r[T_ROOM]);
    r[APPLIED] = h->own_loop && !h->activated ? fmin(1, fmax(0, 2 * (r[T_SET] - r[T_ROOM]))) : r[U];
    r[POWER] = 2000 * r[APPLIED];
    r[HEAT] = r[POWER] * 0.4 * (r[T_SLAB] + 10) / fmax(15, r[T_SLAB] + 10 - r[T_OUT]);
    r[T_SLAB] += 60 * (r[HEAT] - rising) / 2e7;
    r[T_ROOM] += 60 * (rising + 3 * r[SUN] + r[GAINS] - r[LOSS] * lead * (1 + 0.01 * fabs(lead))) / 6e6;
  }
  r[TIME] = time + seconds;
  return h->fault == TERMINATE && r[TIME] >= r[FAULT_TIME] ? DISCARD : OK;
}

static int set_flag(House *h, unsigned at, bool value) {
  if (at == OWN_LOOP) h->own_loop = value;
  if (at == ACTIVATE) h->activated = value;
  if (at == ON) h->real[U] = value;
  return OK;
}

int fmi2GetReal(House *h, const unsigned *at, size_t n, double *values) {
  for (size_t i = 0; i < n; i++) values[i] = h->real[at[i]];
  return OK;
}

int fmi2SetReal(House *h, const unsigned *at, size_t n, const double *values) {
  for (size_t i = 0; i < n; i++) {
    if (h->stepping && at[i] > GAINS) return FAILED;
    h->real[at[i]] = values[i];
  }
  return OK;
}

void *fmi2Instantiate(const char *name, int type, const char *guid, const char *uri, Logger2 **callbacks, int visible, int logging) {
  house.log2 = callbacks[0];
  return type == 1 && !strncmp(uri, "file:///", 8) ? instantiate(guid, uri + 7) : NULL;
}
int fmi2SetupExperiment(House *h, int has_tolerance, double tolerance, double start, int has_stop, double stop) {
  h->real[TIME] = start;
  if (h->fault == WHOLE_DAYS && (fmod(start, 86400) || fmod(stop, 86400))) return FAILED;
  return has_stop && stop > start ? OK : FAILED;
}
int fmi2EnterInitializationMode(House *h) { return OK; }
int fmi2ExitInitializationMode(House *h) { h->stepping = true; return OK; }
int fmi2SetInteger(House *h, const unsigned *at, size_t n, const int *values) { h->fault = *values; return OK; }
int fmi2SetBoolean(House *h, const unsigned *at, size_t n, const int *values) { return set_flag(h, *at, *values); }
int fmi2SetString(House *h, const unsigned *at, size_t n, const char **values) { return puts(*values) < 0 ? FAILED : OK; }
int fmi2DoStep(House *h, double time, double seconds, int no_return) { return step(h, time, seconds); }
int fmi2GetBooleanStatus(House *h, int kind, int *terminated) { *terminated = kind == 3; return OK; }
int fmi2GetRealStatus(House *h, int kind, double *reached) { *reached = kind == 2 ? h->real[TIME] : 0; return OK; }
int fmi2Terminate(House *h) { return OK; }
void fmi2FreeInstance(House *h) {}

void *fmi3InstantiateCoSimulation(const char *name, const char *token, const char *resources, bool visible, bool logging,
                                  bool events, bool early, const unsigned *required, size_t n, void *environment,
                                  Logger3 *log, void *update) {
  house.log3 = log;
  return events || early ? NULL : instantiate(token, resources);
}
int fmi3EnterInitializationMode(House *h, bool has_tolerance, double tolerance, double start, bool has_stop, double stop) {
  return fmi2SetupExperiment(h, has_tolerance, tolerance, start, has_stop, stop);
}
int fmi3ExitInitializationMode(House *h) { return fmi2ExitInitializationMode(h); }
int fmi3GetFloat64(House *h, const unsigned *at, size_t n, double *values, size_t count) { return fmi2GetReal(h, at, count, values); }
int fmi3SetFloat64(House *h, const unsigned *at, size_t n, const double *values, size_t count) { return fmi2SetReal(h, at, count, values); }
int fmi3SetInt32(House *h, const unsigned *at, size_t n, const int *values, size_t count) { h->fault = *values; return OK; }
int fmi3SetBoolean(House *h, const unsigned *at, size_t n, const bool *values, size_t count) { return set_flag(h, *at, *values); }
int fmi3SetString(House *h, const unsigned *at, size_t n, const char **values, size_t count) { return fmi2SetString(h, at, n, values); }
int fmi3DoStep(House *h, double time, double seconds, bool no_return, bool *event, bool *terminate, bool *early, double *reached) {
  *event = *terminate = *early = false;
  *reached = time + seconds;
  return step(h, time, seconds);
}
int fmi3Terminate(House *h) { return OK; }
void fmi3FreeInstance(House *h) {}
