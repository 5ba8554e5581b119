using System.ComponentModel;
using PanelFw.Ui;

namespace PanelFw.Compiler.Model;

// Where on the network a widget's value comes from.
internal abstract partial class WidgetSection
{
    // The file's `values` have these keys too.
    internal const string AboutSubscribe = "An MQTT topic. Each payload sets its number, or its text if it has no number.";
    internal const string AboutPath = "The member to take from a JSON payload, such as ENERGY.Power or inputs.0.state.";
    internal const string AboutEntity =
        "An entity of Home Assistant to show, such as light.kitchen. A control also commands the entity.";
    internal const string AboutAttribute = "An attribute of its entity, to show in place of the entity's state.";
    internal const string AboutDiscover =
        "Whether it is offered to Home Assistant. By default it is, unless it has `entity` or `subscribe`.";

    [Description(AboutSubscribe)]
    public string? Subscribe { get; init; }

    [Description(AboutPath)]
    public string? Path { get; init; }

    [Description(AboutEntity)]
    public string? Entity { get; init; }

    [Description(AboutAttribute)]
    public string? Attribute { get; init; }

    [Description(AboutDiscover)]
    public bool? Discover { get; init; }

    /// <summary>Whether a topic or an entity gives its value.</summary>
    internal bool IsBound => Subscribe is not null || Entity is not null;

    /// <summary>Whether what it is bound to is only its value, and does not stand in place of its text.</summary>
    internal virtual bool HidesBoundText => !IsNumber && (Entity is not null
        ? Prototype is not Label || Text is not null || States.Length > 0
        : Subscribe is not null && States.Length > 0 && (Prototype is not Label || Text is not null));

    private void CheckSources(RecordBuilder record)
    {
        record.Reject(IsBound && !HasValue && !HasText, Entity is null ? nameof(Subscribe) : nameof(Entity),
            $"This {Type} has no value or text to take from {(Entity is null ? "a topic" : "an entity")}.");
        record.Reject(Subscribe is not null && Entity is not null, nameof(Entity),
            "It has an \"entity\" or it has \"subscribe\". Leave one out.");
        record.Reject(Path is not null && Subscribe is null, nameof(Path),
            "A \"path\" is a member of a topic's JSON. Add \"subscribe\"; or for an entity, write \"attribute\".",
            nameof(Subscribe));
        record.Reject(Attribute is not null && Entity is null, nameof(Attribute),
            "An \"attribute\" is an entity's. Add \"entity\"; or for a topic's JSON, write \"path\".", nameof(Entity));
        record.Reject(Discover == true && Id is null, nameof(Discover), "It is offered under its id. Add \"id\".", nameof(Id));
        record.Reject(nameof(Subscribe), Subscribe is null ? null : Topics.Mistake(Subscribe, "A widget subscribes to"));
        record.Reject(nameof(Path), Path is null ? null : Topics.MistakeInPath(Path));
    }
}
