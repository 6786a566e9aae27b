package org.schurbench.bench.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.openjdk.jmh.util.Version;
import org.schurbench.bench.fork.internal.Jvm;
import org.schurbench.bench.plan.internal.Plan;
import org.schurbench.bench.plan.internal.Problem;
import org.schurbench.bench.plan.internal.Series;
import org.schurbench.bench.plan.internal.Settings;
import org.schurbench.bench.subject.internal.Subject;
import org.schurbench.bench.subject.internal.Subjects;
import org.schurbench.core.internal.Shard;

/** The keys of manifest.json. Stored runs must stay readable, so none may be renamed or removed. */
record Manifest(
    int formatVersion,
    Invocation.Tool tool,
    List<String> commandLine,
    String startTime,
    String profile,
    long seed,
    Jmh jmh,
    Jvm.Identity jvm,
    Machine.Os os,
    Machine.Cpu cpu,
    String host,
    String sweepId,
    Shard shard,
    boolean sharedMachine,
    int points,
    List<String> plugins,
    List<SeriesEntry> series,
    Map<String, Long> knownTypes) {
  static final int FORMAT_VERSION = 1;

  record Jmh(
      String version,
      int forks,
      int warmup,
      int iterations,
      double iterationSeconds,
      double budgetSeconds,
      List<String> jvmArgs) {

    static Jmh of(Settings settings) {
      return new Jmh(
          Version.getPlainVersion(),
          settings.forks(),
          settings.warmup(),
          settings.iterations(),
          seconds(settings.iterationTime()),
          seconds(settings.budget()),
          settings.jvm().arguments());
    }

    private static double seconds(Duration duration) {
      return duration.toNanos() / 1e9;
    }
  }

  record SeriesEntry(
      String algorithm,
      String family,
      int threads,
      String variable,
      String task,
      List<String> claims,
      String operation,
      List<String> instances) {

    static SeriesEntry of(Series series, Subject subject) {
      return new SeriesEntry(
          series.algorithm(),
          series.curve().family(),
          series.threads(),
          series.curve().variable().label(),
          subject.task(),
          subject.claims(series.curve().variable()),
          subject.operation(),
          series.curve().problems().stream().map(Problem::name).toList());
    }
  }

  static Manifest of(SweepRequest request, Subjects subjects, Jvm.Identity jvm) {
    Plan plan = request.plan();
    Jmh jmh = Jmh.of(request.settings());
    Map<String, Long> knownTypes = new TreeMap<>();
    for (Problem problem : plan.problems()) {
      if (problem.knownTypes() != null) {
        knownTypes.put(problem.name(), problem.knownTypes());
      }
    }
    return new Manifest(
        FORMAT_VERSION,
        request.invocation().tool(),
        request.invocation().commandLine(),
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
        request.settings().profile(),
        plan.seed(),
        jmh,
        jvm,
        Machine.os(),
        Machine.cpu(),
        Machine.host(),
        sweepId(plan, request.settings()),
        request.shard(),
        false,
        plan.groups(request.shard()).stream().mapToInt(List::size).sum(),
        request.plugins().jars().stream().map(Fingerprint::of).sorted().toList(),
        plan.series().stream().map(s -> SeriesEntry.of(s, subjects.named(s.algorithm()))).toList(),
        knownTypes);
  }

  /** Leaves out what shards may differ in: the machine, and the paths on it. */
  private static String sweepId(Plan plan, Settings settings) {
    StringBuilder text = new StringBuilder();
    text.append(List.of(plan.seed(), settings.forks(), settings.warmup(), settings.iterations()));
    text.append(List.of(settings.iterationTime(), settings.budget(), settings.jvm().arguments()));
    plan.problems().forEach(problem -> text.append(List.of(problem.name(), problem.bounds())));
    plan.series().forEach(series -> text.append(series.points()));
    return Fingerprint.of(text.toString().getBytes(UTF_8));
  }

  /** What must stay the same for points to belong in one run, under the names that users know. */
  Map<String, Object> fixedSettings() {
    Map<String, Object> fixed = new LinkedHashMap<>();
    fixed.put("--profile", profile);
    fixed.put("--algorithm", distinct(SeriesEntry::algorithm));
    fixed.put("--family", distinct(SeriesEntry::family));
    fixed.put("--threads", distinct(SeriesEntry::threads));
    fixed.put("--seed", seed);
    fixed.put("--shard", shard);
    fixed.put("--forks", jmh.forks());
    fixed.put("--warmup", jmh.warmup());
    fixed.put("--iterations", jmh.iterations());
    fixed.put("--iteration-time", jmh.iterationSeconds() + "s");
    fixed.put("--budget", jmh.budgetSeconds() + "s");
    fixed.put("--jvm-args", jmh.jvmArgs());
    fixed.put("--jvm", jvm.name() + " " + jvm.version());
    fixed.put("--plugin", plugins);
    fixed.put("the CPU", cpu.model());
    fixed.put("the version of schurbench", tool.version());
    return fixed;
  }

  private List<Object> distinct(Function<SeriesEntry, Object> key) {
    return series.stream().map(key).distinct().toList();
  }
}
