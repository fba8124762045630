using System.Globalization;
using Reinforce.Benchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
switch (args)
{
    case ["generate", var count, var file] when int.TryParse(count, out var columns) && columns > 0:
        ColumnProject.Write(file, columns);
        return 0;
    case ["solver", .. var options]:
        return SolverRun.Measure(options) ? 0 : 1;
    case ["check", var tool] when File.Exists(tool):
        return WholeRun.Measure(tool) ? 0 : 1;
    default:
        Console.Error.WriteLine("""
            solver [OPTIONS]      the solver against a fibre solver; the options are BenchmarkDotNet's
            check PATH/reinforce  the whole tool on 1,000 and 10,000 columns
            generate COUNT FILE   a JSON project of columns with 12 bars and 50 combinations each
            """);
        return 2;
}
