package speedscaling.scheduling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import speedscaling.Expect;
import speedscaling.experiment.Solvers;
import speedscaling.model.Job;
import speedscaling.model.Problem;
import speedscaling.model.Processor;
import speedscaling.model.Result;
import speedscaling.model.Scheduling;
import speedscaling.model.SolveInterruptedException;
import speedscaling.model.Solver;
import speedscaling.model.StopReason;
import speedscaling.scheduling.jobshop.JobShop;
import speedscaling.scheduling.nonmigratory.NonMigratory;

/** What must hold between the four scheduling problems, and for all of them alike. */
class RelationsTest {
  private static Result solve(Problem problem, Scheduling instance) {
    return Solvers.byProblem().solve(RandomInstances.as(problem, instance));
  }

  private static Scheduling sample(Problem problem, int jobs, long seed) {
    return problem == Problem.JOB_SHOP
        ? RandomInstances.smallShop(jobs / 2, 2, seed)
        : RandomInstances.as(
            problem, RandomInstances.small(jobs, problem == Problem.NON_PREEMPTIVE ? 1 : 3, seed));
  }

  @Test
  void migrationNeverCostsMore() {
    for (int seed = 0; seed < 30; seed++) {
      var instance = RandomInstances.small(7, 3, seed);
      Expect.atMost(
          solve(Problem.MIGRATORY, instance).energy(),
          (1 + 1e-4) * NonMigratory.optimum(instance).energy(),
          seed);
    }
  }

  @Test
  void onOneProcessorBothEqualYdsAndNoPreemptionCostsMore() {
    for (int seed = 0; seed < 30; seed++) {
      var instance = RandomInstances.small(10, 1, seed);
      double yds = Yds.schedule(instance).energy();
      Expect.close(yds, solve(Problem.NON_MIGRATORY, instance).energy(), 1e-9, seed);
      Expect.close(yds, solve(Problem.MIGRATORY, instance).energy(), 1e-4, seed);
      Expect.atMost(yds, solve(Problem.NON_PREEMPTIVE, instance).lowerBound(), seed);
    }
  }

  @Test
  void aShopOfOneOperationJobsIsYdsOnEachMachine() {
    for (int seed = 0; seed < 10; seed++) {
      var source = RandomInstances.small(9, 3, seed);
      var shop = Scheduling.builder().problem(Problem.JOB_SHOP);
      double expected = 0;
      for (int i = 0; i < 3; i++) {
        Processor machine = source.processors().get(i);
        List<Job> own = source.jobs().subList(3 * i, 3 * i + 3);
        shop.processor(machine.id(), machine.alpha(), machine.coefficient());
        own.forEach(
            job ->
                shop.job(
                    job.id(),
                    j ->
                        j.operation(
                            machine.id(),
                            job.usual().release(),
                            job.usual().deadline(),
                            job.usual().work())));
        expected += Reference.oneProcessor(machine, own.stream().map(Job::usual).toList());
      }
      var result = JobShop.solver().solve(shop.build());
      Expect.close(expected, result.energy(), 1e-9, seed);
      Expect.close(expected, result.lowerBound(), 1e-9, seed);
    }
  }

  @ParameterizedTest
  @EnumSource(value = Problem.class, names = "ROUTING", mode = EnumSource.Mode.EXCLUDE)
  void scalingTimeAndWorkAlikeScalesTheEnergy(Problem problem) {
    for (int seed = 0; seed < 4; seed++) {
      var instance = sample(problem, 6, seed);
      Result plain = solve(problem, instance);
      for (double[] change : new double[][] {{0, 1e-9}, {0, 1e12}, {1.7e9, 60}}) {
        Result scaled =
            solve(problem, RandomInstances.rescaled(instance, change[0], change[1], change[1]));
        Expect.close(plain.energy() * change[1], scaled.energy(), 5e-3, seed);
        Expect.atMost(scaled.lowerBound(), plain.energy() * change[1], seed);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(value = Problem.class, names = "ROUTING", mode = EnumSource.Mode.EXCLUDE)
  void solversRepeatThemselvesReportProgressAndCanBeStopped(Problem problem) {
    // An answer that already meets its bound is no time-out, so these are not solved by one sweep.
    var instance = sample(problem, 12, 3);
    Solver solver = Solvers.byProblem().seed(5);
    List<Double> fractions = new ArrayList<>();
    assertEquals(
        solver.solve(instance),
        solver.progress((stage, fraction) -> fractions.add(fraction)).solve(instance));
    assertTrue(
        !fractions.isEmpty() && fractions.stream().allMatch(f -> f >= 0 && f <= 1),
        fractions::toString);
    assertThrows(
        SolveInterruptedException.class,
        () ->
            solver
                .progress((stage, fraction) -> Thread.currentThread().interrupt())
                .solve(instance));
    Result hurried = solver.timeLimit(1e-9).solve(instance);
    assertEquals(StopReason.TIME_LIMIT, hurried.stopReason(), hurried::toString);
    Expect.atMost(hurried.lowerBound(), solver.solve(instance).energy(), problem);
  }

  @ParameterizedTest
  @EnumSource(value = Problem.class, names = "ROUTING", mode = EnumSource.Mode.EXCLUDE)
  void noJobsCostNothing(Problem problem) {
    assertEquals(0, solve(problem, Scheduling.builder().processor("p", 2).build()).energy());
  }
}
