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
    case ["generate-failing", var count, var file] when int.TryParse(count, out var members) && members > 0:
        FailingProject.Write(file, members);
        return 0;
    case ["check" or "design" or "import", var tool] when File.Exists(tool):
        using (var run = new WholeRun(tool))
            (args[0] switch { "check" => run.Check, "design" => run.Design, _ => (Action)run.Import })();
        return 0;
    default:
        Console.Error.WriteLine("""
            solver [OPTIONS]              the solver against a fibre solver; the options are BenchmarkDotNet's
            check PATH/reinforce          the whole tool on 1,000 and 10,000 columns
            design PATH/reinforce         options for 1,000 and 10,000 failing members
            import PATH/reinforce         an IFC file of 100 MB
            generate COUNT FILE           a JSON project of columns with 12 bars and 50 combinations each
            generate-failing COUNT FILE   a JSON project of failing beams, columns and piers
            """);
        return 2;
}
