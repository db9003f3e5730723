package dev.gipp.editor.panel;

import dev.gipp.document.AgentProfile;
import dev.gipp.document.Profiles;
import dev.gipp.document.Project;
import dev.gipp.editor.control.SliderField;
import dev.gipp.editor.control.ValueField;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.EditorModel;
import dev.gipp.navmap.Agent;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;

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
    private SliderField radius;

    @FXML
    private SliderField height;

    @FXML
    private SliderField step;

    @FXML
    private SliderField speed;

    public AgentSection(Editor editor) {
        this.model = editor.model();
    }

    @FXML
    void initialize() {
        radius.onEdit(value -> editAgent("Change Radius", agent -> new Agent(value, agent.height(), agent.step())));
        height.onEdit(value -> editAgent("Change Height", agent -> new Agent(agent.radius(), value, agent.step())));
        step.onEdit(value -> editAgent("Change Step", agent -> new Agent(agent.radius(), agent.height(), value)));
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

    private void editAgent(String label, UnaryOperator<Agent> change) {
        editProfile(label, profile -> profile.withAgent(change.apply(profile.agent())));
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
        removeProfile.setDisable(names.size() == 1);
        profileName.showText(all.active().name());
        radius.show(all.active().agent().radius());
        height.show(all.active().agent().height());
        step.show(all.active().agent().step());
        speed.show(all.active().speed());
        Stream.of(radius, height, step).forEach(field -> field.setDisable(model.isBaked()));
    }
}
