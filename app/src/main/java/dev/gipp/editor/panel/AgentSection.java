package dev.gipp.editor.panel;

import dev.gipp.document.AgentProfile;
import dev.gipp.document.NumberSetting;
import dev.gipp.document.Profiles;
import dev.gipp.document.Project;
import dev.gipp.document.preset.AgentPreset;
import dev.gipp.editor.control.ItemMenu;
import dev.gipp.editor.control.SliderField;
import dev.gipp.editor.control.ValueField;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.EditorModel;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;

/** The controller of agent.fxml: the agent profiles, and the values of the active one. */
public final class AgentSection {
    private final EditorModel model;
    private boolean showing;

    @FXML
    private ComboBox<String> profiles;

    @FXML
    private Button removeProfile;

    @FXML
    private ValueField profileName;

    @FXML
    private MenuButton presets;

    @FXML
    private VBox numbers;

    @FXML
    private SliderField speed;

    public AgentSection(Editor editor) {
        this.model = editor.model();
    }

    @FXML
    void initialize() {
        SettingRows.fill(numbers, NumberSetting.Section.AGENT, model);
        Stream.of(AgentPreset.values())
                .forEach(preset -> presets.getItems()
                        .add(ItemMenu.item(
                                preset.title() + "'s Default Character",
                                () -> model.edit("Apply Preset", preset::applyTo))));
        speed.onEdit(value ->
                editProfile("Change Speed", profile -> new AgentProfile(profile.name(), profile.agent(), value)));
        profileName.onText(name -> model.edit("Rename Profile", project -> project.renamingProfile(name)));
        profiles.valueProperty().addListener((unused, before, name) -> {
            if (!showing && name != null) {
                model.edit(
                        "Choose Profile",
                        project -> project.withProfiles(project.profiles().choosing(name)));
            }
        });
        Editor.on(this::show, model.board(), model.imported());
    }

    private void editProfile(String label, UnaryOperator<AgentProfile> change) {
        model.edit(
                label,
                project -> project.withProfiles(project.profiles()
                        .replacing(change.apply(project.profiles().active()))));
    }

    @FXML
    void addProfile() {
        model.edit(
                "Add Profile",
                project -> project.withProfiles(project.profiles().withCopyOfActive()));
        profileName.requestFocus();
        profileName.selectAll();
    }

    @FXML
    void removeProfile() {
        model.edit("Remove Profile", Project::removingProfile);
    }

    private void show() {
        Profiles all = model.project().profiles();
        List<String> names = all.all().stream().map(AgentProfile::name).toList();
        showing = true;
        if (!names.equals(profiles.getItems())) {
            profiles.getItems().setAll(names);
        }
        profiles.setValue(all.active().name());
        showing = false;
        presets.setDisable(model.isBaked());
        removeProfile.setDisable(names.size() == 1);
        profileName.showText(all.active().name());

        speed.show(all.active().speed());
    }
}
