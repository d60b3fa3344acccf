/** The documented methods of a loader's data generation, and no others. `Run` prints what a provider adds, as JSON. */
export function standInsFor(apiPackage: string, outputType: string, hasHelper: boolean, provider: string) {
  const folder = apiPackage.replaceAll('.', '/');
  return {
    [`net/minecraft/data/${outputType}.java`]: `package net.minecraft.data; public class ${outputType} {}`,
    ...(hasHelper && {
      [`${folder}/ExistingFileHelper.java`]: `package ${apiPackage}; public class ExistingFileHelper {}`,
    }),
    [`${folder}/SoundDefinition.java`]: String.raw`package ${apiPackage};
      import java.util.*;
      public class SoundDefinition {
        public enum SoundType { SOUND, EVENT }
        final List<String> sounds = new ArrayList<>();
        String settings = "";
        static String quoted(String text) {
          StringBuilder json = new StringBuilder("\"");
          for (char unit : text.toCharArray()) json.append(String.format("\\u%04x", (int) unit));
          return json + "\"";
        }
        public SoundDefinition replace(boolean value) { settings += ",\"replace\":" + value; return this; }
        public SoundDefinition subtitle(String key) { settings += ",\"subtitle\":" + quoted(key); return this; }
        public SoundDefinition with(Sound... more) { for (Sound one : more) sounds.add(one.json + "}"); return this; }
        public static class Sound {
          String json;
          Sound(String name) { json = "{\"name\":" + quoted(name); }
          Sound set(String key, Object value) { json += ",\"" + key + "\":" + value; return this; }
          public Sound volume(double value) { return set("volume", value); }
          public Sound volume(float value) { return set("volume", value); }
          public Sound pitch(double value) { return set("pitch", value); }
          public Sound pitch(float value) { return set("pitch", value); }
          public Sound weight(int value) { return set("weight", value); }
          public Sound stream() { return set("stream", true); }
          public Sound preload() { return set("preload", true); }
          public Sound attenuationDistance(int value) { return set("attenuation_distance", value); }
        }
      }`,
    [`${folder}/SoundDefinitionsProvider.java`]: String.raw`package ${apiPackage};
      import java.util.*;
      public abstract class SoundDefinitionsProvider {
        public final List<String> events = new ArrayList<>();
        protected SoundDefinitionsProvider(
          net.minecraft.data.${outputType} output, String modId${hasHelper ? ', ExistingFileHelper helper' : ''}) {}
        public abstract void registerSounds();
        protected static SoundDefinition definition() { return new SoundDefinition(); }
        protected static SoundDefinition.Sound sound(String name) { return new SoundDefinition.Sound(name); }
        protected static SoundDefinition.Sound sound(String name, SoundDefinition.SoundType type) {
          return type == SoundDefinition.SoundType.EVENT ? sound(name).set("type", "\"event\"") : sound(name);
        }
        protected void add(String key, SoundDefinition event) {
          events.add(SoundDefinition.quoted(key) + ":{\"sounds\":" + event.sounds + event.settings + "}");
        }
      }`,
    'Run.java': `public class Run {
        public static void main(String[] arguments) {
          ${provider} provider = new ${provider}(null${hasHelper ? ', null' : ''});
          provider.registerSounds();
          System.out.print("{" + String.join(",", provider.events) + "}");
        }
      }`,
  };
}
