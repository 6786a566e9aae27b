package org.schurbench.reports.internal.measured;

/** What a series of a run folder measures. */
record Subject(String algorithm, String family, long threads) {
  String name() {
    return algorithm + "/" + family + threadSuffix(threads);
  }

  String label() {
    return algorithm + threadSuffix(threads);
  }

  static String threadSuffix(long threads) {
    return threads > 1 ? "/" + threads + "-threads" : "";
  }
}
