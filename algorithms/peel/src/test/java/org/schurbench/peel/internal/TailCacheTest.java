package org.schurbench.peel.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class TailCacheTest {
  @Test
  void aSubtreeWithNoTypesIsForgottenToo() {
    TailCache cache = new TailCache(TailCache.MOST_BYTES);
    long set = (1L << TailCache.PARTS) - 1;
    assertFalse(cache.find(set, 5));
    cache.startRecording(0);
    cache.stopRecording();
    assertTrue(cache.find(set, 5));

    cache.forget();

    assertFalse(cache.find(set, 5));
  }
}
