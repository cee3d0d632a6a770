package io.github.unhinge.document;

import static io.github.unhinge.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.inspect.pick.Pick;
import io.github.unhinge.inspect.pick.Picker;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.testing.Scenes;
import io.github.unhinge.view.Inspection;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.workspace.Workspace;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssemblyTest {
    private static final Body CUBE = new Body(Models.mesh(Models.cube()));

    /** Cubes of side 2, whose centres are at x = 0, 2, 4 and 6. */
    private static final Model ROW = Models.of(
            "row.glb",
            UpAxis.Y,
            List.of(
                    Node.group("Arm", List.of(cube("Pin", 0), cube("Pin", 2))),
                    Node.group("Arm", List.of(cube("Pin", 4), cube("in/out[2]", 6)))));

    private static Node cube(String name, double x) {
        return Node.of(name, CUBE).transformed(Transform.IDENTITY.shifted(new Vec3(x, 0, 0)));
    }

    private static String places(Stream<Instance> instances) {
        return instances.map(each -> "" + Math.round(each.box().centre().x())).collect(Collectors.joining(" "));
    }

    @Test
    void eachPartHasAPathOfItsOwnThoughNamesRepeatOrHoldSlashes() {
        Assembly assembly = Models.assembly(ROW);
        assertThat(assembly.parts())
                .extracting(Part::path)
                .containsExactly(
                        "/row.glb",
                        "/row.glb/Arm",
                        "/row.glb/Arm/Pin",
                        "/row.glb/Arm/Pin[2]",
                        "/row.glb/Arm[2]",
                        "/row.glb/Arm[2]/Pin",
                        "/row.glb/Arm[2]/in%2Fout%5B2]");
        assertThat(assembly.parts())
                .allSatisfy(
                        part -> assertThat(assembly.index().atPath(part.path())).contains(part));
    }

    @Test
    void namesThatLookLikeNumberedOrEscapedStepsDoNotClash() {
        Assembly assembly = Models.assembly(Models.of(
                "a.glb",
                UpAxis.Y,
                Stream.of("a", "a", "a[2]", "a%5B2]", "/", "%2F", "", "")
                        .map(name -> cube(name, 0))
                        .toList()));
        assertThat(assembly.parts())
                .allSatisfy(
                        part -> assertThat(assembly.index().atPath(part.path())).contains(part));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    hide Pin                                   | 6
    hide Arm                                   | ''
    hide "in/out[2]"                           | 0 2 4
    hide /row.glb/Arm/Pin[2]                   | 0 4 6
    hide /row.glb/Arm                          | 4 6
    hide /row.glb; show /row.glb/Arm[2]/Pin    | 4
    hide Pin; show /row.glb/Arm                | 0 2 6
    isolate /row.glb/Arm[2]                    | 4 6
    isolate /row.glb/Arm[2]; hide Pin          | 6
    hide Pin; isolate Pin                      | 0 2 4
    isolate Pin; show                          | 0 2 4 6
    hide Pin; hide Arm; undo                   | 6
    hide Pin; reset-parts                      | 0 2 4 6
    """)
    void aNameMeansEveryNodeSoNamedAndAPathOneNodeWithItsChildren(String moves, String shown) {
        assertThat(places(Models.after(ROW, moves).instances().stream())).isEqualTo(shown);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hide Leg",
                "isolate /row.glb/Arm[3]",
                "see-through /row.glb/Pin",
                "frame -part Leg",
                "explode -1"
            })
    void anImpossibleMoveIsRefused(String move) {
        assertThatThrownBy(() -> Models.after(ROW, move)).isInstanceOf(RefusedException.class);
    }

    @Test
    void aSeeThroughPartStaysShownUntilItIsMadeOpaque() {
        VisibleGeometry visible = Models.after(ROW, "see-through Pin; opaque /row.glb/Arm/Pin");
        assertThat(visible.instances()).hasSize(4);
        assertThat(places(visible.instances().stream().filter(visible::isSeeThrough)))
                .isEqualTo("2 4");
    }

    @Test
    void framingAPartGivesTheViewOfThatPartAlone() {
        Camera framed =
                Models.workspace(ROW, "frame -part /row.glb/Arm[2]").state().camera();
        assertClose(framed.pivot(), 5, 0, 0);
        assertClose(
                framed,
                Models.workspace(Models.box(new Vec3(3, -1, -1), new Vec3(7, 1, 1)), "frame")
                        .state()
                        .camera(),
                1e-9);
    }

    @Property(seed = "155", tries = 40)
    void atAnExplosionOfOneNoTwoBoxesTouch(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        List<Node> nodes = IntStream.range(0, 2 + random.below(20))
                .mapToObj(i -> cube("part", 0)
                        .transformed(Transform.of(new Matrix4d()
                                .translation((random.coin() ? Vec3.ZERO : random.point(3)).toJoml())
                                .scale(random.between(0.1, 3), random.between(0.1, 3), random.between(0.1, 3)))))
                .toList();
        VisibleGeometry visible = Models.after(Models.of("a.glb", UpAxis.Y, nodes), "explode 1");
        List<Box> boxes = visible.instances().stream().map(visible::shownBox).toList();
        for (int i = 0; i < boxes.size(); i++) {
            assertThat(boxes.subList(0, i)).noneMatch(boxes.get(i)::touches);
        }
    }

    @Test
    void anExplosionOfZeroIsTheAssembledModel() {
        VisibleGeometry visible = Models.after(ROW, "explode 1; explode 0");
        assertThat(visible.instances())
                .allSatisfy(each -> assertThat(visible.shownBox(each)).isEqualTo(each.box()));
    }

    @Test
    void aCornerIsPickedWhereItIsShownAndReportedWhereItIsAssembled() {
        Scene scene = Scenes.bare(ROW, "explode 1; projection parallel; view front; frame", RenderOptions.DEFAULT);
        VisibleGeometry visible = scene.visibleGeometry();
        Instance last = visible.instances().get(3);
        Vec3 shown = visible.shownBox(last).max();
        assertThat(shown.x()).isGreaterThan(8);
        Pick pick = new Picker(visible, scene.camtrans(), scene.camtrans().toPixel(shown))
                .pick(Picker.DrawnEdges.ALL, true)
                .orElseThrow();
        assertClose(pick.point(), 7, 1, 1);
        assertThat(pick.instance()).isEqualTo(last);
    }

    @Test
    void aSectionOfAnExplodedModelIsThatOfTheAssembledOne() {
        assertThat(Models.after(ROW, "explode 1; section x -at 0.5").section().area())
                .isCloseTo(4, within(1e-9));
        assertThat(Models.after(ROW, "explode 1; section z -at 0").section().area())
                .isCloseTo(16, within(1e-9));
        assertThat(Models.after(ROW, "explode 1; section z -at 0; hide /row.glb/Arm")
                        .section()
                        .area())
                .isCloseTo(8, within(1e-9));
    }

    @Test
    void askingWhatAnotherEntryShowsLeavesTheLiveGeometryAlone() {
        Workspace workspace = Models.workspace(ROW, "section z -at 0");
        Inspection live = workspace.state().inspection();
        VisibleGeometry before = workspace.inspector().visible(live.visibility());
        workspace
                .inspector()
                .visible(live.withParts(PartFilter.NONE.with(List.of("Pin"), true))
                        .visibility())
                .section();
        assertThat(workspace.inspector().visible(live.visibility())).isSameAs(before);
    }
}
