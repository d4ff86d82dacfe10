package ccl.core.search;

public final class T {
  public static double d(String n, double v) { return Double.parseDouble(System.getProperty(n, "" + v)); }
  public static int i(String n, int v) { return Integer.getInteger(n, v); }
}
