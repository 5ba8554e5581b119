using PanelFw.Testing;

[TestClass]
public sealed class ThermostatTests
{
    private readonly TestKiosk _kiosk = TestKiosk.Flash<Thermostat>();

    private bool IsHeating => _kiosk.Board.Output(Thermostat.RelayPin) == true;

    [TestInitialize]
    public void PowerUp() => _kiosk.PowerUp();

    [TestMethod]
    public void RelayOpensWhenTheRoomHasWarmed()
    {
        SetRoom(18);
        Assert.IsTrue(IsHeating);
        SetRoom(20.3);
        Assert.IsTrue(IsHeating, "It heats on to half a degree over.");
        SetRoom(20.7);
        Assert.IsFalse(IsHeating);
        SetRoom(19.7);
        Assert.IsFalse(IsHeating, "It waits until half a degree under.");
        SetRoom(19.3);
        Assert.IsTrue(IsHeating);
    }

    [TestMethod]
    public void ReadingIsWithinTwoTenthsOfADegree()
    {
        for (double degrees = -10; degrees <= 50; degrees += 1.3)
        {
            SetRoom(degrees);
            Assert.AreEqual(degrees, double.Parse(_kiosk.Ask("get room value")["ok ".Length..], System.Globalization.CultureInfo.InvariantCulture), 0.2);
        }
    }

    [TestMethod]
    public void SetPointOutlastsAPowerCut()
    {
        _kiosk.Tap("warmer");
        _kiosk.Tap("warmer");
        _kiosk.Wait(TimeSpan.FromSeconds(3));
        _kiosk.PowerUp();
        SetRoom(20.2);
        Assert.AreEqual("ok 21.0", _kiosk.Ask("get target value"));
        Assert.IsTrue(IsHeating);
    }

    [TestMethod]
    [DataRow(0)]
    [DataRow(4095)]
    public void BrokenSensorStopsTheHeating(int reading)
    {
        SetRoom(10);
        _kiosk.Board.SetAnalog(Thermostat.SensorPin, reading);
        _kiosk.Wait(TimeSpan.FromSeconds(2));
        Assert.IsFalse(IsHeating);
        Assert.AreEqual("ok \"No sensor\"", _kiosk.Ask("get status text"));
        Assert.AreEqual("ok unknown", _kiosk.Ask("get room value"));
    }

    // By the thermistor's B equation.
    private void SetRoom(double degrees)
    {
        double ohms = 10_000 * Math.Exp(3950 * ((1 / (degrees + 273.15)) - (1 / 298.15)));
        _kiosk.Board.SetAnalog(Thermostat.SensorPin, (int)Math.Round(4095 * ohms / (ohms + 10_000)));
        _kiosk.Wait(TimeSpan.FromSeconds(2));
    }
}
