package eedi.engine.facts;

import eedi.dossier.Boiler;
import eedi.dossier.CustomFuel;
import eedi.dossier.Dossier;
import eedi.dossier.Engine;
import eedi.dossier.FuelTank;
import eedi.dossier.GasMode;
import eedi.dossier.InnovativeTechnology;
import eedi.dossier.Load;
import eedi.dossier.LoadCase;
import eedi.dossier.LoadGroup;
import eedi.dossier.Ship;
import eedi.dossier.ShipType;
import eedi.dossier.SpeedPoint;
import eedi.engine.facts.FuelUse.Use;
import eedi.engine.formula.Place;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * A dossier taken apart into facts. Nothing is judged here.
 *
 * @param plant what every working of the dossier needs
 * @param original what only the first working needs: the power table, the ship's types and the yard's own results
 */
public record Facts(Place root, List<Object> plant, List<Object> original) {

    /** With the defaults of a rule set. */
    public static Facts of(Dossier dossier, Tables tables) {
        return of(Defaults.applied(dossier, tables));
    }

    /** With the defaults that the fields' definitions state. */
    public static Facts of(Dossier dossier) {
        Facts facts = new Facts(Place.root(dossier), new ArrayList<>(), new ArrayList<>());
        facts.plant.add(dossier);
        facts.plant.add(dossier.ship());
        facts.plant.add(new Design(dossier.ship().type(), dossier.propulsionOrDefault(), dossier.stageOrDefault()));
        Stream.of(
                        dossier.conversion(),
                        dossier.powerTable(),
                        dossier.lngCargo(),
                        dossier.cargoGear(),
                        dossier.speedPower(),
                        dossier.seaTrial())
                .filter(Objects::nonNull)
                .forEach(facts.plant::add);
        facts.each("mainEngines", Engine.class, (at, engine) -> facts.engine(at, true, engine));
        facts.each("auxiliaryEngines", Engine.class, (at, engine) -> facts.engine(at, false, engine));
        facts.each(
                "fuelTanks",
                FuelTank.class,
                (at, tank) -> facts.plant.add(new FuelUse(at, Use.TANK, at.pointer() + "/fuel", tank.fuel(), null)));
        facts.each(
                "boilers",
                Boiler.class,
                (at, boiler) ->
                        facts.plant.add(new FuelUse(at, Use.BOILER, at.pointer() + "/fuel", boiler.fuel(), null)));
        facts.each(
                "customFuels",
                CustomFuel.class,
                (at, fuel) -> facts.plant.add(new CustomFuelEntry(at, fuel.id(), fuel.reason())));
        facts.each(
                "innovativeTechnologies",
                InnovativeTechnology.class,
                (at, device) -> facts.plant.add(new Device(at, device.category(), device.availability())));
        facts.each("loadCases", LoadCase.class, (at, loads) -> facts.plant.add(new OperatingCase(at, loads)));
        for (Place run : facts.root.child("seaTrial").child("points").entries()) {
            facts.plant.add(new TrialRun(run, (SpeedPoint) Objects.requireNonNull(run.item())));
        }
        dossier.acceptedValues()
                .forEach((factor, agreed) -> facts.plant.add(
                        new Accepted(facts.root.child("acceptedValues").child(factor), factor, agreed)));
        dossier.declared().forEach((name, value) -> facts.original.add(new Declared(name, value)));
        facts.types();
        facts.powerTable();
        return facts;
    }

    public Design design() {
        return plant.stream()
                .filter(Design.class::isInstance)
                .map(Design.class::cast)
                .findFirst()
                .orElseThrow();
    }

    /** These facts with another type in the ship's design and particulars. Its list of types stays as stated. */
    public Facts workedAs(ShipType type) {
        Dossier retyped = DossierEdit.with((Dossier) Objects.requireNonNull(root.item()), "/ship/type", type);
        List<Object> changed = new ArrayList<>(plant);
        changed.replaceAll(fact -> fact instanceof Design design
                ? new Design(type, design.propulsion(), design.stage())
                : fact instanceof Ship ? retyped.ship() : fact instanceof Dossier ? retyped : fact);
        return new Facts(root, changed, original);
    }

    private <T> void each(String list, Class<T> type, BiConsumer<Place, T> action) {
        for (Place entry : root.child(list).entries()) {
            action.accept(entry, type.cast(entry.item()));
        }
    }

    private void engine(Place at, boolean main, Engine engine) {
        plant.add(new EngineEntry(at, main, engine));
        plant.add(new FuelUse(at, Use.LIQUID, at.pointer() + "/fuel", engine.fuel(), engine));
        GasMode gas = engine.gasMode();
        if (gas != null) {
            plant.add(new FuelUse(
                    at.keyed(at.key() + ".gas"), Use.GAS, at.pointer() + "/gasMode/fuel", gas.fuel(), engine));
            plant.add(new FuelUse(
                    at.keyed(at.key() + ".pilot"),
                    Use.PILOT,
                    at.pointer() + "/gasMode/pilotFuel",
                    gas.pilotFuel(),
                    engine));
        }
    }

    private void types() {
        Place ship = root.child("ship");
        Place main = ship.child("type");
        List<Place> places = new ArrayList<>(List.of(main));
        places.addAll(ship.child("additionalTypes").entries());
        Set<ShipType> seen = EnumSet.noneOf(ShipType.class);
        for (Place place : places) {
            if (place.item() instanceof ShipType type && seen.add(type)) {
                original.add(new TypeEntry(place.keyed(type.code()), type, place == main));
            }
        }
    }

    private void powerTable() {
        Place loads = root.child("powerTable").child("loads");
        Map<LoadGroup, List<TableRow>> groups = new EnumMap<>(LoadGroup.class);
        for (Place at : loads.entries()) {
            TableRow row = new TableRow(at, (Load) Objects.requireNonNull(at.item()));
            original.add(row);
            LoadGroup group = row.load().group();
            if (group != null) {
                groups.computeIfAbsent(group, key -> new ArrayList<>()).add(row);
            }
        }
        groups.forEach((group, rows) -> original.add(new TableGroup(loads.keyed(group.code()), group, rows)));
    }
}
