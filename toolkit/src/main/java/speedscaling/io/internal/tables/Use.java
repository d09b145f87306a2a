package speedscaling.io.internal.tables;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a column can hold, and the names that it goes by.
 *
 * <p>Names are regular expressions, parted by commas and ranked by semicolons: a column with a name
 * of an earlier rank wins over one with a later. A space in a name also matches a point, a hyphen
 * or nothing. Symbols are the letters that textbooks use, and fillers are words that add nothing.
 * The uses are grouped by the kind of table that has them.
 */
@SuppressWarnings("ImmutableEnumChecker") // Its lists are unmodifiable.
enum Use {
  RELEASE(
      Holds.TIME,
      "release,released;arrival,arrives?,ready,submit(?:ted)?,submission,earliest start,available from,not before,offset,phase",
      "ra"),
  DEADLINE(Holds.TIME, "deadline;due,latest (?:finish|end|completion),finish by", "d"),
  PERIOD(
      Holds.TIME, "period,periodicity;(?:min|minimum) (?:inter arrival|period),inter arrival", "t"),
  WORK(
      Holds.WORK,
      "work;work load,wcet,cpu burst,burst,duration,processing,exec(?:ution)?,comput(?:ation|e),run time,running time,(?:cpu|proc|process|service|machine|operation) time",
      "cwpe"),
  ALPHA(Holds.NUMBER, "alpha;α,(?:power )?exponent"),
  COEFFICIENT(Holds.NUMBER, "coefficient,coeff,power coeff(?:icient)?"),
  MAX_SPEED(Holds.NUMBER, "max speed;(?:maximum|top) speed,speed (?:max|limit)"),
  STATIC_POWER(Holds.NUMBER, "static power;leakage(?: power)?"),
  JOB(Holds.NAME, "job,jobs;tasks?;id;name;process;pid;work order", "j"),
  PROCESSOR(
      Holds.NAME, "processor,processors;machines?;cpus?;cores?;procs?;affinity;allowed;runs on"),
  OPERATION(Holds.NAME, "operation,operations;op;steps?;stage;seq(?:uence)?;task,process"),
  DELAYS(Holds.OBSTACLE, "set up,change over,(?:release )?jitter,blocking,(?:self )?suspension"),
  REPETITION(Holds.OBSTACLE, "quantity,qty,count,copies,repeats?,repetitions,instances,rate"),
  PREEMPTION(Holds.OBSTACLE, "(?:non )?pre empt(?:ive|ible|able|ion),migrat(?:ory|able|ion)"),
  SPEEDS(
      Holds.OBSTACLE, "(?:max |maximum |min |minimum |top )?(?:speed|freq|frequency),idle power"),
  PARALLELISM(
      Holds.OBSTACLE,
      "(?:processor|proc|core|cpu|machine|node|thread|gpu|resource) (?:count|request|req|share),(?:n|num|number of|req|requested|alloc|allocated|plan) (?:processor|proc|core|cpu|machine|node|thread|gpu|resource|task)s?,parallelism"),
  RESOURCES(
      Holds.ALARM, "processors,procs,cores,cpus,machines,nodes,threads,gpus,resources,workers"),
  PRECEDENCE(
      Holds.ALARM,
      "pred(?:ecessor)?s?,succ(?:essor)?s?,preced(?:ence|ents?|ing),depends,dependenc(?:y|ies),deps,prerequisites?,after,blocked by"),

  KIND(Holds.NAME, "processor;cpu,core,cluster,policy,machine,kind,type,name"),
  SPEED(
      Holds.NUMBER,
      "speed;perf(?:ormance)?,core marks?,score,d?mips,[mg]flops,capacity,throughput"),
  FREQUENCY(Holds.NUMBER, "frequency;f,freq,clock (?:speed|rate),clock", "", "cpu|core"),
  POWER(
      Holds.NUMBER, "power;p", "", "active|busy|total|avg|average|mean|cpu|core|draw|consumption"),
  CORES(Holds.NUMBER, "count;cores,cpus,quantity,qty", "", "core|cpu|n|num|number"),
  CORE_DETAILS(
      Holds.ALARM,
      "power,idle,static,leakage,sleep,latency,transition,switch(?:ing)?,wake(?: up)?,alpha,coefficient,ipc,speed up"),

  FROM(Holds.NAME, "from;source,src,origin,start,tail," + end("[1a]"), "", Holds.NODE),
  TO(Holds.NAME, "to;target,destination,dest,dst,sink,end,head," + end("[2bz]"), "", Holds.NODE),
  LINK(Holds.NAME, "id;name,link,edge,arc"),
  LINK_COST(Holds.NUMBER, "coefficient;(?:power |cost )?coeff?(?:icient)?,cost"),
  DIRECTED(Holds.NAME, "directed;one way,direction,type", "", "is"),
  LINK_DETAILS(
      Holds.ALARM,
      "cap,capacit(?:y|ies),band width,bw,speed,rate,limit,max(?:imum)?,[kmgt]bps,weight,cost,alpha,exponent,coeff(?:icient)?,power,(?:un|bi)?direct(?:ed|ion|ional),one way,two way,duplex,size,count,demands?,traffic,load,volume,active,enabled"),

  SIZE(
      Holds.NUMBER,
      "size;band width,bw,value,volume,(?:bit |data )?rate,amount,load,traffic;demand,flow",
      "",
      "demand|traffic|flow|the"),
  COPIES(Holds.NUMBER, "count;copies,quantity,qty,multiplicity"),
  DEMAND(Holds.NAME, "id;name,request,commodity;demand,flow"),

  DEMAND_DETAILS(
      Holds.ALARM,
      "cap,capacity,limit,max(?:imum)?,hops,path,route,via,deadline,release,start,end,time,latency,delay,split(?:table)?,bidirectional,symmetric,alpha,coefficient,weight,size,band width,value,volume,rate,amount,load,traffic,demands?,[kmgt]bps,count,number,n"),
  SNAPSHOTS(Holds.ALARM, "timestamp,datetime,snapshot,epoch,scenario"),

  /** What is known to have no bearing on the problem. */
  ASIDE(
      Holds.ALARM,
      "prio(?:rity)?,weight,criticality,class,category,group,qos,owner,user,customer,notes?,comments?,remarks?,description,colou?r,status,index,row,unnamed,cost,price,profit,penalty,reward,energy,memory,utili[sz]ation,bcet,response,wcrt,slack,laxity,distance,length,km");

  /** The kinds of use, each with the fillers that most of its uses have. */
  enum Holds {
    NAME(
        "ids?|names?|no|nr|num|number|index|type|job|task|assigned|allowed|eligible|target|used|required|compatible"),
    TIME(Holds.PLAIN),
    WORK(Holds.PLAIN),
    NUMBER(Holds.PLAIN),
    /** It would change the problem, in a way that a table cannot state. */
    OBSTACLE("times?|ids?|jobs?|tasks?|required"),
    /** Like an obstacle, but one of its names anywhere in a heading is enough. */
    ALARM("ids?");

    private static final String PLAIN =
        "times?|dates?|timestamp|stamp|utc|at|in|on|of|the|job|task|worst|case|first|values?|hard|estimated|expected|required|needed";
    private static final String NODE = "node|site|city|router|switch|vertex|ids?|names?|no|number";

    private final String fillers;

    Holds(String fillers) {
      this.fillers = fillers;
    }
  }

  final Holds holds;

  /** Finds a filler. */
  final Pattern filler;

  /** Finds a name as group 2, even if a filler or a unit is run together with it, as in "jobid". */
  final Pattern finder;

  private final List<Pattern> ranks;
  private final String ownName;
  private final String symbols;

  Use(Holds holds, String names) {
    this(holds, names, "");
  }

  Use(Holds holds, String names, String symbols) {
    this(holds, names, symbols, holds.fillers);
  }

  Use(Holds holds, String names, String symbols, String ownFillers) {
    this.holds = holds;
    this.symbols = symbols;
    ownName = names.split("[,;]", 2)[0].replace(' ', '-');
    String fillers = ownFillers + (holds == Holds.NUMBER ? "|in|of" : "");
    filler = word(fillers);
    String spaced = names.replace(" ", "[ .-]{0,2}+");
    String commas = ",(?!\\d)";
    ranks = Stream.of(spaced.split(";")).map(rank -> word(rank.replaceAll(commas, "|"))).toList();
    // The longest first, so that "work load" is not taken for "work".
    var longestFirst = Comparator.comparingInt(String::length).reversed();
    String any = Stream.of(spaced.split(";|" + commas)).sorted(longestFirst).collect(joining("|"));
    String glued =
        "(?iu)(?<![\\p{L}\\d])((?:%1$s|rel|relative|abs)??)(%2$s)((?:%1$s)?)((?:[kmg]?hz|[mu]w|[kmgt]?bps|[mun]s)?)(?!\\p{L})";
    finder = Pattern.compile(glued.formatted(fillers, any));
  }

  /** Returns the names that tell the ends of a link apart by a mark, as in "node 1" and "A end". */
  private static String end(String mark) {
    return "(?:node|site|city|router|switch|vertex|end|end point) " + mark + "," + mark + " end";
  }

  /** Returns a pattern that finds one of these alternatives as a whole word, in any case. */
  static Pattern word(String alternatives) {
    return Pattern.compile("(?iu)(?<![\\p{L}\\d])(?:" + alternatives + ")(?![\\p{L}\\d])");
  }

  /** Returns the rank of a name that the finder found, where 0 is that of the use's own name. */
  int rank(String name) {
    return (int) ranks.stream().takeWhile(rank -> !rank.matcher(name).matches()).count();
  }

  boolean hasSymbol(String letter) {
    return letter.length() == 1 && symbols.contains(letter.toLowerCase(Locale.ROOT));
  }

  boolean isName() {
    return holds == Holds.NAME;
  }

  /** Says whether a column with this use is read, as opposed to refused. */
  boolean isReadable() {
    return holds != Holds.OBSTACLE && holds != Holds.ALARM;
  }

  boolean isTimeOrWork() {
    return holds == Holds.TIME || holds == Holds.WORK;
  }

  /** Says whether the unit alone shows this use, as in a column that is called "MHz". */
  boolean isImpliedBy(Unit unit) {
    return switch (this) {
      case WORK -> unit.is("cycles") || unit.is("instructions");
      case FREQUENCY -> unit.is("hz");
      case POWER -> unit.is("w");
      case SIZE -> unit.is("bit/s") || unit.is("B/s");
      default -> false;
    };
  }

  /** Says whether such a column can have this unit. */
  boolean takes(Unit unit) {
    return isTimeOrWork()
        ? unit.is(Unit.TIME) || unit.isCounted() || !unit.hasDimension()
        : holds != Holds.NUMBER || !unit.is(Unit.TIME);
  }

  /** Returns its name in {@code Importer.columns}. */
  @Override
  public String toString() {
    return isReadable() ? ownName : name().toLowerCase(Locale.ROOT);
  }
}
