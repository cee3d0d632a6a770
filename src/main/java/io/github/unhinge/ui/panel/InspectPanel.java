package io.github.unhinge.ui.panel;

/** Styles, the section and the measurements. */
final class InspectPanel extends Form {
    InspectPanel(PanelContext context) {
        super(context, "insets 10 12 10 12, wrap", "[0:0,grow,fill]");
        add(new SectionForm(context));
        add(new MeasurementsForm(context), "growy, pushy");
        add(new StyleForm(context));
    }
}
