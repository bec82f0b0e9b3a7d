package dev.assay.internal.schedule;

/** Names for nodes, events and timers that are the same in every run and on every JVM. */
public final class Keys {

  /** A key has 48 bits: enough to make a clash unlikely, and few enough for a short token. */
  public static final int BYTES = 6;

  private static final ClassValue<Long> TYPES =
      new ClassValue<>() {
        @Override
        protected Long computeValue(Class<?> type) {
          return of(MessageText.typeName(type));
        }
      };

  private Keys() {}

  public static long of(String name) {
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < name.length(); i++) {
      hash = (hash ^ name.charAt(i)) * 0x100000001b3L;
    }
    return of(hash, 0);
  }

  public static long of(long first, long second) {
    return scramble(first * 0x9e3779b97f4a7c15L + second + 1) >>> (Long.SIZE - 8 * BYTES);
  }

  /** Names the kind of a message: its class, or for a constant its name. */
  public static long ofType(Object message) {
    long type = TYPES.get(message.getClass());
    return message instanceof Enum<?> constant ? of(type, constant.name().hashCode()) : type;
  }

  /** The finaliser of SplitMix64. */
  public static long scramble(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
