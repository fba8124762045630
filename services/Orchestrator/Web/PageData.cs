using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using Google.Protobuf;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Reinforce.Contracts;
using Reinforce.Hosting.Access;
using Reinforce.Hosting.Api;
using Reinforce.Interchange;
using Reinforce.Orchestrator.Jobs;
using Reinforce.Orchestrator.Storage;
using Reinforce.Reports;
using Reinforce.V1;

namespace Reinforce.Orchestrator.Web;

/// <summary>A job's results in the shape that the page shows. Programs use the job API instead.</summary>
internal sealed class PageData(JobDesk desk, JobStore jobs, ResultStore results)
{
    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        // The position of an INVALID member may be no number.
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    public static void Map(WebApplication app)
    {
        app.MapGet("/web/jobs/{id}", Route((data, job, http) => data.TableAsync(job, http.RequestAborted)));
        app.MapGet("/web/jobs/{id}/{index}", Route((data, job, http) => data.MemberAsync(job, http)));
    }

    private static RequestDelegate Route(Func<PageData, Job, HttpContext, Task<object>> read) => async http =>
    {
        var data = ActivatorUtilities.CreateInstance<PageData>(http.RequestServices);
        var answer = await read(data, await data.JobAsync(http), http);
        http.Response.Headers.CacheControl = "no-store";
        await http.Response.WriteAsJsonAsync(answer, Json, http.RequestAborted);
    };

    private Task<Job> JobAsync(HttpContext http) =>
        desk.SucceededAsync(Tenants.Of(http), $"{http.Request.RouteValues["id"]}", http.RequestAborted);

    private async Task<object> TableAsync(Job job, CancellationToken token)
    {
        var outline = await jobs.ReadAsync(job.Id, Document.Outline, Project.Parser, token);
        var overview = await jobs.ReadAsync(job.Id, Document.Overview, ProjectResult.Parser, token);
        var members = await results.MemberBriefsAsync(job.Id, token);
        if (members.Count != job.MemberCount)
            throw ApiError.JobNotFound();
        return new
        {
            Members = members.Zip(outline.Members, (result, member) => Row(result, member.Position)),
            Measurements = overview.Measurements.Where(each => each.Verdict != Verdict.Pass).Select(each => new
            {
                each.Id,
                Verdict = each.Verdict.ShortName(),
                Notices = each.Notices.Select(notice => Texts.Format(notice)),
            }),
            Building = overview.Building is not { CategoryKey.Length: > 0 } building ? null : new
            {
                Category = Texts.Get(building.CategoryKey),
                building.Provisional,
                building.UseProhibited,
            },
            Design = overview.Design is null ? (JsonElement?)null : Element(overview.Design),
        };
    }

    private async Task<object> MemberAsync(Job job, HttpContext http)
    {
        var token = http.RequestAborted;
        var options = new ReportOptions { Language = Outputs.LanguageOf(http.Request.Query["language"]) };
        if (!int.TryParse($"{http.Request.RouteValues["index"]}", CultureInfo.InvariantCulture, out var index)
            || index < 0 || index >= job.MemberCount)
        {
            throw ApiError.Invalid("index", "is not the place of a member");
        }

        var project = await jobs.ReadAsync(job.Id, Document.Project, Project.Parser, token);
        var result = (await results.PageAsync(job.Id, index, 1, token)).FirstOrDefault()
            ?? throw ApiError.JobNotFound();
        var member = project.Members[index];
        project.Members.Clear();
        project.Members.Add(member);
        return new
        {
            Row = Row(result, member.Position),
            Html = ReportFiles.MemberHtml(project, result, options),
            Input = Element(member),
            Refusals = result.Notices.Where(notice => notice.Field.Length > 0)
                .Select(notice => new { notice.Field, Text = Texts.Format(notice) }),
        };
    }

    private static object Row(MemberResult member, Position? at)
    {
        var best = member.Options.FirstOrDefault();
        return new
        {
            member.Id,
            member.Name,
            member.Storey,
            Kind = Title("kind", member.Kind),
            Verdict = member.Verdict.ShortName(),
            Partly = member.NotChecked.Count > 0,
            Utilisation = member.HasUtilisation ? member.Utilisation : (double?)null,
            Shown = member.HasUtilisation ? ReportFiles.Utilisation(member.Utilisation, Language.English) : null,
            Check = Texts.All.GetValueOrDefault(member.GoverningCheck)?.In(Language.English),
            Option = best is null
                ? null
                : string.Join(" + ", best.Technique.Split('+').Select(name => Title("technique", name))),
            best?.Cost,
            Place = at switch
            {
                { HasXM: true, HasYM: true, HasEndXM: true, HasEndYM: true } => [at.XM, at.YM, at.EndXM, at.EndYM],
                { HasXM: true, HasYM: true } => [at.XM, at.YM],
                _ => (double[]?)null,
            },
        };
    }

    private static string Title(string area, string name) =>
        Texts.All.GetValueOrDefault($"{area}.{name.Replace('_', '-')}")?.In(Language.English) ?? name;

    private static JsonElement Element(IMessage message)
    {
        using var stream = new MemoryStream();
        MessageJson.Write(message, stream, indented: false);
        return JsonElement.Parse(stream.ToArray());
    }
}
