// The one place that names the optional peer. A full specifier loads by URL with no import map; the
// npm builds turn it into a bare one.
export * from "npm:fast-check@^4.0.0";
