using System.CommandLine;
using Reinforce.Hosting;
using Reinforce.Hosting.Access;

namespace Reinforce.Cli.Verbs;

internal static class KeysVerb
{
    public static Command Create(Terminal terminal)
    {
        Option<string>[] places =
        [
            new("--data") { HelpName = "DIR", Description = "The server's data folder", Recursive = true },
            new("--keys-file") { HelpName = "FILE", Description = "[default: DIR/keys.txt]", Recursive = true },
        ];
        string PathOf(ParseResult parsed) => Settings.Read(ServeVerb.FlagsOf(parsed, places)).KeysFile;

        var tenant = new Option<string>("--tenant") { HelpName = "NAME", Description = "Whose key", Required = true };
        var create = new Command("create", "Make a key and print it. It cannot be shown again.") { tenant };
        create.SetAction(parsed =>
        {
            var path = PathOf(parsed);
            var (record, key) = new KeyFile(path).Create(parsed.GetRequiredValue(tenant), DateTimeOffset.UtcNow);
            terminal.Error.WriteLine($"Key {record.Id} of tenant {record.Tenant}; its hash is in {path}.");
            terminal.Output.WriteLine(key);
        });

        var list = new Command("list", "Show the id, tenant and date of each key.");
        list.SetAction(parsed =>
        {
            foreach (var record in new KeyFile(PathOf(parsed)).Read())
                terminal.Output.WriteLine(Terminal.Plain($"{record.Id}  {record.Created}  {record.Tenant}"));
        });

        var id = new Argument<string>("ID") { Description = "As 'keys list' shows it" };
        var revoke = new Command("revoke", "Revoke a key. Running servers refuse it within a second.") { id };
        revoke.SetAction(parsed =>
        {
            if (!new KeyFile(PathOf(parsed)).Revoke(parsed.GetRequiredValue(id)))
                throw new ToolException(ExitCode.BadInput, $"{PathOf(parsed)} has no key with that id");
        });

        return new Command("keys", "Make, list and revoke API keys.") { places[0], places[1], create, list, revoke };
    }
}
