import blues from "../../examples/charts/back-porch.cho";
import standard from "../../examples/charts/lanterns.txt";
import waltz from "../../examples/charts/slow-tram.txt";

const songSheet = `title: Kettle Song

[Verse]
G              Em
Morning on the window,
C            D7
kettle on the flame,
G         B7        Em
someone in the garden
Am7        D7     G
calling out your name.

[Chorus]
C         Cm
Stay a little longer,
G         E7
let the coffee cool;
A7       D7       G
time is nobody's rule.
`;

export const examples = [
  { name: "A standard", text: standard },
  { name: "A minor waltz", text: waltz },
  { name: "A blues, in ChordPro", text: blues },
  { name: "A song sheet", text: songSheet },
];
