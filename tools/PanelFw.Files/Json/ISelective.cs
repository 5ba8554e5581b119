namespace PanelFw.Files;

/// <summary>A section of a JSON file that takes only some of its class's properties, by what else it says.</summary>
internal interface ISelective
{
    bool Takes(string property);
}
