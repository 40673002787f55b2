// The gallery's order, and the colors in which it shows each preset. Every preset is in exactly one section.

/** The name of a preset, and its palette. `color=vertex` is added if the third item is true. */
export type GalleryEntry = [preset: string, palette: string, isColoredByVertex?: true];

interface GallerySection {
  title: string;
  entries: GalleryEntry[];
}

/** A preset with a motion added. */
interface MovingExample {
  title: string;
  description: string;
  link: string;
}

export const MOVING_SECTION = 'In motion';

export const MOVING_EXAMPLES: MovingExample[] = [
  {
    title: 'Into the whirlpool',
    description: 'An endless zoom, down the eye of the spiral.',
    link: 'preset=whirlpool&dive=on&palette=glacier',
  },
  {
    title: 'Endless triangle',
    description: 'Zoom in forever, and the same triangles keep coming.',
    link: 'preset=sierpinski&dive=on&palette=gold',
  },
  {
    title: 'Endless fern',
    description: 'Its tip is the whole fern again, a little smaller.',
    link: 'preset=fern&dive=on&palette=aurora',
  },
  {
    title: 'Turning sponge',
    description: 'Watch the tunnels line up as it spins.',
    link: 'preset=sponge&spin=on&palette=sepia',
  },
];

// biome-ignore format: one line for each entry would make the table five times as long.
export const GALLERY_SECTIONS: GallerySection[] = [
  {
    title: 'Showpieces',
    entries: [
      ['galaxy', 'orchid'], ['fern', 'moss'], ['star', 'ember'], ['cathedral', 'gold'], ['icon', 'glacier'],
      ['icosahedral-flake', 'ember', true], ['seahorses', 'aurora'], ['silk', 'sepia'], ['double-cusp', 'orchid', true],
      ['romanesco', 'aurora'], ['halo', 'ember'], ['sponge', 'indigo'],
    ],
  },
  { title: MOVING_SECTION, entries: [['breathing', 'orchid'], ['kaleidoscope', 'ember', true]] },
  {
    title: 'Classics',
    entries: [
      ['sierpinski', 'indigo'], ['carpet', 'gold'], ['pentaflake', 'orchid', true], ['hexaflake', 'glacier'],
      ['vicsek', 'sepia'], ['pentagon', 'ember'], ['hexagon', 'aurora'], ['biased', 'ember'],
      ['tetrahedron', 'indigo', true], ['tall-triangle', 'moss'], ['cantor-dust', 'ink'], ['filled-square', 'glacier', true],
    ],
  },
  {
    title: 'Rules',
    entries: [
      ['hexagon-no-repeat', 'glacier'], ['pentagon-no-repeat', 'aurora'], ['square-lace', 'sepia'], ['rose-window', 'ember', true],
      ['brooch', 'gold'], ['frost', 'glacier'], ['hexagon-web', 'orchid'], ['knotwork', 'moss'], ['tartan', 'ember'],
      ['square-no-repeat', 'indigo'], ['square-no-next', 'aurora', true], ['t-square', 'ink'], ['no-diagonal', 'orchid'],
      ['triangle-no-repeat', 'ink'], ['diagonals', 'indigo', true],
    ],
  },
  {
    title: 'Stranger jumps',
    entries: [
      ['whirlpool', 'glacier'], ['starfish', 'ember'], ['pinwheel', 'orchid', true], ['star-of-stars', 'gold'],
      ['overshoot', 'moss'], ['pentagram', 'ember'], ['doily', 'sepia'], ['comet-trails', 'glacier'], ['fireworks', 'ember', true],
    ],
  },
  {
    title: 'Holes',
    entries: [
      ['keyhole', 'gold'], ['rosette', 'orchid'], ['four-holes', 'sepia'], ['stencil', 'indigo'], ['ice-crystal', 'glacier'],
      ['snow-crystal', 'indigo'], ['perforated', 'ember'],
    ],
  },
  {
    title: 'Maps and Julia sets',
    entries: [
      ['dragon', 'ember', true], ['tree', 'moss'], ['thorn-dragon', 'aurora'], ['levy', 'sepia'], ['koch', 'indigo'],
      ['julia', 'orchid'], ['dendrite', 'gold'],
    ],
  },
  {
    title: 'Formulas',
    entries: [
      ['icon-wheel', 'gold'], ['jellyfish', 'orchid'], ['stride', 'ember'], ['holly', 'moss'], ['crown', 'gold'],
      ['wreath', 'aurora'], ['ripples', 'glacier'], ['rings', 'ember'], ['cauliflower', 'sepia'], ['two-rabbits', 'orchid'],
    ],
  },
  {
    title: 'Circles',
    entries: [
      ['gasket', 'indigo'], ['compass-rose', 'gold'], ['porthole', 'glacier'], ['spirals', 'ember'], ['tendrils', 'aurora'],
      ['necklace', 'orchid', true], ['mirror-dust', 'ink'], ['pearl-strip', 'sepia'],
    ],
  },
  {
    title: '3D',
    entries: [
      ['pyramid', 'gold'], ['dodecahedral-flake', 'orchid'], ['jerusalem-cube', 'sepia'], ['coral', 'ember'],
      ['crystal-xray', 'glacier'], ['octahedron', 'indigo', true], ['stella-octangula', 'aurora', true],
      ['square-pyramid', 'sepia'], ['frond', 'aurora'], ['acacia', 'moss'],
    ],
  },
  {
    title: 'Sequences',
    entries: [
      ['made-up-dna', 'aurora'], ['prime-digits', 'ember'], ['poor-generator', 'sepia'], ['logistic-map', 'indigo'],
      ['fixed-cycle', 'ink'],
    ],
  },
];
