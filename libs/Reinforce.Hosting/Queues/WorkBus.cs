using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using Reinforce.Hosting.Workers;
using Reinforce.V1;

namespace Reinforce.Hosting.Queues;

/// <summary>The one seam to MassTransit: a queue for each service and one for replies, in memory or RabbitMQ.</summary>
public sealed class WorkBus
{
    internal const string Replies = "reinforce-replies";
    private const string BatchExchange = "reinforce-batches";
    private readonly IBus bus;
    private readonly Settings settings;

    private WorkBus(IBus bus, Settings settings) => (this.bus, this.settings) = (bus, settings);

    public static string NameOf(Service service) => $"reinforce-{Worker.NameOf(service)}";

    /// <summary>Completes when the broker has confirmed the batch.</summary>
    public async Task SendAsync(Service service, Batch batch, CancellationToken cancellation)
    {
        if (settings.Broker is null)
        {
            var endpoint = await bus.GetSendEndpoint(new Uri($"queue:{NameOf(service)}"));
            await endpoint.Send(batch, cancellation);
            return;
        }

        await bus.Publish(batch, context =>
        {
            context.SetRoutingKey(NameOf(service));
            context.Mandatory = true;
            // It is sent again when its lease ends; copies must not pile up for a service that is away.
            context.TimeToLive = settings.Lease;
        }, cancellation);
    }

    internal static void AddTo(IServiceCollection services, Settings settings)
    {
        services.AddSingleton(provider => new WorkBus(provider.GetRequiredService<IBus>(), settings));
        services.Configure<MassTransitHostOptions>(options =>
        {
            options.WaitUntilStarted = settings.Broker is null;
            options.ConsumerStopTimeout = TimeSpan.FromSeconds(20);
            options.StopTimeout = TimeSpan.FromSeconds(25);
        });
        services.AddMassTransit(bus =>
        {
            bus.DisableUsageTelemetry();
            if (settings.Broker is null)
                bus.UsingInMemory((context, transport) => AddEndpoints(context, transport, settings));
            else
                UseRabbitMq(bus, settings, settings.Broker);
        });
    }

    private static void UseRabbitMq(IBusRegistrationConfigurator bus, Settings settings, Uri broker) =>
        bus.UsingRabbitMq((context, rabbit) =>
        {
            // The password stays out of the address, which is logged.
            var path = Uri.UnescapeDataString(broker.AbsolutePath.TrimStart('/'));
            var secure = broker.Scheme == "amqps";
            var port = broker.Port > 0 ? broker.Port : secure ? 5671 : 5672;
            rabbit.Host(broker.Host, (ushort)port, path.Length > 0 ? path : "/", host =>
            {
                if (broker.UserInfo.Split(':', 2) is [var user, var password])
                {
                    host.Username(Uri.UnescapeDataString(user));
                    host.Password(Uri.UnescapeDataString(password));
                }

                if (secure)
                    host.UseSsl(RequireValidCertificate(broker.Host));
                host.PublisherConfirmation = true;
                host.Heartbeat(TimeSpan.FromSeconds(20));
            });

            // Senders declare the queues too, so that work waits for a service that has never run.
            rabbit.DeployPublishTopology = true;
            rabbit.Message<Batch>(message => message.SetEntityName(BatchExchange));
            rabbit.Publish<Batch>(exchange =>
            {
                exchange.ExchangeType = "direct";
                foreach (var name in Enum.GetValues<Service>().Where(service => service != 0).Select(NameOf))
                {
                    exchange.BindQueue(BatchExchange, name, queue =>
                    {
                        queue.ExchangeType = "direct";
                        queue.RoutingKey = name;
                        queue.SetQuorumQueue();
                    });
                }
            });
            rabbit.Message<Reply>(message => message.SetEntityName(Replies));
            rabbit.Publish<Reply>(exchange => exchange.BindQueue(Replies, Replies, queue => queue.SetQuorumQueue()));
            AddEndpoints(context, rabbit, settings);
        });

    // MassTransit accepts a broken certificate chain unless it is told otherwise.
    private static Action<IRabbitMqSslConfigurator> RequireValidCertificate(string host) => tls =>
    {
        tls.ServerName = host;
        tls.EnforcePolicyErrors(System.Net.Security.SslPolicyErrors.RemoteCertificateChainErrors);
    };

    private static void AddEndpoints(IServiceProvider provider, IBusFactoryConfigurator transport, Settings settings)
    {
        foreach (var worker in provider.GetServices<Worker>())
        {
            var consumer = ActivatorUtilities.CreateInstance<BatchConsumer>(provider, worker);
            transport.ReceiveEndpoint(NameOf(worker.Service), endpoint =>
            {
                Configure(endpoint, settings.Threads);
                endpoint.Consumer(() => consumer);
            });
        }

        if (provider.GetService<IReplyHandler>() is { } handler)
        {
            transport.ReceiveEndpoint(Replies, endpoint =>
            {
                Configure(endpoint, 8);
                endpoint.Handler<Reply>(context => handler.HandleAsync(context.Message, context.CancellationToken));
            });
        }
    }

    private static void Configure(IReceiveEndpointConfigurator endpoint, int concurrency)
    {
        endpoint.ConfigureConsumeTopology = false;
        endpoint.PublishFaults = false;
        endpoint.ConcurrentMessageLimit = concurrency;
        endpoint.PrefetchCount = 2 * concurrency;
        (endpoint as IRabbitMqReceiveEndpointConfigurator)?.SetQuorumQueue();
    }
}
