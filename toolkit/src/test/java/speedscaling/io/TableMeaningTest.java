package speedscaling.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import speedscaling.Expect;
import speedscaling.model.InputException;
import speedscaling.model.Job;
import speedscaling.model.Problem;
import speedscaling.model.Processor;
import speedscaling.model.Scheduling;
import speedscaling.model.Task;
import speedscaling.notebook.Tables;

/** What a table says is used, or refused by name. Rows are parted by " / " here. */
class TableMeaningTest {
  private static final Importer READER = Importer.defaults();

  private static Imported read(Importer reader, String rows) {
    return reader.parse(rows.replace(" / ", "\n"));
  }

  private static List<Task> tasks(Importer reader, String rows) {
    return read(reader, rows).scheduling().jobs().stream().map(Job::usual).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Process,Arrival,Due date,CPU burst / x,30,150,45",
        "taskName,readyTimeMs,dueMs,execTimeMs / x,30,150,45",
        "JOBID,RELEASEDATE,DUEDATE,WORKLOAD / x,30,150,45",
        "j,r_j,d_j,p_j / 1,30,150,45",
        "release,deadline,work / 30,150,45",
        "job,Arrival (A) [ms],Deadline (D),WCET (C) [ms] / x,30,150,45",
        "job,release,D,work / x,30,150,45",
        "job,release (x10),deadline,work (10⁻³) / x,3,150,45000",
        "job,release (h),deadline (d),duration (working hours) / x,30,6.25,45",
        "job,release (ms),deadline (ms),cycles (M),gpus,cpu (s) / x,30,150,45,0,1.5",
        "job,release,Rel. deadline,work / x,30,120,45",
        "job,release [s],deadline [min],WCET [ms] / x,30,2.5,45000",
        "job,release (s),deadline after release,duration / x,30,0:02:00,PT45S",
        "job,release (s),deadline,runtime (mm:ss) / x,30,2 min 30 s,0:45",
        "job,release (ms),deadline (ms),work (Mcycles) / x,30,150,45",
        "job,release,deadline,work,Release notes,predecessors,qty,CPU (%) / x,30,150,45,fine,-,1,80",
        "# job, release, deadline / job,release,deadline,work / # a, b, c, d, e / x,30,150,45",
        "job,release,deadline,work / x,30,150,45 / Source: the night shift",
        "|job|release|deadline|work| / |---|---|---|---| / |x|30|150|45|"
      })
  void namesAndUnitsMayVary(String rows) {
    assertEquals(List.of(new Task(30, 150, 45)), tasks(READER, rows));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "job,release,deadline,work,needs predecessor / x,0,5,1,y|'needs predecessor'",
        "job,release,deadline,work,Setup time / x,0,5,1,2|ignore=Setup time",
        "job,release,deadline,work,cores / x,0,5,1,8|may count processors",
        "job,release,deadline,work,cpu / x,0,5,1,4 / y,0,5,1,16|may count processors",
        "job,release,deadline,work,core / x,0,5,1,0.5|or share one",
        "job,release,deadline,work,AllocCPUS / x,0,5,1,8|ignore=AllocCPUS",
        "job,release,deadline,work,number of nodes asked for / x,0,5,1,8|resources",
        "task,job,release,deadline,work,cpu / 1,1,0,5,1,0 / 2,1,0,5,1,1|job=task",
        "job,inter-arrival,deadline,work / x,3,5,1|gaps",
        "job,Beginn,deadline,work / x,1,5,1|release=Beginn",
        "job,due,work / x,2025-01-31,1|'release' is missing",
        "task,period (ms),Frist (ms),wcet (ms) / x,9,5,1|deadline=Frist (ms)",
        "job,release (s),deadline (d),work / x,0,5,1|its symbol",
        "task,period (min),wcet (ms) / x,9,1|10,000 times apart",
        "task,period (Hz),wcet / x,9,1|no known unit",
        "task,period (ms),wcet (Minuten) / x,9,1|work[milliseconds]=wcet (Minuten)",
        "task,period (ms) [s],wcet (ms) / x,9,1|no known unit",
        "job,release,deadline,work / x,Tue 2025-03-03,2025-03-04,1|wrong weekday",
        "job,release,deadline,work,cpu / x,0,5,1,#N/A|spreadsheet's error",
        "job,release,deadline,work,soft deadline / x,0,5,1,3|'soft deadline'",
        "job,release,deadline,wcet,burst / x,0,5,1,3|'wcet' and 'burst'",
        "job,release,deadline,wcet lo,wcet hi / x,0,5,1,3|'wcet lo'",
        "lot,release,deadline,work,machine / x,0,5,1,m|'job' is missing",
        "one,two,three,four / x,0,5,1|'three'",
        "job,release,deadline,work / x,0,5,1:30 / y,0,5,20|has no unit",
        "job,release,deadline,work,alpha / x,0,5,1,2 / y,0,5,1,3|belongs to a processor",
        "job,release,deadline,work / x,0,5,1 / Average,0,5,1 / y,0,5,1|'Average'",
        "job,release,deadline,work / x,0,5,1 / #y,0,5,1|'#y'",
        "job,release,deadline,work / x,0,5,1 / late job|row 3",
        "job,release,deadline,work / x,0,1,1 / y,1e30,1000000000000000000000000000001,1|precision",
        "job,step,machine,release,deadline,work / x,1,m;n,0,5,1|flexible",
        "task,period,wcet / x,1009,1 / y,1013,1 / z,1019,1|hyperperiod",
        "task,release,period,deadline,wcet / x,0,4,4,1 / y,2,,7,1|absolute-deadline=deadline"
      })
  void whatWouldChangeTheProblemIsRefusedByName(String rows, String words) {
    Expect.refusal(() -> read(READER, rows), words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "job,release,deadline,work / x,21:00,23:00,1 / y,1:00,3:00,1|midnight",
        "job,machine,release,deadline,work / x,m,0,5,1 / x,n,0,5,1|Problem.JOB_SHOP",
        "job,release,deadline,work / x,45719.25,45720,1|release[days]=release",
        "job,deadline,work / x,5,1|released at 0",
        "task,period (s),wcet (us) / x,9,1|10,000 times apart",
        "task,period (ms),wcet (us) / x,9,100|microseconds to milliseconds, the unit of 'period (ms)'",
        "JobID,submit,due,work / 4,0,9,2 / 4.batch,0,9,2 / 4.0,0,9,1|steps of a Slurm job are ignored: 2",
        "job,release,deadline,duration / x,8:00,9:00,20|read in seconds",
        "job,release,deadline,work / x,0,5,1 / y,1,4,2 / Somme,1,9,3|sums"
      })
  void doubtsAreNoted(String rows, String words) {
    Imported table = read(READER, rows);
    assertTrue(table.toString().contains(words), table::toString);
  }

  @Test
  void theUserCanSayWhichColumnHoldsWhat() {
    String rows = "lot,from,\"within, at most\",Effort (min),setup,release (s) / x,9,2,1,5,30";
    Importer reader =
        READER.columns("job=lot,relative-deadline=within, at most,work=effort,ignore=setup");
    assertEquals(List.of(new Task(30, 32, 60)), tasks(reader, rows));
    Expect.refusal(() -> read(READER.columns("work=size"), rows), "'size'", "'lot'");
    Expect.refusal(() -> READER.columns("labour=size"), "labour", "relative-deadline");
  }

  @Test
  void theUserCanStateAUnitAndPickByPosition() {
    String rows = "job,release (s),Deadline (d),, / x,30,150,9,45000";
    assertEquals(
        List.of(new Task(30, 150, 45)),
        tasks(READER.columns("deadline[s]=deadline,work[ms]=#5"), rows));
    Expect.refusal(() -> READER.columns("work[furlongs]=w"), "'furlongs'");
    Expect.refusal(
        () -> read(READER.columns("deadline[MHz]=deadline,work=#5"), rows), "cannot be in MHz");
  }

  @Test
  void followingEachRefusalsTextLeadsToAReading() {
    String rows = "job,release (s),due (d),\"Dauer \"\"A\"\"\",setup,setup / x,30,150,45,1,2";
    Importer reader = READER.columns("work=Dauer \"A\"");
    for (int refusals = 0; refusals < 3; refusals++) {
      Importer before = reader;
      String message = assertThrows(InputException.class, () -> read(before, rows)).getMessage();
      reader =
          READER.columns(
              message.replaceFirst(".*columns\\(\"(.*)\"\\)$", "$1").replace("\\\"", "\""));
    }
    assertEquals(List.of(new Task(30, 150, 45)), tasks(reader, rows));
  }

  @Test
  void thePlanGivesEachColumnsUseUnitAndFirstValue() {
    Imported read =
        read(READER, "Task,WCET (C) [us],Period (T) [ms],Deadline (D),owner / a,2000,10,8,me");
    assertEquals(
        """
        table,column,use,unit,first value
        jobs,Task,job,,a
        jobs,WCET (C) [us],work,"microseconds, as milliseconds",2
        jobs,Period (T) [ms],period,milliseconds,10
        jobs,Deadline (D),relative-deadline,milliseconds,8
        jobs,owner,unused,,
        """
            .lines()
            .toList(),
        Tables.csv(read.columns()).lines().toList());
    assertTrue(READER.parse(Json.write(read.instance())).columns().isEmpty());
  }

  @Test
  void aJobThatIsNotPinnedMayRunAnywhere() {
    String rows = "job,core,release,deadline,work / x,-1,0,5,3 / y,0,0,5,3 / z,1,0,5,3";
    assertEquals(read(READER, rows.replace("-1", "any")).instance(), read(READER, rows).instance());
  }

  @Test
  void allWaysToNameProcessorsAgree() {
    var expected =
        Scheduling.builder()
            .processor("A", 2)
            .processor("D", 2.5)
            .job("x", 0, 5, 3)
            .job("y", j -> j.window(1, 4).work(2).allowed("D"))
            .build();
    for (String both : List.of("\"A, D\"", "\"['A', 'D']\"", "A or D")) {
      String rows = "job,cpu,release,deadline,work / x," + both + ",0,5,3 / y,D,1,4,2";
      assertEquals(expected, read(READER.alphas(2, 2.5), rows).instance());
    }
    assertEquals(
        expected,
        read(
                READER,
                "job,release,deadline,work A,work D,alpha (A),alpha_D / x,0,5,3,3,2,2.5 / y,1,4,-,2,,")
            .instance());
    assertEquals(
        expected,
        read(
                READER.alphas(2, 2.5).columns("work=A,work=D"),
                "job,release,deadline,A,D / x,0,5,3,3 / y,1,4,,2")
            .instance());
    Scheduling cores =
        read(
                READER,
                "job,core,release,deadline,work / x,any,0,5,3 / y,0-2,0,5,3 / z,1,0,5,3 / w,5,0,5,3")
            .scheduling();
    assertEquals(
        List.of(4, 3, 1, 1), cores.jobs().stream().map(job -> job.tasks().size()).toList());
  }

  @Test
  void powerCurvesComeFromTheTableUnlessAnOptionReplacesThem() {
    String rows = "job,machine,α,coefficient,release,deadline,work / x,m,2,0.5,0,5,3";
    assertEquals(List.of(new Processor("m", 2, 0.5)), read(READER, rows).scheduling().processors());
    assertEquals(4, read(READER.alphas(4), rows).instance().maxAlpha());
  }

  @ParameterizedTest
  @CsvSource({"stage,2,10,true", "operation,wash,dry,false", "task,t9,t10,true"})
  void stepsMakeAJobShop(String heading, String first, String second, boolean numbered) {
    var expected =
        Scheduling.builder()
            .problem(Problem.JOB_SHOP)
            .processor("m", 3)
            .job("x", j -> j.window(0, 9).operation("m", 1).operation("m", 2))
            .build();
    String one = " / x," + first + ",m,0,9,1";
    String two = " / x," + second + ",m,0,9,2";
    String rows =
        "job," + heading + ",machine,release,deadline,work" + (numbered ? two + one : one + two);
    assertEquals(expected, read(READER, rows).instance());
    Expect.refusal(() -> read(READER.problem(Problem.MIGRATORY), rows), heading);
  }

  @Test
  void periodicTasksGiveTheJobsThatAClockWouldRelease() {
    var random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      int[] tenths = random.ints(3, 2, 10).toArray();
      int length = 1;
      while (length % tenths[0] + length % tenths[1] + length % tenths[2] > 0) {
        length++;
      }
      var rows = new StringBuilder("task,offset,T,D,C");
      List<Task> expected = new ArrayList<>();
      for (int k = 0; k < tenths.length; k++) {
        int offset = random.nextInt(4);
        int window = k == 0 ? tenths[k] : 1 + random.nextInt(9);
        rows.append(
            " / t"
                + k
                + ",0."
                + offset
                + ",0."
                + tenths[k]
                + ","
                + (k == 0 ? "" : "0." + window)
                + ",7");
        for (int tick = 0; tick < length; tick += tenths[k]) {
          expected.add(new Task((offset + tick) / 10.0, (offset + tick + window) / 10.0, 7));
        }
      }
      assertEquals(expected, tasks(READER, rows.toString()));
    }
  }

  @Test
  void longTimeStampsKeepTheirDifferences() {
    assertEquals(
        List.of(new Task(0, 70, 1)),
        tasks(READER, "job,release,deadline,work / x,1800000000000000001,1800000000000000071,1"));
  }
}
