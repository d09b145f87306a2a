package speedscaling.scheduling.jobshop;

import java.util.Arrays;
import speedscaling.scheduling.internal.TaskTable;
import speedscaling.scheduling.internal.Timeline;
import speedscaling.scheduling.jobshop.internal.ChainOracle;
import speedscaling.scheduling.jobshop.internal.Market;

/** The default solver's oracle, on a grid that holds every release and deadline. */
final class ShopOracle extends ChainOracle {

  /** For each operation, the longest interval in which it can take over or hand over, or 0. */
  private final double[] blurs;

  /** Each is made when first needed, so that jobs that are priced in parallel share that work. */
  private final TimeCost[] costs;

  private ShopOracle(TaskTable table, Timeline timeline, int fewestIntervals, double[] blurs) {
    super(table, timeline, fewestIntervals);
    this.blurs = blurs;
    costs = new TimeCost[table.rows()];
  }

  /** Returns one whose configurations are real schedules. Its bounds hold only on the grid. */
  static ShopOracle exact(TaskTable table, Timeline timeline) {
    return new ShopOracle(table, timeline, 1, new double[table.rows()]);
  }

  /** Returns one whose bounds hold in continuous time, by {@link LoweredCost}. */
  static ShopOracle lowered(TaskTable table, Timeline timeline) {
    double[] blurs = new double[table.rows()];
    for (int j = 0; j < blurs.length; j++) {
      if (Handovers.isMovable(table, j)) {
        int from = timeline.resourceAt(0, table.task(j + 1).release());
        int to = timeline.resourceAt(0, table.task(j).deadline());
        blurs[j + 1] = Arrays.stream(timeline.lengths, from, to).max().orElseThrow();
        blurs[j] = Math.max(blurs[j], blurs[j + 1]);
      }
    }
    return new ShopOracle(table, timeline, 0, blurs);
  }

  private TimeCost realCost(int j) {
    return new TimeCost.Exact(table.curve(table.machine(j)), table.task(j).work());
  }

  private TimeCost cost(int j) {
    if (costs[j] == null) {
      costs[j] =
          blurs[j] == 0
              ? realCost(j)
              : new LoweredCost(realCost(j), blurs[j], table.task(j).length());
    }
    return costs[j];
  }

  /** Returns about how far below the real energy it puts operation j, if that gets this time. */
  double discount(int j, double time) {
    double atLeast = Math.max(time, blurs[j]);
    return realCost(j).energyIn(atLeast) - cost(j).energyIn(atLeast);
  }

  /** Returns the number of pairs of an operation and an interval of its window. */
  double pairs() {
    return timeline.size();
  }

  @Override
  protected Market market(int operation, double[] prices) {
    int first = timeline.first(operation, table.machine(operation));
    int last = timeline.last(operation, table.machine(operation));
    return new IntervalMarket(
        cost(operation),
        Arrays.copyOfRange(timeline.lengths, first, last),
        Arrays.copyOfRange(prices, first, last));
  }

  @Override
  protected String remedyForCoarseGrid() {
    return "count time from the first release";
  }
}
