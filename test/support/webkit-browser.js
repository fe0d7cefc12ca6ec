// A WebKitGTK browser that runs extensions' content scripts as Safari does, each extension in an isolated world. It runs
// in GJS, and WebKitWebDriver drives it. Its arguments are a profile folder, and the features to switch on.
/* global ARGV */
import GLib from 'gi://GLib';
import Gtk from 'gi://Gtk?version=3.0';
import WebKit from 'gi://WebKit2?version=4.1';

const [profile, ...features] = ARGV;

const read = (path) => new TextDecoder().decode(GLib.file_get_contents(path)[1]);

/** WebKitGTK has no extension API, so this stands in for it. */
const apiOf = (id) => `globalThis.browser = globalThis.chrome = {
  runtime: { id: '${id}', getURL: (path) => 'safari-web-extension://${id}/' + path },
};`;

/** A pattern names no port. */
const matches = (pattern, url) =>
  GLib.pattern_match_simple(pattern.replace('?', '\n'), url.replace(/:\d+/, '').replace('?', '\n'));

/** A test installs hundreds of scripts, so a view is given only those for the address that it is about to load. */
function addScripts(manager, url) {
  const { ALL_FRAMES, TOP_FRAME } = WebKit.UserContentInjectedFrames;
  const { START, END } = WebKit.UserScriptInjectionTime;
  for (const [id, folder] of Object.entries(JSON.parse(read(`${profile}/extensions.json`)))) {
    const add = (source, frames, time) => {
      // A popup's first, blank document would get its opener's scripts.
      const addresses = frames === TOP_FRAME ? ['http://*/*'] : null;
      manager.add_script(WebKit.UserScript.new_for_world(source, frames, time, id, addresses, null));
    };
    const { content_scripts: all = [] } = JSON.parse(read(`${folder}/manifest.json`));
    const scripts = all.filter((script) => script.matches.some((pattern) => matches(pattern, url)));
    if (scripts.length > 0) add(apiOf(id), TOP_FRAME, START);
    for (const { js, all_frames: inAllFrames, run_at: time } of scripts) {
      for (const file of js)
        add(read(`${folder}/${file}`), inAllFrames ? ALL_FRAMES : TOP_FRAME, time === 'document_start' ? START : END);
    }
  }
}

Gtk.init(null);

const settings = new WebKit.Settings({
  enable_write_console_messages_to_stdout: true,
  enable_page_cache: false,
  javascript_can_open_windows_automatically: true,
});
const allFeatures = WebKit.Settings.get_all_features();
for (let i = 0; i < allFeatures.get_length(); i++) {
  const feature = allFeatures.get(i);
  if (features.includes(feature.get_identifier())) settings.set_feature_enabled(feature, true);
}

// An ephemeral one would print no console messages.
const data = new WebKit.WebsiteDataManager({ base_data_directory: profile, base_cache_directory: profile });
const context = new WebKit.WebContext({ website_data_manager: data });
context.set_automation_allowed(true);

function openView(properties) {
  const manager = new WebKit.UserContentManager();
  const view = new WebKit.WebView({ ...properties, settings, user_content_manager: manager });
  const frame = new Gtk.Window({ child: view, default_width: 800, default_height: 600 });
  view.connect('load-changed', (_, event) => event === WebKit.LoadEvent.STARTED && manager.remove_all_scripts());
  view.connect('decide-policy', (_, decision) => {
    if (decision.is_main_frame_main_resource?.()) addScripts(manager, decision.get_response().get_uri());
    return false;
  });
  view.connect('create', () => openView({ related_view: view }));
  view.connect('close', () => frame.destroy());
  frame.show_all();
  frame.present();
  view.grab_focus();
  return view;
}

let session;
context.connect('automation-started', (_, started) => {
  session = started;
  const info = new WebKit.ApplicationInfo();
  info.set_name('WebKitGTK');
  info.set_version(WebKit.get_major_version(), WebKit.get_minor_version(), WebKit.get_micro_version());
  session.set_application_info(info);
  session.connect('create-web-view', () => openView({ web_context: context, is_controlled_by_automation: true }));
  session.connect('will-close', () => Gtk.main_quit());
});
Gtk.main();
