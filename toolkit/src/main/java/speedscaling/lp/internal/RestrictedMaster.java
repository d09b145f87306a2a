package speedscaling.lp.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import speedscaling.lp.Configuration;
import speedscaling.model.internal.Tolerance;

/**
 * A configuration LP over the columns met so far, solved by ojAlgo's simplex. As an oracle it knows
 * only those columns, so its bounds hold for this restricted LP.
 */
public final class RestrictedMaster implements NumberedLp, Formulation {
  private static final Object UNSERVED = new Object();

  private final NumberedLp whole;
  private final List<Column> columns = new ArrayList<>();
  private final List<List<Configuration>> byBlock;
  private final Set<Key> known = new HashSet<>();

  private record Column(int block, Configuration configuration) {}

  private record Key(int block, double cost, String resources, String shares) {}

  /** Starts with no column. Each block needs one before the LP is solved. */
  public RestrictedMaster(NumberedLp whole) {
    this.whole = whole;
    byBlock = Stream.<List<Configuration>>generate(ArrayList::new).limit(whole.blocks()).toList();
  }

  /** Adds a column, and returns whether it is new. */
  public boolean add(int block, Configuration c) {
    return known.add(
            new Key(block, c.cost(), Arrays.toString(c.resources()), Arrays.toString(c.shares())))
        && byBlock.get(block).add(c)
        && columns.add(new Column(block, c));
  }

  @Override
  public int blocks() {
    return whole.blocks();
  }

  @Override
  public int resources() {
    return whole.resources();
  }

  @Override
  public double capacity() {
    return whole.capacity();
  }

  @Override
  public double scale() {
    return whole.scale();
  }

  @Override
  public Configuration cheapest(int block, double[] prices) {
    return cheapestOf(byBlock.get(block), prices);
  }

  /** Returns the first of these that has the least cost plus rent. */
  public static Configuration cheapestOf(List<Configuration> listed, double[] prices) {
    return Collections.min(listed, Comparator.comparingDouble(c -> c.pricedCost(prices)));
  }

  /** Gives each block a column that uses nothing, so that the LP is feasible. */
  void allowUnserved(double penalty) {
    IntStream.range(0, blocks()).forEach(block -> add(block, Configuration.of(UNSERVED, penalty)));
  }

  static boolean servesAll(List<Mix> mixes) {
    return mixes.stream().flatMap(Mix::members).noneMatch(c -> c.choice() == UNSERVED);
  }

  /** Solves the LP over these columns. Prices that are already optimal save solving the dual. */
  public Certificate solve(double[] likelyPrices) {
    var certificate = new Certificate(this);
    certificate.offerPrices(likelyPrices);
    solve(certificate, scale());
    return certificate;
  }

  /** Returns whether the columns can serve every block, whatever they cost. */
  public boolean isFeasible() {
    // Serving a block costs 1 and leaving it out costs 2, so the optimum counts those left out.
    var counting = new RestrictedMaster(whole);
    for (Column column : columns) {
      Configuration c = column.configuration();
      counting.add(column.block(), new Configuration(0, 1, c.resources(), c.shares()));
    }
    counting.allowUnserved(2);
    var certificate = new Certificate(counting);
    counting.solve(certificate, 1);
    return servesAll(certificate.verified().mixes());
  }

  @Override
  public Optional<Claim> primal(Scaling scaling) {
    ExpressionsBasedModel model = Simplex.model();
    Expression[] served = new Expression[blocks()];
    Arrays.setAll(served, block -> model.addExpression().level(1));
    Expression[] loads = new Expression[resources()];
    Arrays.setAll(loads, r -> model.addExpression().upper(capacity()));
    for (Column column : columns) {
      Configuration c = column.configuration();
      double divisor = scaling.divisor(c);
      Variable weight = model.addVariable().lower(0).weight(scaling.cost(c.cost() / divisor));
      served[column.block()].set(weight, 1 / divisor);
      for (int k = 0; k < c.resources().length; k++) {
        loads[c.resources()[k]].set(weight, c.shares()[k] / divisor);
      }
    }
    return Simplex.minimise(model)
        .map(result -> new Claim(mixesOf(result, scaling), Simplex.prices(result, loads, scaling)));
  }

  private List<Mix> mixesOf(Optimisation.Result weights, Scaling scaling) {
    Mix[] mixes = new Mix[blocks()];
    Arrays.setAll(mixes, block -> new Mix());
    for (int k = 0; k < columns.size(); k++) {
      if (weights.doubleValue(k) > Tolerance.TIE) {
        Configuration c = columns.get(k).configuration();
        mixes[columns.get(k).block()].add(c, weights.doubleValue(k) / scaling.divisor(c));
      }
    }
    return List.of(mixes);
  }

  /** The dual charges the blocks the most, less the prices, with no column below its charge. */
  @Override
  public Optional<double[]> dual(Scaling scaling) {
    ExpressionsBasedModel model = Simplex.model();
    Variable[] price = new Variable[resources()];
    Arrays.setAll(price, r -> model.addVariable().lower(0).weight(capacity()));
    Variable[] charge = new Variable[blocks()];
    Arrays.setAll(charge, block -> model.addVariable().weight(-1));
    for (Column column : columns) {
      Configuration c = column.configuration();
      double divisor = scaling.divisor(c);
      Expression row = model.addExpression().upper(scaling.cost(c.cost() / divisor));
      row.set(charge[column.block()], 1 / divisor);
      for (int k = 0; k < c.resources().length; k++) {
        row.set(price[c.resources()[k]], -c.shares()[k] / divisor);
      }
    }
    return Simplex.minimise(model)
        .map(
            result -> {
              double[] prices = new double[price.length];
              Arrays.setAll(prices, r -> scaling.unit() * Math.max(0, result.doubleValue(r)));
              return prices;
            });
  }

  /** Returns prices from one unchecked solve of the dual, or prices of 0 if that fails. */
  public double[] likelyPrices() {
    return dual(Scaling.plain(scale())).orElseGet(() -> new double[resources()]);
  }
}
