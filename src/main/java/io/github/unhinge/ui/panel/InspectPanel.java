package io.github.unhinge.ui.panel;

/** Styles, the section and the measurements. */
final class InspectPanel extends Form {
    InspectPanel(PanelContext desk) {
        super(desk, "insets 10 12 10 12, wrap", "[0:0,grow,fill]");
        add(new SectionForm(desk));
        add(new MeasurementsForm(desk));
        add(new StyleForm(desk));
    }
}
