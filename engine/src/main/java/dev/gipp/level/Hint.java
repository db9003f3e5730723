package dev.gipp.level;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Words that designers use in the names of things, in some common languages.  */
public enum Hint {
    WATER(
            "water ocean sea lake river pond lava agua mar lago rio eau mer lac riviere wasser meer fluss acqua mare fiume woda voda vatten vesi вода море озеро река",
            "水 海 湖 川 河 물 바다"),
    FOLIAGE(
            "foliage leaf leaves grass bush shrub fern plant flower ivy vine weed reed hoja hierba pasto arbusto planta flor feuille feuillage herbe buisson blatt blatter laub gras busch pflanze foglia foglie erba folha grama трава листва лист листья куст",
            "葉 叶 草 花 잎 풀"),
    DECAL(
            "decal splat splatter stain graffiti cobweb shadow lightshaft godray lightbeam fog mist smoke fx vfx calcomania aufkleber декаль",
            "デカール 贴花 데칼"),
    CHARACTER(
            "character mannequin npc enemy sk skm manny quinn personaje personnage charakter personaggio personagem персонаж",
            "キャラ 角色 캐릭터"),
    DOOR("door gate puerta porte tur tor porta porton deur drzwi dorr ovi дверь ворота", "扉 ドア 门 門 문"),
    /** What surrounds a door, and stays when it opens. */
    DOOR_FRAME("frame doorframe jamb wall marco cadre rahmen", "枠 框"),
    /** What people walk under. */
    COVER(
            "roof ceiling canopy awning bridge overpass deck pier jetty dock tejado techo puente toit plafond pont dach decke brucke tetto ponte telhado крыша мост",
            "屋根 屋顶 橋 桥 지붕"),
    /** What can be seen through, and stops a player all the same. */
    BARRIER(
            "glass window pane fence grate grating grid grille railing rail chain bars net floor wall vidrio cristal ventana verre glas fenster vetro стекло",
            "ガラス 玻璃");

    /** Between words: anything but a letter, and a capital that starts one. */
    private static final Pattern BREAK =
            Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");

    private final Pattern words;
    private final Pattern unspaced;

    /** The second list is for scripts that put no spaces between words. */
    Hint(String words, String unspaced) {
        this.words = Pattern.compile(" (?:" + words.replace(' ', '|') + ")(?:s|es)? ");
        this.unspaced = Pattern.compile(unspaced.replace(' ', '|'));
    }

    public boolean isIn(String name) {
        String plain = Normalizer.normalize(
                ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFD)).replaceAll(""), Normalizer.Form.NFC);
        return words.matcher(" " + BREAK.matcher(plain).replaceAll(" ").toLowerCase(Locale.ROOT) + " ")
                        .find()
                || unspaced.matcher(name).find();
    }
}
