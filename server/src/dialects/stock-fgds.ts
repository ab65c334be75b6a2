/** The FGDs that come with a game or a level editor. An add-on includes one, and has no copy of it. */

/** By what ships them. Each name completes "It comes with ...". */
// prettier-ignore
const FILES_BY_OWNER: Record<string, string> = {
  'each Source and Source 2 game': 'base',
  'Half-Life 2 and the games that build on it': 'halflife2',
  'Half-Life 2: Deathmatch': 'hl2mp',
  'Half-Life: Source': 'halflifesource hl1',
  'the Source SDK': 'sdk',
  'Counter-Strike: Source': 'cstrike',
  'Counter-Strike: Global Offensive and Counter-Strike 2': 'csgo',
  'Day of Defeat': 'dod',
  'Team Fortress 2': 'tf tf2',
  'Team Fortress 2 Classic': 'tf2c tf2c_base',
  Portal: 'portal',
  'Portal 2': 'portal2',
  'Portal 2: Community Edition': 'p2ce',
  'Momentum Mod': 'momentum',
  'Left 4 Dead': 'left4dead',
  'Left 4 Dead 2': 'left4dead2',
  'Alien Swarm': 'swarm swarmbase',
  "Garry's Mod": 'garrysmod ttt',
  'Black Mesa': 'bms',
  Insurgency: 'insurgency',
  Synergy: 'synergy',
  'No More Room in Hell': 'nmrih',
  'Half-Life: Alyx': 'hlvr',
  'Dota 2': 'dota',
  'each Source 2 game': `ai_basenpc lights_base markup_volumes models_base models_base_breakables
    models_gamedata postprocessing vdata_base`,
  'Half-Life and its level editors': 'halflife half-life',
  'Half-Life: Opposing Force': 'halflife-op4 opposing-force',
  'Half-Life: Blue Shift': 'bshift',
  'Counter-Strike': 'halflife-cs counter-strike',
  'Team Fortress Classic': 'tfc',
  'Deathmatch Classic': 'dmc',
  'Sven Co-op': 'sven-coop',
  "GoldSrc's compile tools": 'zhlt sdhlt',
  'Hammer++': 'hammerplusplus_fgd',
  'TrenchBroom and J.A.C.K.': 'quake quake2 hexen2',
  'J.A.C.K.': 'quake3',
  TrenchBroom: 'quoth2 rubicon2 teamfortress heretic2 kingpin wrath quetoo dday pball2',
};

/** For a file name in any letter case: the game or editor that has an FGD of that name. */
export function ownerOfStockFgd(fileName: string): string | undefined {
  const stem = fileName.toLowerCase().replace(/\.fgd$/, '');
  return Object.entries(FILES_BY_OWNER).find(([, stems]) => stems.split(/\s+/).includes(stem))?.[0];
}
