package org.waypost.app;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.waypost.config.LiveKnowledgeBase;
import org.waypost.lookup.CallListener;
import org.waypost.lookup.CallListener.Result;
import org.waypost.lookup.Provider;
import org.waypost.staff.usage.RequestOutcome;
import org.waypost.text.Text;

/** One node's figures for Prometheus. No label is text from a request, so there are few series. */
public final class Metrics implements CallListener {
  private static final Duration[] BUCKETS =
      LongStream.of(1, 5, 25, 100, 250, 500, 1000, 2500, 10_000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);

  private record Answer(String route, int status) {}

  private final PrometheusMeterRegistry meters =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final Map<Answer, Timer> requests = new ConcurrentHashMap<>();
  private final Map<RequestOutcome, Counter> outcomes = new EnumMap<>(RequestOutcome.class);
  private boolean processBound;

  public Metrics() {
    for (RequestOutcome outcome : RequestOutcome.values()) {
      outcomes.put(
          outcome,
          Counter.builder("waypost.resolutions")
              .description("Citations answered, by what they came to")
              .tag("outcome", outcome.key())
              .register(meters));
    }
  }

  public void follow(LiveKnowledgeBase knowledge) {
    gauge("holdings.rows", "Rows of holdings in use", () -> knowledge.get().rows());
    gauge("holdings.packages", "Files of holdings in use", () -> knowledge.get().packages().size());
    gauge(
        "configuration.problems",
        "Files that could not be loaded",
        () -> knowledge.get().problems().size());
    gauge(
        "last.load.timestamp.seconds",
        "When the configuration was last loaded",
        () -> knowledge.loads().last().getEpochSecond());
    gauge(
        "last.load.duration.seconds",
        "How long that took",
        () -> knowledge.loads().took().toMillis() / 1000.0);
    reloads(knowledge, "whole", live -> live.loads().whole());
    reloads(knowledge, "faulty", live -> live.loads().faulty());
  }

  private void reloads(
      LiveKnowledgeBase knowledge, String result, ToDoubleFunction<LiveKnowledgeBase> count) {
    FunctionCounter.builder("waypost.reloads", knowledge, count)
        .description("Reloads of the configuration")
        .tag("result", result)
        .register(meters);
  }

  public void gauge(String name, String description, Supplier<Number> value) {
    Gauge.builder("waypost." + name, value).description(description).register(meters);
  }

  public void answered(String route, int status, long nanos) {
    requests
        .computeIfAbsent(
            new Answer(route, status),
            answer ->
                Timer.builder("waypost.requests")
                    .description("Requests, and how long their answers took")
                    .tags("route", answer.route(), "status", Integer.toString(answer.status()))
                    .serviceLevelObjectives(BUCKETS)
                    .register(meters))
        .record(nanos, TimeUnit.NANOSECONDS);
  }

  public void resolved(RequestOutcome outcome) {
    requireNonNull(outcomes.get(outcome)).increment();
  }

  @Override
  public void called(Provider provider, Result result, long nanos) {
    Timer.builder("waypost.lookups")
        .description("Calls to outside services")
        .tags("service", Text.key(provider), "result", Text.key(result))
        .serviceLevelObjectives(BUCKETS)
        .register(meters)
        .record(nanos, TimeUnit.NANOSECONDS);
  }

  public synchronized String scrape() {
    // Not before they are wanted, since the management beans are slow to load.
    if (!processBound) {
      Stream.of(
              new JvmMemoryMetrics(),
              new JvmThreadMetrics(),
              new ProcessorMetrics(),
              new UptimeMetrics(),
              new FileDescriptorMetrics())
          .forEach(binder -> binder.bindTo(meters));
      processBound = true;
    }
    return meters.scrape();
  }
}
