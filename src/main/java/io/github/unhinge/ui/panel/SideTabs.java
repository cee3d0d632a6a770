package io.github.unhinge.ui.panel;

import static io.github.unhinge.ui.widget.Components.named;

import com.formdev.flatlaf.FlatClientProperties;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.file.SettingsSaver;
import io.github.unhinge.ui.state.Tool;
import io.github.unhinge.ui.widget.Components;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.setting.Setting;
import io.github.unhinge.view.setting.SettingType;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.util.Arrays;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;

/** The tabs at the top of the side column. Each is built when it is first shown, and the one in front is remembered. */
public final class SideTabs extends JTabbedPane {
    private enum Tab {
        CAMERA("The camera's position, orientation and lens"),
        MODEL("The size, unit and health of the model or the selection"),

        PIPELINE("How the camera's matrices transform the model, step by step");

        private final String tip;

        Tab(String tip) {
            this.tip = tip;
        }
    }

    private static final List<Tab> TABS = List.of(Tab.values());

    /** The Pipeline tab is not among its values, since a workspace says whether that is in front. */
    private static final Setting<Tab> REMEMBERED = new Setting<>(
            "side-tab",
            SettingType.keyword(Tab.class),
            Tab.CAMERA,
            Setting.requiring(tab -> tab != Tab.PIPELINE, "the Pipeline tab is not remembered"));

    private final PanelContext context;
    private final SettingsSaver settings;
    private final Runnable unfold;

    private Tool tool = Tool.TUMBLE;

    /** {@code unfold} makes these tabs visible. */
    public SideTabs(PanelContext context, SettingsSaver settings, Runnable unfold) {
        this.unfold = unfold;
        this.settings = settings;
        this.context = context;
        named(this, "Panels", "Panels");
        // Tight tabs that share the spare room stay in one row with a wider font.
        putClientProperty(FlatClientProperties.STYLE, "tabInsets: 4,3,4,3; tabAreaAlignment: fill");
        for (Tab tab : TABS) {
            addTab(Keywords.title(tab), null, new TabPage(), tab.tip);
        }
        select(
                context.state().workbench().display().stage() == null
                        ? settings.current().get(REMEMBERED)
                        : Tab.PIPELINE);
        addChangeListener(event -> enter());
        enter();

        context.actions().bind(ActionId.UNITS, () -> reveal(Tab.MODEL));
        context.actions().bind(ActionId.SHIFT_LENS, () -> {
            context.state().toolbox().setShiftsLens(true);
            reveal(Tab.CAMERA);
        });

        Components.leaveFocusOnClick(this, context::focusPanes);
        context.state().changes().watch(this::follow);
    }

    /** Asks for the height of the tab in front, so that a short one leaves its room to the history. */
    @Override
    public Dimension getPreferredSize() {
        Dimension all = super.getPreferredSize();
        int tallest = Arrays.stream(getComponents())
                .filter(TabPage.class::isInstance)
                .mapToInt(page -> page.getPreferredSize().height)
                .max()
                .orElse(0);
        return new Dimension(
                all.width, all.height - tallest + getSelectedComponent().getPreferredSize().height);
    }

    private Tab selected() {
        return TABS.get(getSelectedIndex());
    }

    /** The keyboard focus stays with the panes, and does not go to a control of the tab. */
    private void select(Tab tab) {
        if (tab != selected()) {
            context.focusPanes();
            setSelectedIndex(TABS.indexOf(tab));
            EventQueue.invokeLater(context::focusPanes);
        }
    }

    private void reveal(Tab tab) {
        unfold.run();
        select(tab);
    }

    /** The orthographic panes show a stage exactly while the Pipeline tab is selected. */
    private void enter() {
        TabPage page = (TabPage) getSelectedComponent();
        if (page.getViewport().getView() == null) {
            page.setViewportView(
                    switch (selected()) {
                        case CAMERA -> new CameraPanel(context);
                        case MODEL -> new ModelPanel(context);

                        case PIPELINE -> new PipelinePanel(context);
                    });
        }
        boolean pipeline = selected() == Tab.PIPELINE;
        if (!pipeline && selected() != settings.current().get(REMEMBERED)) {
            settings.set(REMEMBERED, selected());
        }
        if (pipeline != (context.state().workbench().display().stage() != null)) {
            context.state()
                    .workbench()
                    .changeDisplay(display -> display.with(DisplaySettings.CLOSE_STAGES, true)
                            .withStage(pipeline ? Double.valueOf(0) : null));
        }
        revalidate();
    }

    private void follow() {
        DisplaySettings display = context.state().workbench().display();
        Tool chosen = context.state().toolbox().tool();
        boolean newTool = chosen != tool;
        tool = chosen;
        if (newTool && tool.isForPictures()) {
            select(Tab.CAMERA);
        } else if (display.stage() != null && selected() != Tab.PIPELINE) {
            reveal(Tab.PIPELINE);
        } else if (display.stage() == null && selected() == Tab.PIPELINE) {
            select(settings.current().get(REMEMBERED));
        }
    }

    /** Scrolls a form if the window is too short for it. */
    private static final class TabPage extends JScrollPane {
        TabPage() {
            super(VERTICAL_SCROLLBAR_AS_NEEDED, HORIZONTAL_SCROLLBAR_NEVER);
            setBorder(BorderFactory.createEmptyBorder());
        }

        /** A form that grows must lay the tabs out again, so that they grow too. */
        @Override
        public boolean isValidateRoot() {
            return false;
        }
    }
}
