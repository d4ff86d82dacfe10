package ccl.routing.router;
final class T { static double d(String n, double v) { return Double.parseDouble(System.getProperty(n, "" + v)); } static int i(String n, int v) { return Integer.getInteger(n, v); } }
