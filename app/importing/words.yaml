# Patterns that are looked for in names, whatever the letter case. In each list the first that is found decides.
materials:
  - [finishes, "screed|gef(ä|ae|a)lle|afschot|blinding|sauberkeit|magerbeton|estrich|dekvloer|chape|topping|insul|d[aä]e?mm|isol|plaster|putz|gips|gyps|paint|render|tile|marble|parquet|membran|proofing|folie|asphalt|bitum|spouw|\\bair\\b"]
  - [finishes, "foam|schuim|schaum|mousse|\\bpav(er|ing|é)|pflaster|de pente|pendiente|to falls|aufbeton|ausgleich|druklaag|uitvul|overlay|levell?ing|\\bfill(ing)?\\b|f(ü|ue)llbeton|\\blean\\b|maigre|propret[eé]|terrazzo|\\bfinish"]
  - [masonry, "masonry|\\bcmu\\b|brick|block|mauer|ziegel|kalk|metsel|ma[cç]onn|aerated|poren|cellenbeton|gasbeton"]
  - [lightweight concrete, "light.?weight|leichtbeton|lichtbeton|\\blc ?\\d\\d"]
  - [concrete, "concret|b[eé]ton|hormig|calcestruzzo|\\bstb\\b|\\brc\\b|\\bc ?\\d\\d/\\d\\d"]
  - [steel, "steel|stahl|staal|stalen|acier|acero|acciaio|metal|alumin|zink|\\bs ?(235|275|355|460)\\b|\\b(he[abm]?|ipe|[rsc]hs|hss|u[bc]) ?\\d"]
  - [timber, "timber|wood|hout|holz|\\bbois|madera|legno|glulam|\\bclt\\b|\\bgl ?\\d\\d"]
# How a concrete is made, where its name shows that it is structural.
concretes:
  - [precast, "pre-?cast|pr[eé]fab|fertig|filigran|pr[eé]dalle"]
  - [in situ, "in.?situ|in.?place|reinforced|structural|ortbeton|stahlbeton|gewapend|i\\.?h\\.?w\\.?g|\\barm(é|e|ado|ato)\\b|\\bstb\\b|\\brc\\b|\\bc ?\\d\\d/\\d\\d"]
# The face of a slab on which a layer is found.
faces:
  - [soffit, "plaster|putz|gips|gyps|ceiling|plafond|soffit"]
  - [top, "screed|estrich|dekvloer|chape|topping|tile|marble|parquet|carpet|\\bpav(er|ing)|asphalt|bitum|proofing|gef(ä|ae|a)lle|afschot|pente"]
slabs:
  - [hollow, "hollow|voided|bubble|cobiax|waffle|ribbed|hohl|rippen|kanaalplaat|alv[eé]ol"]
  - [balcony, "balcon|balkon|balcón|loggia"]
elements:
  - [void, "provision ?for ?void|\\bvoid\\b|\\bopening\\b|penetration|aussparung|durchbruch|sparing|r[eé]servation|tr[eé]mie"]
  - [column, "column|pillar|\\bpier\\b|\\bpost\\b|st(ü|ue|u)tze|kolom|poteau|pilar"]
  - [void, "\\bholes?\\b|sleeve|\\bshaft\\b|(block|box).?out|builder'?s.?work|\\bbwic\\b|schacht|kernbohrung|doorvoer|fourreau"]
# A title that names a storey, and the part of a file's name that marks its revision.
titles:
  - [storey, "level|floor|storey|story|roof|ground|basement|mezz|podium|geschoss|ebene|dach|verdieping|niveau|[eé]tage|planta|\\b[eou]g\\b|^[lb]? ?-?\\d{1,3}$"]
files:
  - [revision, "[- .]+(rev[a-z]*[- .]*[a-z]?\\d*|[vr]\\d+|\\(\\d+\\))$"]
layers:
  - [labels, "text|txt|label|iden|anno|mark|tag|name|beschrift"]
  - [openings, "open|opng|void|hole|shaft|penet|aussp|durchbr|sparing|tr[eé]mie"]
  - [columns, "col|pillar|st(ü|ue|u)tz|kolom|poteau|pilar"]
  - [walls, "wall|core|wand|\\bmur|voile"]
  - [slab, "slab|floor|flor|deck|edge|outline|platte|vloer|dalle|losa"]
