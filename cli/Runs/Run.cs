using Reinforce.Contracts;
using Reinforce.Interchange;
using Reinforce.Reports;
using Reinforce.V1;

namespace Reinforce.Cli.Runs;

/// <summary>One job, from the user's files to the output files.</summary>
internal sealed record Run(RunOptions Options, Sources Inputs, Job Job, ProjectResult Result, Terminal Terminal)
{
    private const int MostFaultsShown = 100;

    public int ExitCode =>
        Job.Error.Length > 0 ? Cli.ExitCode.Fault
        : Result.Members.Any(member => member.Verdict == Verdict.Invalid) ? Cli.ExitCode.BadInput
        : Result.Measurements.Any(measurement => measurement.Verdict == Verdict.Invalid) ? Cli.ExitCode.BadInput
        : Result.Building?.Notices.Any(notice => notice.Kind == NoticeKind.Invalid) == true ? Cli.ExitCode.BadInput
        : Options.Strict && Result.Members.Any(member => member.Verdict != Verdict.Pass) ? Cli.ExitCode.NotPassed
        : Cli.ExitCode.Done;

    private (string Name, Action<Stream> Write)[] Files =>
    [
        ("result.json", stream => MessageJson.Write(Result, stream)),
        .. ReportFiles.Of(Inputs.Project, Result, ReportOptions).Select(file => (file.Name, file.Write)),
        .. Inputs.ModelOutputs(Result, Options.Language, DateTimeOffset.UtcNow),
    ];

    private ReportOptions ReportOptions => new()
    {
        Language = Options.Language,
        Full = Options.Full,
        Photograph = new PhotographFolder(
            PhotographFolder.Of(Options.Files), warning => Terminal.Error.WriteLine(Terminal.Plain(warning))).Read,
    };

    public static async Task<Run> StartAsync(
        RunOptions options, bool design, Terminal terminal, CancellationToken cancellation)
    {
        var reading = Task.Run(() => Sources.Read(options.Files), cancellation);
        await using Jobs jobs = options.Server is { } server
            ? new RemoteJobs(server, Environment.GetEnvironmentVariable("REINFORCE_API_KEY"))
            : new EmbeddedJobs();
        var inputs = await reading.WaitAsync(cancellation);
        foreach (var warning in inputs.Warnings.Concat(inputs.Omissions))
            terminal.Error.WriteLine(warning);

        var ids = inputs.Project.Members.Select(m => m.Id).Concat(inputs.Project.Measurements.Select(m => m.Id));
        if (options.Full.Except(ids).FirstOrDefault() is { } unknown)
            throw new ToolException(Cli.ExitCode.BadInput, $"--full: no member or measurement has the id '{unknown}'");

        try
        {
            var (job, result) = await jobs.RunAsync(
                new CreateJobRequest { Project = inputs.Project, Design = design },
                state =>
                    terminal.ShowProgress(StageName(state.Stage, options.Language), state.DoneItems, state.TotalItems),
                cancellation);
            return new Run(options, inputs, job, result, terminal);
        }
        finally
        {
            terminal.ClearProgress();
        }
    }

    /// <summary>Prints the JSON or the verb's table, then the faults of the input, and writes the files.</summary>
    public void Present(Action table)
    {
        if (Options.Json)
            MessageJson.Write(Result, Terminal.Bytes);
        else
            table();
        Terminal.Output.Flush();

        foreach (var (index, fault) in Inputs.Faults(Result).Take(MostFaultsShown + 1).Index())
            Terminal.Error.WriteLine(index < MostFaultsShown ? fault : "The other faults are in the result.");
        if (Job.Error.Length > 0)
            Terminal.Complain(Job.Error);

        if (Options.Out is not { } folder)
            return;
        var files = Files;
        Task.WhenAll(files.Select(file => Task.Run(() => WholeFile.Write(Path.Combine(folder, file.Name), file.Write))))
            .GetAwaiter().GetResult();
        if (!Options.Json)
        {
            var names = string.Join(", ", files.Select(file => file.Name));
            Terminal.Output.WriteLine(Texts.Format("tool.written", Options.Language, Terminal.Plain(folder), names));
        }
    }

    private static string StageName(JobStage stage, Language language) => Texts.Get(stage switch
    {
        JobStage.Measure => "tool.measuring",
        JobStage.Check => "tool.checking",
        JobStage.Design => "tool.designing",
        _ => "tool.summing-up",
    }, language);
}
