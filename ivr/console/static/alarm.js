// The sounds: each when its alarm begins, and again for as long as it lasts.

const REPEAT_MS = 20000;
const REMIND_MS = 60000;
const EMERGENCY = [880, 660, 880];
const REMINDER = [520, 390];
const button = document.getElementById("sound");
const audio = button && new AudioContext();
const isMuted = () => sessionStorage.muted === "yes";

function showState() {
  // Browsers stay silent until somebody has used the page.
  const blocked = audio.state !== "running";
  button.textContent = isMuted() ? "Sound is off" : blocked ? "Turn sound on" : "Sound is on";
  button.classList.toggle("silent", isMuted() || blocked);
  button.hidden = false;
}

function sound(pitches) {
  if (isMuted() || audio.state !== "running") return;
  sessionStorage.sounded = Date.now();
  pitches.forEach((pitch, number) => {
    const at = audio.currentTime + number * 0.22;
    const tone = new OscillatorNode(audio, { frequency: pitch });
    const volume = new GainNode(audio, { gain: 0 });
    volume.gain.setTargetAtTime(0.25, at, 0.01);
    volume.gain.setTargetAtTime(0, at + 0.15, 0.02);
    tone.connect(volume).connect(audio.destination);
    tone.start(at);
    tone.stop(at + 0.3);
  });
}

function soundEmergencies() {
  const waiting = document.getElementById("strip").dataset.emergencies;
  const known = sessionStorage.emergencies ?? "";
  const isNew = waiting.split(" ").some((sid) => !known.includes(sid));
  sessionStorage.emergencies = waiting;
  if (isNew) document.getElementById("announce").textContent = `An emergency is waiting, at ${new Date().toLocaleTimeString()}`;
  if (isNew || (waiting && Date.now() - (sessionStorage.sounded ?? 0) > REPEAT_MS)) sound(EMERGENCY);
  document.title = (waiting ? "▲ Emergency · " : "") + document.title.replace("▲ Emergency · ", "");
}

// However many lesser alarms there are, they share one sound a minute, and give way to an emergency's.
function soundReminder() {
  const alarms = [...document.querySelectorAll("[data-sounds]")].map((alarm) => alarm.id);
  const isNew = alarms.some((id) => !(sessionStorage.alarms ?? "").includes(id));
  const quiet = Date.now() - (sessionStorage.sounded ?? 0);
  sessionStorage.alarms = alarms;
  if (alarms.length && quiet > (isNew ? REPEAT_MS : REMIND_MS)) sound(REMINDER);
}

export function soundAlarms() {
  soundEmergencies();
  soundReminder();
}

if (button) {
  audio.onstatechange = showState;
  button.addEventListener("click", async () => {
    sessionStorage.muted = button.classList.contains("silent") ? "no" : "yes";
    showState();
    await audio.resume();
    sound(EMERGENCY);
  });
  for (const kind of ["click", "keyup"]) document.addEventListener(kind, () => audio.resume());
  showState();
}
