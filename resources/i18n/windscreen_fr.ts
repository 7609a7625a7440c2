<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="fr" sourcelanguage="en">
<!-- Model-translated, and not reviewed by a native speaker. -->
<context>
<name>WindScreen</name>
<message>
<source>% of it</source>
<translation>% de la perte</translation>
</message>
<message>
<source>'auto' keeps to the sea when there is bathymetry, or a rule on waves or shore.</source>
<translation>'auto' se limite à la mer s'il y a une bathymétrie, ou une règle sur les vagues ou la côte.</translation>
</message>
<message>
<source>'auto' uses the shear exponent, terrain or roughness that is given, and else a 1/7 power law.</source>
<translation>'auto' utilise l'exposant de cisaillement, le terrain ou la rugosité fournis, sinon une loi de puissance en 1/7.</translation>
</message>
<message>
<source>'{label}' flags {km2:,.2f} km² that pass the rules, and does not remove them.</source>
<translation>« {label} » signale {km2:,.2f} km² qui respectent les règles, sans les retirer.</translation>
</message>
<message>
<source>'{name}' names no single built-in turbine; choose from {names}.</source>
<translation>« {name} » ne désigne pas une éolienne intégrée unique ; choisissez parmi {names}.</translation>
</message>
<message>
<source>'{text}' can be read in two ways; write it without a mark for thousands.</source>
<translation>« {text} » peut se lire de deux façons ; écrivez-le sans séparateur de milliers.</translation>
</message>
<message>
<source>'{text}' is no distance; write a number with its unit, such as 800 m, 1 km, 500 ft, 1 mi, 1.5 tip, 2 hub or 3 rotor.</source>
<translation>« {text} » n'est pas une distance ; écrivez un nombre avec son unité, comme 800 m, 1 km, 500 ft, 1 mi, 1.5 tip, 2 hub ou 3 rotor.</translation>
</message>
<message>
<source>'{text}' is no judgement; write it like 3 or 1/3, and as text if a spreadsheet makes a date of it</source>
<translation>« {text} » n'est pas un jugement ; écrivez-le comme 3 ou 1/3, et en texte si un tableur en fait une date</translation>
</message>
<message>
<source>'{text}' is over 1,000 km; check its unit.</source>
<translation>« {text} » dépasse 1 000 km ; vérifiez son unité.</translation>
</message>
<message>
<source>'{url}' is not a safe web address; give one that starts with https://.</source>
<translation>« {url} » n'est pas une adresse web sûre ; indiquez-en une qui commence par https://.</translation>
</message>
<message>
<source>'{value}' could be day first or month first; set DATE_ORDER to dmy or mdy</source>
<translation>« {value} » peut commencer par le jour ou par le mois ; réglez DATE_ORDER sur dmy ou mdy</translation>
</message>
<message>
<source>'{value}' could have a decimal mark or a thousands separator; save the numbers without thousands separators and with a decimal point</source>
<translation>« {value} » peut contenir un séparateur décimal ou de milliers ; enregistrez les nombres sans séparateur de milliers et avec un point décimal</translation>
</message>
<message>
<source>'{value}' in column '{column}' is not a number; correct or empty it</source>
<translation>« {value} » dans la colonne « {column} » n'est pas un nombre ; corrigez ou effacez cette valeur</translation>
</message>
<message>
<source>'{value}' is not a date; correct it, or set DATE_ORDER</source>
<translation>« {value} » n'est pas une date ; corrigez cette valeur ou renseignez DATE_ORDER</translation>
</message>
<message>
<source>'{value}' is not a longitude and latitude in degrees; correct it</source>
<translation>« {value} » n'est pas un couple longitude, latitude en degrés ; corrigez cette valeur</translation>
</message>
<message>
<source>'{zone}' does not tell the time zone for certain; write hours from UTC in its place, such as +01:00</source>
<translation>« {zone} » n'indique pas le fuseau horaire avec certitude ; écrivez à sa place l'écart à UTC, comme +01:00</translation>
</message>
<message>
<source>'{zone}' is no time zone; write hours from UTC, such as +1, or a name such as Africa/Algiers.</source>
<translation>« {zone} » n'est pas un fuseau horaire ; écrivez le décalage en heures par rapport à UTC, comme +1, ou un nom comme Africa/Algiers.</translation>
</message>
<message>
<source>0 for water, 0.03 for open farmland. It replaces a field called 'roughness'.</source>
<translation>0 pour l'eau, 0.03 pour la rase campagne. Remplace un champ nommé 'roughness'.</translation>
</message>
<message>
<source>0 to 100 where suitable, if the rule file has scores.</source>
<translation>De 0 à 100 sur la surface favorable, si le fichier de règles contient des notes.</translation>
</message>
<message>
<source>0 where suitable, else the code of the first rule that the cell fails.</source>
<translation>0 si la cellule est favorable, sinon le code de la première règle qui l'écarte.</translation>
</message>
<message>
<source>1 to 7.</source>
<translation>De 1 à 7.</translation>
</message>
<message>
<source>1 where suitable, 0 where not.</source>
<translation>1 si favorable, 0 sinon.</translation>
</message>
<message>
<source>1 where zones may lie. If blank, wherever the resource has a value.</source>
<translation>1 là où les zones sont permises. Si vide, partout où la ressource a une valeur.</translation>
</message>
<message>
<source>1, 2 and 3 from shallow to deep; no data on land.</source>
<translation>1, 2 et 3, du moins profond au plus profond ; pas de données à terre.</translation>
</message>
<message>
<source>100, assumed</source>
<translation>100, supposé</translation>
</message>
<message>
<source>12-mile zone</source>
<translation>Zone des 12 milles</translation>
</message>
<message>
<source>A .tab file is written from one station's record; choose one with SPEED_COLUMN.</source>
<translation>Un fichier .tab s'écrit à partir de la série d'une seule station ; choisissez-en une avec SPEED_COLUMN.</translation>
</message>
<message>
<source>A Basic entry with the key as its password. If blank, ~/.cdsapirc is read.</source>
<translation>Une authentification de base (Basic) dont le mot de passe est la clé. Si vide, ~/.cdsapirc est lu.</translation>
</message>
<message>
<source>A WAsP .wtg or .pow file, or a table of speed and power. It replaces the default turbines.</source>
<translation>Un fichier WAsP .wtg ou .pow, ou un tableau de vitesses et de puissances. Il remplace les éoliennes par défaut.</translation>
</message>
<message>
<source>A Weibull fit needs several different speeds above calm; give a longer record.</source>
<translation>Un ajustement de Weibull exige plusieurs vitesses différentes hors calmes ; fournissez une série plus longue.</translation>
</message>
<message>
<source>A Weibull's scale and shape must be positive; check both.</source>
<translation>L'échelle et la forme d'une loi de Weibull doivent être positives ; vérifiez les deux.</translation>
</message>
<message>
<source>A and k keep each cell's mean and mean cube of speed.</source>
<translation>A et k conservent la moyenne et le cube moyen de la vitesse de chaque cellule.</translation>
</message>
<message>
<source>A bathymetry layer is needed; choose one.</source>
<translation>Une couche de bathymétrie est nécessaire ; choisissez-en une.</translation>
</message>
<message>
<source>A bracket is open, or a cell is split; put a filter with commas in double quotes.</source>
<translation>Une parenthèse est ouverte, ou une cellule est coupée ; mettez entre guillemets doubles un filtre qui contient des virgules.</translation>
</message>
<message>
<source>A built-in turbine; by default one of 3 MW.</source>
<translation>Une éolienne intégrée ; par défaut, une de 3 MW.</translation>
</message>
<message>
<source>A calibration needs plants with a measured_cf_pct; add that field.</source>
<translation>Un calage exige des parcs dotés d'un measured_cf_pct ; ajoutez ce champ.</translation>
</message>
<message>
<source>A cell is larger than a turbine's ground, so turbines are counted by area; a smaller CELL_SIZE places them.</source>
<translation>Une cellule dépasse l'emprise d'une éolienne : elles sont donc comptées d'après la surface ; un CELL_SIZE plus petit les place.</translation>
</message>
<message>
<source>A distance cannot be negative; drop the sign.</source>
<translation>Une distance ne peut pas être négative ; retirez le signe.</translation>
</message>
<message>
<source>A distance with its unit, or a raster's value.</source>
<translation>Une distance avec son unité, ou une valeur du raster.</translation>
</message>
<message>
<source>A farm of over {count:,} turbines is counted by area.</source>
<translation>Un parc de plus de {count:,} éoliennes est compté d'après sa surface.</translation>
</message>
<message>
<source>A farm of over {count} turbines gets the wakes of a regular array, without neighbours; FARM works it out tower by tower.</source>
<translation>Un parc de plus de {count} éoliennes reçoit les sillages d'un réseau régulier, sans voisins ; FARM le calcule mât par mât.</translation>
</message>
<message>
<source>A farm of {farm_turbines} × {turbine} ({farm_mw} MW) is expected to deliver {farm_aep_gwh} GWh a year, a capacity factor of {farm_cf_pct} %, and with nine chances in ten over {farm_p90_gwh} GWh.</source>
<translation>Un parc de {farm_turbines} × {turbine} ({farm_mw} MW) devrait livrer {farm_aep_gwh} GWh par an, soit un facteur de charge de {farm_cf_pct} %, et plus de {farm_p90_gwh} GWh avec neuf chances sur dix.</translation>
</message>
<message>
<source>A farm of {turbines} × {turbine} ({capacity_mw} MW) delivers {p50_gwh} GWh a year, a net capacity factor of {net_cf_pct} %, after a wake loss of {wake_loss_pct} %. With nine chances in ten it exceeds {p90_gwh} GWh.</source>
<translation>Un parc de {turbines} × {turbine} ({capacity_mw} MW) produit {p50_gwh} GWh par an, soit un facteur de charge net de {net_cf_pct} %, après {wake_loss_pct} % de pertes de sillage. Il a neuf chances sur dix de dépasser {p90_gwh} GWh.</translation>
</message>
<message>
<source>A farm {surface} loses {availability:g} % to downtime, {electrical:g} % in cables, {performance:g} % by performance, {environment:g} % to the environment and {curtailment:g} % by curtailment.</source>
<translation>Un parc {surface} perd {availability:g} % par indisponibilité, {electrical:g} % dans les câbles, {performance:g} % en performance, {environment:g} % par l'environnement et {curtailment:g} % par bridage.</translation>
</message>
<message>
<source>A field called 'name' names them.</source>
<translation>Un champ 'name' leur donne leur nom.</translation>
</message>
<message>
<source>A larger turbine has less.</source>
<translation>Une éolienne plus grande en a moins.</translation>
</message>
<message>
<source>A named time zone needs the package pandas; write hours from UTC, such as +1.</source>
<translation>Un fuseau horaire nommé demande le paquet pandas ; indiquez les heures par rapport à UTC, comme +1.</translation>
</message>
<message>
<source>A new rule, on a layer of the project.</source>
<translation>Une nouvelle règle, sur une couche du projet.</translation>
</message>
<message>
<source>A project cannot keep temporary layers; save {names} first.</source>
<translation>Un projet ne peut pas garder de couches temporaires ; enregistrez d'abord {names}.</translation>
</message>
<message>
<source>A rectangle of the given size; or a whole suitable patch of any size, as suits land.</source>
<translation>Un rectangle de la taille donnée ; ou un îlot favorable entier, de toute taille, ce qui convient à terre.</translation>
</message>
<message>
<source>A regional .osm.pbf of your own, in place of Overpass or Geofabrik's extracts.</source>
<translation>Votre propre fichier régional .osm.pbf, à la place d’Overpass ou des extraits de Geofabrik.</translation>
</message>
<message>
<source>A row for each region, or one for the study area.</source>
<translation>Une ligne par région, ou une pour la zone d'étude.</translation>
</message>
<message>
<source>A series, a WAsP .tab, or a WAsP or Global Wind Atlas .lib.</source>
<translation>Une série, un .tab WAsP, ou un .lib de WAsP ou du Global Wind Atlas.</translation>
</message>
<message>
<source>A square table with the criteria in its first row and column. Each cell says how many times its row outweighs its column, from 1/9 to 9. Half of it may be blank.</source>
<translation>Une table carrée, avec les critères dans sa première ligne et sa première colonne. Chaque cellule dit combien de fois sa ligne l'emporte sur sa colonne, de 1/9 à 9. Une moitié peut rester vide.</translation>
</message>
<message>
<source>A station that is left out is missed by {error:.2f} m/s in mean speed, as a root mean square.</source>
<translation>Pour une station laissée de côté, l'erreur quadratique moyenne sur la vitesse moyenne est de {error:.2f} m/s.</translation>
</message>
<message>
<source>A synthetic case off western Algeria.</source>
<translation>Un cas synthétique au large de l'ouest algérien.</translation>
</message>
<message>
<source>A table of times and speeds, as the station or logger gives it, or a WAsP .tab.</source>
<translation>Une table de dates et de vitesses, telle que la fournit la station ou l'enregistreur, ou un .tab WAsP.</translation>
</message>
<message>
<source>A table of times and speeds.</source>
<translation>Une table de dates et de vitesses.</translation>
</message>
<message>
<source>A table with a row for each rule or score: its layer, filter and setback. GLAES's open too.</source>
<translation>Une table avec une ligne par règle ou par note : sa couche, son filtre et son recul. Celles de GLAES s'ouvrent aussi.</translation>
</message>
<message>
<source>A technical potential is what the rules and the wind allow. It is no forecast: it asks nothing of the grid's strength, of demand or of consent.</source>
<translation>Un potentiel technique est ce que les règles et le vent permettent. Ce n'est pas une prévision : il ne tient compte ni du réseau, ni de la demande, ni des autorisations.</translation>
</message>
<message>
<source>A terrain model, for air density, slope and cost on land.</source>
<translation>Un modèle de terrain, pour la masse volumique de l'air, la pente et le coût à terre.</translation>
</message>
<message>
<source>A tower without a depth costs what the farm's others do.</source>
<translation>Un mât sans profondeur coûte autant que les autres du parc.</translation>
</message>
<message>
<source>A weight cannot be negative; swap worst and best instead.</source>
<translation>Un poids ne peut pas être négatif ; échangez plutôt worst et best.</translation>
</message>
<message>
<source>A wind speed layer is needed; choose one.</source>
<translation>Une couche de vitesse du vent est nécessaire ; choisissez-en une.</translation>
</message>
<message>
<source>A workbook's name ends in .xlsx; rename {name}.</source>
<translation>Le nom d'un classeur finit par .xlsx ; renommez {name}.</translation>
</message>
<message>
<source>A year; from NREL's review of 2024.</source>
<translation>Par an ; d'après la revue 2024 du NREL.</translation>
</message>
<message>
<source>A zone of which under half passes the rules ranks behind all others; a RANK_BY that begins with farm_ goes by what can be built in it.</source>
<translation>Une zone dont moins de la moitié respecte les règles se classe après toutes les autres ; un RANK_BY qui commence par farm_ suit ce qu'on peut y construire.</translation>
</message>
<message>
<source>A zone of {km:g} km spans over {count:,} cells; give its size in km, or use a coarser layer.</source>
<translation>Une zone de {km:g} km s'étend sur plus de {count:,} cellules ; donnez sa taille en km ou utilisez une couche moins fine.</translation>
</message>
<message>
<source>A {a:g}, k {k:g} and {calm:g} % calms at {z:g} m are impossible; check the fields</source>
<translation>A {a:g}, k {k:g} et {calm:g} % de calmes à {z:g} m sont impossibles ; vérifiez les champs</translation>
</message>
<message>
<source>A, k and the calm share are spread across {count} stations.</source>
<translation>A, k et la part de calmes sont interpolés entre {count} stations.</translation>
</message>
<message>
<source>About 50 m for fixed foundations, 1,000 m for floating.</source>
<translation>Environ 50 m pour l'éolien posé, 1000 m pour le flottant.</translation>
</message>
<message>
<source>About {size:,.0f} MB are to come from {host}.</source>
<translation>Environ {size:,.0f} Mo vont être reçus de {host}.</translation>
</message>
<message>
<source>Action</source>
<translation>Action</translation>
</message>
<message>
<source>Add</source>
<translation>Ajouter</translation>
</message>
<message>
<source>Add selected features</source>
<translation>Ajouter la sélection</translation>
</message>
<message>
<source>Add up the potential</source>
<translation>Calculer le potentiel</translation>
</message>
<message>
<source>Adding up</source>
<translation>Calcul du potentiel</translation>
</message>
<message>
<source>Adds the rules of a file, ours or GLAES's.</source>
<translation>Ajoute les règles d'un fichier, le nôtre ou celui de GLAES.</translation>
</message>
<message>
<source>Advanced</source>
<translation>Avancé</translation>
</message>
<message>
<source>After correction by variance ratio, each month predicted from the other months.</source>
<translation>Après correction par le rapport des variances, chaque mois étant prédit à partir des autres.</translation>
</message>
<message>
<source>Against measured yields</source>
<translation>Face aux productions mesurées</translation>
</message>
<message>
<source>Against {samples} measured capacity factors, the bias is {bias_pts} points and the mean absolute error {mae_pts}.</source>
<translation>Face à {samples} facteurs de charge mesurés, le biais est de {bias_pts} points et l'erreur absolue moyenne de {mae_pts}.</translation>
</message>
<message>
<source>Against {station}, {dataset} has a bias of {bias:+.2f} m/s and a root mean square error of {rmse:.2f} m/s ({step} values).</source>
<translation>Par rapport à {station}, {dataset} présente un biais de {bias:+.2f} m/s et une erreur quadratique moyenne de {rmse:.2f} m/s (au pas {step}).</translation>
</message>
<message>
<source>Air density</source>
<translation>Densité de l'air</translation>
</message>
<message>
<source>Air density comes from the record's temperature and pressure.</source>
<translation>La densité de l'air vient de la température et de la pression de la série.</translation>
</message>
<message>
<source>Air density comes from the record.</source>
<translation>La densité de l'air vient de la série.</translation>
</message>
<message>
<source>Air density comes from the station's own.</source>
<translation>La densité de l'air est celle de la station.</translation>
</message>
<message>
<source>Air density comes from the temperature, at the elevation or else at 0 m.</source>
<translation>La masse volumique de l'air vient de la température, à l'altitude du site ou sinon à 0 m.</translation>
</message>
<message>
<source>Air density is {rho:g} kg/m³, as given.</source>
<translation>La densité de l'air est de {rho:g} kg/m³, comme indiqué.</translation>
</message>
<message>
<source>Air density layer</source>
<translation>Couche de densité de l'air</translation>
</message>
<message>
<source>Air gap</source>
<translation>Tirant d'air</translation>
</message>
<message>
<source>Air temperature</source>
<translation>Température de l'air</translation>
</message>
<message>
<source>Airfields</source>
<translation>Aérodromes</translation>
</message>
<message>
<source>Algerian study</source>
<translation>Étude algérienne</translation>
</message>
<message>
<source>All in, for 3.3 MW with a 148 m rotor at 100 m; from NREL's review of 2024.</source>
<translation>Tout compris, pour 3,3 MW et un rotor de 148 m à 100 m ; d'après la revue 2024 du NREL.</translation>
</message>
<message>
<source>All of '{calm}' is below 1. It is read as percent; if it is a share, multiply by 100.</source>
<translation>Toutes les valeurs de « {calm} » sont inférieures à 1. Elles sont lues en pourcentage ; s'il s'agit de fractions, multipliez-les par 100.</translation>
</message>
<message>
<source>All of that ground is flagged ({flags}).</source>
<translation>Tout ce terrain est signalé ({flags}).</translation>
</message>
<message>
<source>All results</source>
<translation>Résultats</translation>
</message>
<message>
<source>All sea</source>
<translation>Toute la mer</translation>
</message>
<message>
<source>All warnings and assumptions of this run.</source>
<translation>Tous les avertissements et hypothèses de ce calcul.</translation>
</message>
<message>
<source>Allowed %</source>
<translation>Permis %</translation>
</message>
<message>
<source>Among three criteria, each judgement is as much at odds as the others.</source>
<translation>Entre trois critères, chaque jugement est aussi discordant que les autres.</translation>
</message>
<message>
<source>An address such as tcp://127.0.0.1:8786, to run on a cluster that sees the same files.</source>
<translation>Une adresse comme tcp://127.0.0.1:8786, pour calculer sur un cluster qui accède aux mêmes fichiers.</translation>
</message>
<message>
<source>An overview, and a page for each zone or region. 'Print layout' makes one to edit.</source>
<translation>Une vue d'ensemble, et une page par zone ou région. « Mise en page » en crée une modifiable.</translation>
</message>
<message>
<source>Anchoring on the atlas needs a row for the whole year ('all') for {names}; add it.</source>
<translation>Le calage sur l'atlas exige une ligne pour l'année entière ('all') pour {names} ; ajoutez-la.</translation>
</message>
<message>
<source>And from neighbours. If blank, none around outlines, and one spacing around turbines.</source>
<translation>Et des voisins. Si vide, aucune autour des contours, et un espacement autour des éoliennes.</translation>
</message>
<message>
<source>Another study is running in {folder}; wait for it, or choose another folder.</source>
<translation>Une autre étude est en cours dans {folder} ; attendez-la, ou choisissez un autre dossier.</translation>
</message>
<message>
<source>Answer</source>
<translation>Réponse</translation>
</message>
<message>
<source>Any layer can be a rule or a score. Once the suitable area is on the map, it follows each change.</source>
<translation>Toute couche peut servir de règle ou de note. Une fois sur la carte, la surface favorable suit chaque changement.</translation>
</message>
<message>
<source>Any raster or vector layer of the project.</source>
<translation>Toute couche raster ou vecteur du projet.</translation>
</message>
<message>
<source>Applies the rules, finds the best zones and works out their yield.</source>
<translation>Applique les règles, trouve les meilleures zones et calcule leur productible.</translation>
</message>
<message>
<source>Applies the rules, without looking for zones.</source>
<translation>Applique les règles, sans chercher de zones.</translation>
</message>
<message>
<source>Applies the screening rules to each cell, and shows which rule removed what. A rule file takes any number of layers, filters, setbacks and scores, and needs no wind layer. Layers may differ in CRS and cell size; areas and distances are true on the ellipsoid. Without bathymetry it works on land.</source>
<translation>Applique les règles de sélection à chaque cellule, et montre quelle règle a retiré quoi. Un fichier de règles accepte autant de couches, de filtres, de reculs et de notes que voulu, et se passe de couche de vent. Les couches peuvent différer de SCR et de taille de cellule ; surfaces et distances sont vraies sur l'ellipsoïde. Sans bathymétrie, il travaille à terre.</translation>
</message>
<message>
<source>Applying the rules</source>
<translation>Application des règles</translation>
</message>
<message>
<source>April</source>
<translation>Avril</translation>
</message>
<message>
<source>Area</source>
<translation>Surface</translation>
</message>
<message>
<source>Area by class</source>
<translation>Surface par classe</translation>
</message>
<message>
<source>Area by rule</source>
<translation>Surface par règle</translation>
</message>
<message>
<source>As in the calibration: {settings}.</source>
<translation>Comme dans le calage : {settings}.</translation>
</message>
<message>
<source>As the map and the report will call it.</source>
<translation>Tel que l'appelleront la carte et le rapport.</translation>
</message>
<message>
<source>Assess picked zones</source>
<translation>Évaluer les zones choisies</translation>
</message>
<message>
<source>Assess zones</source>
<translation>Évaluer les zones</translation>
</message>
<message>
<source>Assessing zones</source>
<translation>Évaluation des zones</translation>
</message>
<message>
<source>Assumption</source>
<translation>Hypothèse</translation>
</message>
<message>
<source>Assumptions</source>
<translation>Hypothèses</translation>
</message>
<message>
<source>At a hub height of {hub:g} m the {rotor:g} m rotor of {name} would hit the surface; raise the hub height or leave it blank.</source>
<translation>Avec un moyeu à {hub:g} m, le rotor de {rotor:g} m de {name} toucherait la surface ; augmentez la hauteur de moyeu ou laissez-la vide.</translation>
</message>
<message>
<source>At sea the cost of energy needs BATHYMETRY; add it, or set SURFACE to land.</source>
<translation>En mer, le coût de l'énergie demande BATHYMETRY ; ajoutez-la, ou réglez SURFACE sur land.</translation>
</message>
<message>
<source>At sea, OpenStreetMap is much thinner than a national source: it lacks many cables, traffic schemes and protected areas.</source>
<translation>En mer, OpenStreetMap est bien moins complet qu’une source nationale : il y manque beaucoup de câbles, de dispositifs de trafic et d’aires protégées.</translation>
</message>
<message>
<source>At sea, air density is {rho:g} kg/m³.</source>
<translation>En mer, la masse volumique de l'air est de {rho:g} kg/m³.</translation>
</message>
<message>
<source>At sea, for 15 MW: installation, development and finance.</source>
<translation>En mer, pour 15 MW : installation, développement et financement.</translation>
</message>
<message>
<source>At sea, for 15 MW; in 2022 dollars, like all costs.</source>
<translation>En mer, pour 15 MW ; en dollars de 2022, comme tous les coûts.</translation>
</message>
<message>
<source>At the centres of their cells.</source>
<translation>Au centre de leur cellule.</translation>
</message>
<message>
<source>At the height of the wind layer.</source>
<translation>À la hauteur de la couche de vent.</translation>
</message>
<message>
<source>At the minimum hub height the blade tip meets the highest wave, taken as twice the extreme wave height. The air gap is what lies above that, and should be 15 m or more. This is a screening rule, not a 50-year design wave.</source>
<translation>À la hauteur de moyeu minimale, le bout de pale touche la plus haute vague, prise égale au double de la hauteur de vague extrême. Le tirant d'air est la marge au-dessus, et devrait atteindre au moins 15 m. C'est une règle de présélection, non une vague de projet cinquantennale.</translation>
</message>
<message>
<source>At the same height. It gives each cell its Weibull shape.</source>
<translation>À la même hauteur. Donne à chaque cellule son facteur de forme de Weibull.</translation>
</message>
<message>
<source>At the {hub:g} m hub of the {turbine}.</source>
<translation>Au moyeu de l'éolienne {turbine}, à {hub:g} m.</translation>
</message>
<message>
<source>At this density the {turbine} would stand {rotors:.1f} rotors apart, too close for any wake model; lower CAPACITY_DENSITY, or give LOSSES.</source>
<translation>À cette densité, les {turbine} seraient à {rotors:.1f} rotors les unes des autres, trop près pour tout modèle de sillage ; baissez CAPACITY_DENSITY ou donnez LOSSES.</translation>
</message>
<message>
<source>At {height:g} m the mean wind runs from {low:.1f} to {high:.1f} m/s.</source>
<translation>À {height:g} m, le vent moyen va de {low:.1f} à {high:.1f} m/s.</translation>
</message>
<message>
<source>At {station}, the {turbine} lifts {volume} m³ of water a day on average.</source>
<translation>À {station}, l'éolienne {turbine} pompe en moyenne {volume} m³ d'eau par jour.</translation>
</message>
<message>
<source>August</source>
<translation>Août</translation>
</message>
<message>
<source>Availability</source>
<translation>Disponibilité</translation>
</message>
<message>
<source>Availability loss</source>
<translation>Indisponibilité</translation>
</message>
<message>
<source>BOTH_SURFACES and SURFACE contradict each other; clear one.</source>
<translation>BOTH_SURFACES et SURFACE se contredisent ; effacez l'un des deux.</translation>
</message>
<message>
<source>Bare</source>
<translation>Sol nu</translation>
</message>
<message>
<source>Bathymetry</source>
<translation>Bathymétrie</translation>
</message>
<message>
<source>Bathymetry from</source>
<translation>Source bathymétrique</translation>
</message>
<message>
<source>Bathymetry holds</source>
<translation>Type de bathymétrie</translation>
</message>
<message>
<source>Bearing</source>
<translation>Azimut</translation>
</message>
<message>
<source>Bearing from row to row</source>
<translation>Azimut d'une rangée à l'autre</translation>
</message>
<message>
<source>Bearing step</source>
<translation>Pas d'azimut</translation>
</message>
<message>
<source>Before the demo</source>
<translation>Avant la démo</translation>
</message>
<message>
<source>Before the unexplained loss</source>
<translation>Avant perte inexpliquée</translation>
</message>
<message>
<source>Before {name}</source>
<translation>Avant {name}</translation>
</message>
<message>
<source>Best points</source>
<translation>Meilleurs points</translation>
</message>
<message>
<source>Best rank</source>
<translation>Meilleur rang</translation>
</message>
<message>
<source>Best rated speed</source>
<translation>Vitesse nominale optimale</translation>
</message>
<message>
<source>Betz limit</source>
<translation>Limite de Betz</translation>
</message>
<message>
<source>Beyond this depth turbines float.</source>
<translation>Au-delà de cette profondeur, les éoliennes sont flottantes.</translation>
</message>
<message>
<source>Bias</source>
<translation>Biais</translation>
</message>
<message>
<source>Blockage</source>
<translation>Blocage</translation>
</message>
<message>
<source>Blockage: the slowing of the wind as it comes up to a whole farm.</source>
<translation>Blocage : le ralentissement du vent à l'approche d'un parc entier.</translation>
</message>
<message>
<source>Both a wave raster and wave files were given; keep one.</source>
<translation>Un raster de vagues et des fichiers de vagues ont été fournis ; gardez l'un ou l'autre.</translation>
</message>
<message>
<source>Both wind speed layers are at {height:g} m; shear needs two different heights.</source>
<translation>Les deux couches de vitesse du vent sont à {height:g} m ; le cisaillement exige deux hauteurs différentes.</translation>
</message>
<message>
<source>Boundary</source>
<translation>Périmètre</translation>
</message>
<message>
<source>Buildings</source>
<translation>Bâtiments</translation>
</message>
<message>
<source>Built up</source>
<translation>Bâti</translation>
</message>
<message>
<source>Built-in turbines, or the sets 'papers', 'land' and 'sea'; by default {names}.</source>
<translation>Éoliennes intégrées, ou les jeux « papers », « land » et « sea » ; par défaut {names}.</translation>
</message>
<message>
<source>But it breaks the rules ({conflicts}), as every zone does.</source>
<translation>Mais elle enfreint les règles ({conflicts}), comme toutes les zones.</translation>
</message>
<message>
<source>By station, turbine and period.</source>
<translation>Par station, éolienne et période.</translation>
</message>
<message>
<source>By surface and wind class</source>
<translation>Par milieu et classe de vent</translation>
</message>
<message>
<source>By year, season and month, with the fit '{method}'.</source>
<translation>Par année, saison et mois, avec l'ajustement « {method} ».</translation>
</message>
<message>
<source>By {measure}, {zone} would be first.</source>
<translation>Selon {measure}, {zone} serait en tête.</translation>
</message>
<message>
<source>Bytes</source>
<translation>Octets</translation>
</message>
<message>
<source>CDS key</source>
<translation>Clé CDS</translation>
</message>
<message>
<source>CDS_AUTH names no stored key; add a Basic entry with the key as its password, and choose that.</source>
<translation>CDS_AUTH ne désigne aucune clé enregistrée ; ajoutez une authentification de base (Basic) dont le mot de passe est la clé, puis choisissez-la.</translation>
</message>
<message>
<source>CF %</source>
<translation>FC %</translation>
</message>
<message>
<source>Cable cost</source>
<translation>Coût des câbles</translation>
</message>
<message>
<source>Cache of downloads</source>
<translation>Cache des téléchargements</translation>
</message>
<message>
<source>Cache: {size:,.1f} MB</source>
<translation>Cache : {size:,.1f} Mo</translation>
</message>
<message>
<source>Calibrate</source>
<translation>Caler</translation>
</message>
<message>
<source>Calibrate against real plants</source>
<translation>Caler sur des parcs réels</translation>
</message>
<message>
<source>Calibrated on other regions</source>
<translation>Calé sur les autres régions</translation>
</message>
<message>
<source>Calibrated on other regions alone, the error is {mae_pts}.</source>
<translation>Avec un calage sur les seules autres régions, l'erreur est de {mae_pts}.</translation>
</message>
<message>
<source>Calibrating</source>
<translation>Calage</translation>
</message>
<message>
<source>Calibration</source>
<translation>Calage</translation>
</message>
<message>
<source>Calibration factor</source>
<translation>Facteur de calage</translation>
</message>
<message>
<source>Calibration, as tested</source>
<translation>Calage, tel que testé</translation>
</message>
<message>
<source>Calm threshold</source>
<translation>Seuil de calme</translation>
</message>
<message>
<source>Calms</source>
<translation>Calmes</translation>
</message>
<message>
<source>Cancel</source>
<translation>Annuler</translation>
</message>
<message>
<source>Cancelled; nothing was written.</source>
<translation>Annulé ; rien n'a été écrit.</translation>
</message>
<message>
<source>Cannot write {name} ({reason}); check that the disk has room, the folder is writable and the file is not open elsewhere.</source>
<translation>Impossible d'écrire {name} ({reason}) ; vérifiez qu'il reste de la place sur le disque, que le dossier est accessible en écriture et que le fichier n'est pas ouvert ailleurs.</translation>
</message>
<message>
<source>Capacity</source>
<translation>Puissance</translation>
</message>
<message>
<source>Capacity density</source>
<translation>Densité de puissance installée</translation>
</message>
<message>
<source>Capacity factor (%)</source>
<translation>Facteur de charge (%)</translation>
</message>
<message>
<source>Capacity factor: the energy delivered, as a share of what running at full power all year would give.</source>
<translation>Facteur de charge : l'énergie livrée, en part de ce que donnerait la pleine puissance toute l'année.</translation>
</message>
<message>
<source>Capacity of each farm</source>
<translation>Puissance par parc</translation>
</message>
<message>
<source>Capacity up to here</source>
<translation>Puissance cumulée</translation>
</message>
<message>
<source>Capacity, cheapest first</source>
<translation>Puissance, la moins chère d'abord</translation>
</message>
<message>
<source>Capital cost on land</source>
<translation>Investissement à terre</translation>
</message>
<message>
<source>Caution</source>
<translation>Réserve</translation>
</message>
<message>
<source>Caution: {mark}.</source>
<translation>Réserve : {mark}.</translation>
</message>
<message>
<source>Cell size</source>
<translation>Taille de cellule</translation>
</message>
<message>
<source>Cells of {km:g} km are far finer than stations can tell; raise CELL_SIZE.</source>
<translation>Des cellules de {km:g} km sont bien trop fines pour ce que renseignent les stations ; augmentez CELL_SIZE.</translation>
</message>
<message>
<source>Cells of {size:g} m are too many for this area; raise CELL_SIZE, or give a BOUNDARY.</source>
<translation>Des cellules de {size:g} m sont trop nombreuses pour cette étendue ; augmentez CELL_SIZE, ou donnez une BOUNDARY.</translation>
</message>
<message>
<source>Chance of being best</source>
<translation>Probabilité du 1er rang</translation>
</message>
<message>
<source>Chance of being best: {best_pct} %.</source>
<translation>Chance d'être la meilleure : {best_pct} %.</translation>
</message>
<message>
<source>Chance of more (%)</source>
<translation>Prob. de dépassement (%)</translation>
</message>
<message>
<source>Change in capacity</source>
<translation>Variation de la puissance</translation>
</message>
<message>
<source>Charts need matplotlib; see the Data page.</source>
<translation>Les graphiques demandent matplotlib ; voir la page Données.</translation>
</message>
<message>
<source>Cheapest first, in steps of 0.2 %.</source>
<translation>La moins chère d'abord, par pas de 0,2 %.</translation>
</message>
<message>
<source>Cheapest turbine</source>
<translation>Éolienne la moins chère</translation>
</message>
<message>
<source>Choose a layer of plants first.</source>
<translation>Choisissez d'abord une couche de parcs.</translation>
</message>
<message>
<source>Choose a station's or a mast's record, as you got it.</source>
<translation>Choisissez la série d'une station ou d'un mât, telle que reçue.</translation>
</message>
<message>
<source>Choose classes</source>
<translation>Choisir des classes</translation>
</message>
<message>
<source>Circle radius</source>
<translation>Rayon du cercle</translation>
</message>
<message>
<source>Clear</source>
<translation>Vider</translation>
</message>
<message>
<source>Clear the cache</source>
<translation>Vider le cache</translation>
</message>
<message>
<source>Click on the map to place a zone of the size above.</source>
<translation>Cliquez sur la carte pour placer une zone de la taille ci-dessus.</translation>
</message>
<message>
<source>Click the corners, then right-click to finish.</source>
<translation>Cliquez sur les sommets, puis terminez par un clic droit.</translation>
</message>
<message>
<source>Climate Data Store series</source>
<translation>Séries du Climate Data Store</translation>
</message>
<message>
<source>Coastline</source>
<translation>Trait de côte</translation>
</message>
<message>
<source>Code</source>
<translation>Code</translation>
</message>
<message>
<source>Comes first</source>
<translation>Arrive en tête</translation>
</message>
<message>
<source>Compare</source>
<translation>Comparer</translation>
</message>
<message>
<source>Compares one or several reanalyses with a station, hour by hour, day by day and month by month. It also corrects the long record to the station by variance ratio, sector by sector, and gives that correction's error on months left out.</source>
<translation>Compare une ou plusieurs réanalyses à une station, aux pas horaire, journalier et mensuel. Recale aussi la série longue sur la station par le rapport des variances, secteur par secteur, et donne l'erreur de cette correction sur des mois laissés de côté.</translation>
</message>
<message>
<source>Consistency ratio</source>
<translation>Ratio de cohérence</translation>
</message>
<message>
<source>Copernicus Marine or ERA5 waves, in place of a wave height raster.</source>
<translation>Vagues de Copernicus Marine ou d'ERA5, à la place d'un raster de hauteur des vagues.</translation>
</message>
<message>
<source>Copy</source>
<translation>Copier</translation>
</message>
<message>
<source>Copy as Python</source>
<translation>Copier en Python</translation>
</message>
<message>
<source>Copy as a qgis_process command</source>
<translation>Copier en commande qgis_process</translation>
</message>
<message>
<source>Copy the command</source>
<translation>Copier la commande</translation>
</message>
<message>
<source>Corrected series</source>
<translation>Série corrigée</translation>
</message>
<message>
<source>Correlation r</source>
<translation>Corrélation r</translation>
</message>
<message>
<source>Cost map</source>
<translation>Carte des coûts</translation>
</message>
<message>
<source>Cost of energy</source>
<translation>Coût de l'énergie</translation>
</message>
<message>
<source>Cost of energy: all costs over the farm's life for each MWh, with later years discounted.</source>
<translation>Coût de l'énergie : tous les coûts de la vie du parc par MWh, les années futures étant actualisées.</translation>
</message>
<message>
<source>Cost of slope</source>
<translation>Coût de la pente</translation>
</message>
<message>
<source>Costs</source>
<translation>Coûts</translation>
</message>
<message>
<source>Costs are a ranking aid, in 2022 USD. The report has every assumption.</source>
<translation>Les coûts, en USD de 2022, servent à classer. Le rapport donne toutes les hypothèses.</translation>
</message>
<message>
<source>Country</source>
<translation>Pays</translation>
</message>
<message>
<source>Covered</source>
<translation>Couvert</translation>
</message>
<message>
<source>Credit</source>
<translation>Attribution</translation>
</message>
<message>
<source>Criterion</source>
<translation>Critère</translation>
</message>
<message>
<source>Crops</source>
<translation>Cultures</translation>
</message>
<message>
<source>Curtailment</source>
<translation>Bridage</translation>
</message>
<message>
<source>Curtailment: stops that are ordered, for the grid, noise or wildlife.</source>
<translation>Bridage : les arrêts imposés, pour le réseau, le bruit ou la faune.</translation>
</message>
<message>
<source>Custom</source>
<translation>Personnalisé</translation>
</message>
<message>
<source>Cut-in speed</source>
<translation>Vitesse de démarrage</translation>
</message>
<message>
<source>Cut-in, rated and cut-out speed must rise in that order, but are {a:g}, {b:g} and {c:g} m/s; correct the data sheet.</source>
<translation>Les vitesses de démarrage, nominale et de coupure doivent croître dans cet ordre, mais valent {a:g}, {b:g} et {c:g} m/s ; corrigez la fiche technique.</translation>
</message>
<message>
<source>Cut-out speed</source>
<translation>Vitesse de coupure</translation>
</message>
<message>
<source>Cycles</source>
<translation>Cycles</translation>
</message>
<message>
<source>Dashed: the boundary.</source>
<translation>Tirets : le périmètre.</translation>
</message>
<message>
<source>Dask scheduler</source>
<translation>Ordonnanceur Dask</translation>
</message>
<message>
<source>Data</source>
<translation>Données</translation>
</message>
<message>
<source>Data and credits</source>
<translation>Données et attributions</translation>
</message>
<message>
<source>Data coverage (%)</source>
<translation>Complétude (%)</translation>
</message>
<message>
<source>Data sheet</source>
<translation>Fiche technique</translation>
</message>
<message>
<source>Data: {credits}.</source>
<translation>Données : {credits}.</translation>
</message>
<message>
<source>Dataset</source>
<translation>Jeu de données</translation>
</message>
<message>
<source>December</source>
<translation>Décembre</translation>
</message>
<message>
<source>Decides the seasons. If blank, it follows the station's position.</source>
<translation>Détermine les saisons. Si vide, déduit de la position de la station.</translation>
</message>
<message>
<source>Deep</source>
<translation>Profond</translation>
</message>
<message>
<source>Deep water limit</source>
<translation>Seuil d'eau profonde</translation>
</message>
<message>
<source>Deeper than {limit:g} m</source>
<translation>Profondeur &gt; {limit:g} m</translation>
</message>
<message>
<source>Demo data</source>
<translation>Données de démo</translation>
</message>
<message>
<source>Demo folder</source>
<translation>Dossier de la démo</translation>
</message>
<message>
<source>Depth</source>
<translation>Prof.</translation>
</message>
<message>
<source>Depth classes</source>
<translation>Classes de profondeur</translation>
</message>
<message>
<source>Depth shares</source>
<translation>Répartition des profondeurs</translation>
</message>
<message>
<source>Description</source>
<translation>Description</translation>
</message>
<message>
<source>Direction column</source>
<translation>Colonne de direction</translation>
</message>
<message>
<source>Direction unit</source>
<translation>Unité de direction</translation>
</message>
<message>
<source>Distance</source>
<translation>Distance</translation>
</message>
<message>
<source>Distance between points</source>
<translation>Distance entre points</translation>
</message>
<message>
<source>Distance between zones</source>
<translation>Distance entre zones</translation>
</message>
<message>
<source>Distance from existing farms</source>
<translation>Distance aux parcs existants</translation>
</message>
<message>
<source>Distance to port</source>
<translation>Distance au port</translation>
</message>
<message>
<source>Distances run from the zone's centre.</source>
<translation>Les distances partent du centre de la zone.</translation>
</message>
<message>
<source>Download</source>
<translation>Télécharger</translation>
</message>
<message>
<source>Download ERA5</source>
<translation>Télécharger ERA5</translation>
</message>
<message>
<source>Download OpenStreetMap</source>
<translation>Télécharger OpenStreetMap</translation>
</message>
<message>
<source>Download again</source>
<translation>Télécharger à nouveau</translation>
</message>
<message>
<source>Download bathymetry</source>
<translation>Télécharger la bathymétrie</translation>
</message>
<message>
<source>Download coastline</source>
<translation>Télécharger le trait de côte</translation>
</message>
<message>
<source>Download elevation</source>
<translation>Télécharger l'altitude</translation>
</message>
<message>
<source>Download land cover</source>
<translation>Télécharger l'occupation du sol</translation>
</message>
<message>
<source>Download maritime boundary</source>
<translation>Télécharger les limites maritimes</translation>
</message>
<message>
<source>Download uses of the sea</source>
<translation>Télécharger les usages de la mer</translation>
</message>
<message>
<source>Download wave heights</source>
<translation>Télécharger les hauteurs de vagues</translation>
</message>
<message>
<source>Download weather stations</source>
<translation>Télécharger des stations météo</translation>
</message>
<message>
<source>Download wind atlas</source>
<translation>Télécharger l'atlas éolien</translation>
</message>
<message>
<source>Downloading</source>
<translation>Téléchargement</translation>
</message>
<message>
<source>Downloads ESA WorldCover 2021, with cells of 10 m. Only the part that the area needs is fetched, and a tile that does not exist is sea.</source>
<translation>Télécharge ESA WorldCover 2021, en cellules de 10 m. Seule la partie utile est reçue, et une tuile qui n'existe pas est de la mer.</translation>
</message>
<message>
<source>Downloads a country's exclusive economic zone or 12-mile zone from Marine Regions. With only an extent, it gets every zone that reaches into it. These boundaries have no legal force.</source>
<translation>Télécharge depuis Marine Regions la zone économique exclusive (ZEE) ou la zone des 12 milles d'un pays. Avec une emprise seule, récupère toutes les zones qui la recoupent. Ces limites n'ont pas de valeur juridique.</translation>
</message>
<message>
<source>Downloads hourly ERA5 wind, temperature, humidity, pressure and waves at each zone. Give the file to 'Assess zones' as its reanalysis. {terms}</source>
<translation>Télécharge les données horaires ERA5 de vent, température, humidité, pression et vagues pour chaque zone. Donnez le fichier comme réanalyse à « Évaluer les zones ». {terms}</translation>
</message>
<message>
<source>Downloads the Copernicus DEM, with cells of 90 m or 30 m. Only the part that the area needs is fetched, and a tile that does not exist is sea.</source>
<translation>Télécharge le MNE Copernicus, en cellules de 90 m ou 30 m. Seule la partie utile est reçue, et une tuile qui n'existe pas est de la mer.</translation>
</message>
<message>
<source>Downloads the atlas, bathymetry, ERA5 and layers for rules.</source>
<translation>Télécharge l'atlas, la bathymétrie, ERA5 et des couches pour les règles.</translation>
</message>
<message>
<source>Downloads the elevation of seabed and land from ETOPO 2022 or GEBCO. For a country, it covers the mainland, its near islands and 200 km around.</source>
<translation>Télécharge l'altitude des fonds marins et des terres depuis ETOPO 2022 ou GEBCO. Pour un pays, couvre le territoire principal, ses îles proches et 200 km alentour.</translation>
</message>
<message>
<source>Downloads wind speed, power density and air density from the Global Wind Atlas. Its terms allow one country a request, and forbid fetching all countries. With an extent, only that part is fetched, of each country whose land or waters it touches.</source>
<translation>Télécharge la vitesse du vent, la densité de puissance et la densité de l'air du Global Wind Atlas. Ses conditions permettent un pays par requête, et interdisent de les prendre tous. Avec une emprise, seule cette partie est reçue, pour chaque pays dont elle touche les terres ou les eaux.</translation>
</message>
<message>
<source>Downtime. If blank, 5.5 on land, and 5.0 at sea in waves of 1 m or less.</source>
<translation>Indisponibilité. Si vide, 5,5 à terre, et 5,0 en mer par vagues de 1 m ou moins.</translation>
</message>
<message>
<source>Draw a zone</source>
<translation>Tracer une zone</translation>
</message>
<message>
<source>Drawing</source>
<translation>Tracé en cours</translation>
</message>
<message>
<source>Drop a zone</source>
<translation>Poser une zone</translation>
</message>
<message>
<source>Drops slivers. A patch is the suitable cells that are joined by their sides.</source>
<translation>Écarte les lambeaux. Un îlot est formé des cellules favorables qui se touchent par un côté.</translation>
</message>
<message>
<source>Dumped munitions</source>
<translation>Munitions immergées</translation>
</message>
<message>
<source>E</source>
<translation>E</translation>
</message>
<message>
<source>EMODnet covers only part of the area, the waters of {codes}.</source>
<translation>EMODnet ne couvre qu'une partie de la zone, les eaux de {codes}.</translation>
</message>
<message>
<source>EMODnet did not give {layers}.</source>
<translation>EMODnet n’a pas fourni {layers}.</translation>
</message>
<message>
<source>EMODnet does not cover these waters.</source>
<translation>EMODnet ne couvre pas ces eaux.</translation>
</message>
<message>
<source>EMODnet has what each country reports: an empty layer proves nothing.</source>
<translation>EMODnet contient ce que chaque pays déclare : une couche vide ne prouve rien.</translation>
</message>
<message>
<source>ESMAP fixed</source>
<translation>ESMAP posé</translation>
</message>
<message>
<source>ESMAP floating</source>
<translation>ESMAP flottant</translation>
</message>
<message>
<source>ETOPO 2022 or GEBCO 2026; both have cells of about 450 m.</source>
<translation>ETOPO 2022 ou GEBCO 2026 ; tous deux ont des cellules d'environ 450 m.</translation>
</message>
<message>
<source>Each cell is coloured by the first rule that it fails.</source>
<translation>Chaque cellule prend la couleur de la première règle qui l'écarte.</translation>
</message>
<message>
<source>Each curve peaks at the rated speed that suits the site best.</source>
<translation>Chaque courbe culmine à la vitesse nominale la mieux adaptée au site.</translation>
</message>
<message>
<source>Each gets the ERA5 node nearest to its centre.</source>
<translation>Chaque entité reçoit le nœud ERA5 le plus proche de son centre.</translation>
</message>
<message>
<source>Each is one file for the world, fetched once: 930 MB in detail, or some 25 MB simplified.</source>
<translation>Chacun est un seul fichier mondial, reçu une fois : 930 Mo en détail, ou quelque 25 Mo simplifié.</translation>
</message>
<message>
<source>Each loss, and the energy that is left after it.</source>
<translation>Chaque perte, et l'énergie qui reste ensuite.</translation>
</message>
<message>
<source>Each month of each year.</source>
<translation>Chaque mois de chaque année.</translation>
</message>
<message>
<source>Each place by the first rule that it fails.</source>
<translation>Chaque lieu selon la première règle qu'il enfreint.</translation>
</message>
<message>
<source>Each place's layers get names of their own there.</source>
<translation>Les couches de chaque lieu y reçoivent leurs propres noms.</translation>
</message>
<message>
<source>Each plant's fields, then its wind, net energy and P90.</source>
<translation>Les champs de chaque parc, puis son vent, son énergie nette et son P90.</translation>
</message>
<message>
<source>Each plant's modelled yield.</source>
<translation>La production modélisée de chaque parc.</translation>
</message>
<message>
<source>Each selected feature of that layer becomes a zone.</source>
<translation>Chaque entité sélectionnée de cette couche devient une zone.</translation>
</message>
<message>
<source>Each station predicted from the others, minus its own value.</source>
<translation>Valeur de chaque station prédite à partir des autres, moins sa propre valeur.</translation>
</message>
<message>
<source>Each station with the fit that best keeps its energy.</source>
<translation>Chaque station avec l'ajustement qui conserve le mieux son énergie.</translation>
</message>
<message>
<source>Each station's whole record, which can take 100 MB or more.</source>
<translation>Toute la série de chaque station, qui peut dépasser 100 Mo.</translation>
</message>
<message>
<source>Each suitable km² holds {density:g} MW.</source>
<translation>Chaque km² favorable accueille {density:g} MW.</translation>
</message>
<message>
<source>Each tower gets the mean speed of its own cell of the atlas, with the directions and the shape of the climate.</source>
<translation>Chaque mât reçoit la vitesse moyenne de sa cellule de l'atlas, avec les directions et la forme du climat.</translation>
</message>
<message>
<source>Each tower gets the wind of its own cell of the atlas.</source>
<translation>Chaque mât reçoit le vent de sa cellule de l'atlas.</translation>
</message>
<message>
<source>Each turbine is held to its own setbacks, for tip heights of {low:g} to {high:g} m. Ground is suitable if at least one of them may stand on it.</source>
<translation>Chaque éolienne est tenue à ses propres reculs, pour des hauteurs en bout de pale de {low:g} à {high:g} m. Un terrain convient si l'une d'elles au moins peut s'y tenir.</translation>
</message>
<message>
<source>Each turbine of the farms, with its yield.</source>
<translation>Chaque éolienne des parcs, avec son productible.</translation>
</message>
<message>
<source>Each turbine's wind, gross energy, wake loss and net energy, and any rules that it breaks.</source>
<translation>Le vent, l'énergie brute, la perte de sillage et l'énergie nette de chaque éolienne, et les règles qu'elle enfreint.</translation>
</message>
<message>
<source>Each turbine, coloured by its wake loss.</source>
<translation>Chaque éolienne, colorée selon sa perte de sillage.</translation>
</message>
<message>
<source>Each zone is filled with its best turbine, and wakes and losses are worked out one by one.</source>
<translation>Chaque zone est remplie de sa meilleure éolienne, et les sillages et les pertes sont calculés un à un.</translation>
</message>
<message>
<source>Each zone with a farm of its best turbine, ranked by {measure}.</source>
<translation>Chaque zone avec un parc de sa meilleure éolienne, classée selon {measure}.</translation>
</message>
<message>
<source>Each zone with its best turbine and net yield.</source>
<translation>Chaque zone avec sa meilleure éolienne et son productible net.</translation>
</message>
<message>
<source>Each zone's farm is laid out on its suitable ground. Every tower gets the wind of its own cell; wakes, blockage and each further loss are then taken off.</source>
<translation>Le parc de chaque zone est implanté sur son terrain favorable. Chaque mât reçoit le vent de sa cellule ; les sillages, le blocage et chacune des autres pertes sont ensuite retirés.</translation>
</message>
<message>
<source>Each zone's wake loss, P50, P90 and chance of being best.</source>
<translation>Perte de sillage, P50, P90 et probabilité du premier rang de chaque zone.</translation>
</message>
<message>
<source>Earlier replies of {host} come from the cache.</source>
<translation>Les réponses antérieures de {host} proviennent du cache.</translation>
</message>
<message>
<source>East (km)</source>
<translation>Est (km)</translation>
</message>
<message>
<source>Electrical</source>
<translation>Électrique</translation>
</message>
<message>
<source>Electrical loss</source>
<translation>Pertes électriques</translation>
</message>
<message>
<source>Electricity grid</source>
<translation>Réseau électrique</translation>
</message>
<message>
<source>Elevation</source>
<translation>Altitude</translation>
</message>
<message>
<source>Elevation is negative at sea, depth positive. 'auto' tells from the values and the coast.</source>
<translation>En mer, l'altitude est négative et la profondeur positive. 'auto' tranche d'après les valeurs et la côte.</translation>
</message>
<message>
<source>Elevation, negative at sea.</source>
<translation>Altitude, négative en mer.</translation>
</message>
<message>
<source>Energy by zone and turbine</source>
<translation>Productible par zone et par éolienne</translation>
</message>
<message>
<source>Energy map</source>
<translation>Carte du productible</translation>
</message>
<message>
<source>Energy per dollar</source>
<translation>Énergie par dollar</translation>
</message>
<message>
<source>Energy up to here</source>
<translation>Énergie cumulée</translation>
</message>
<message>
<source>Environment</source>
<translation>Environnement</translation>
</message>
<message>
<source>Environmental loss</source>
<translation>Pertes environnementales</translation>
</message>
<message>
<source>Error in A</source>
<translation>Erreur sur A</translation>
</message>
<message>
<source>Error in calms</source>
<translation>Erreur sur les calmes</translation>
</message>
<message>
<source>Error in energy</source>
<translation>Erreur sur l'énergie</translation>
</message>
<message>
<source>Error in k</source>
<translation>Erreur sur k</translation>
</message>
<message>
<source>Error in mean speed</source>
<translation>Erreur de vitesse moy.</translation>
</message>
<message>
<source>Error in power density</source>
<translation>Erreur de densité de puiss.</translation>
</message>
<message>
<source>Errors</source>
<translation>Erreurs</translation>
</message>
<message>
<source>Errors after correction</source>
<translation>Erreurs après correction</translation>
</message>
<message>
<source>Errors are reanalysis minus station.</source>
<translation>Les erreurs valent réanalyse moins station.</translation>
</message>
<message>
<source>Every station, period, turbine and hub height.</source>
<translation>Toutes les stations, périodes, éoliennes et hauteurs de moyeu.</translation>
</message>
<message>
<source>Every table, assumption, credit and setting.</source>
<translation>Tous les tableaux, hypothèses, crédits et réglages.</translation>
</message>
<message>
<source>Every zone and turbine, by wind source and year.</source>
<translation>Toutes les zones et éoliennes, par source de vent et par année.</translation>
</message>
<message>
<source>Exclusion buffer</source>
<translation>Tampon d'exclusion</translation>
</message>
<message>
<source>Exclusion layers</source>
<translation>Couches d'exclusion</translation>
</message>
<message>
<source>Existing farms</source>
<translation>Parcs existants</translation>
</message>
<message>
<source>Expected capacity factor</source>
<translation>Facteur de charge attendu</translation>
</message>
<message>
<source>Export</source>
<translation>Exporter</translation>
</message>
<message>
<source>Export every fit and period.</source>
<translation>Exporter tous les ajustements et toutes les périodes.</translation>
</message>
<message>
<source>Export the chosen zone's farm, once whole farms are worked out.</source>
<translation>Exporter le parc de la zone choisie, une fois les parcs entiers calculés.</translation>
</message>
<message>
<source>Export the ranked zones as a layer.</source>
<translation>Exporter les zones classées sous forme de couche.</translation>
</message>
<message>
<source>Export the report as one HTML file.</source>
<translation>Exporter le rapport en un seul fichier HTML.</translation>
</message>
<message>
<source>Export the yield of every zone, turbine and year.</source>
<translation>Exporter le productible par zone, éolienne et année.</translation>
</message>
<message>
<source>Exporting</source>
<translation>Export en cours</translation>
</message>
<message>
<source>Extent</source>
<translation>Emprise</translation>
</message>
<message>
<source>Extract series</source>
<translation>Extraire des séries</translation>
</message>
<message>
<source>Extreme wave height</source>
<translation>Hauteur de vague extrême</translation>
</message>
<message>
<source>Farm</source>
<translation>Parc</translation>
</message>
<message>
<source>Farm layout</source>
<translation>Implantation du parc</translation>
</message>
<message>
<source>Farm layout and wakes</source>
<translation>Implantation et sillages</translation>
</message>
<message>
<source>Farm losses and uncertainty</source>
<translation>Pertes et incertitude du parc</translation>
</message>
<message>
<source>Farm yield</source>
<translation>Productible du parc</translation>
</message>
<message>
<source>Farm's capacity</source>
<translation>Puissance du parc</translation>
</message>
<message>
<source>Farm's cost of energy</source>
<translation>Coût de l'énergie du parc</translation>
</message>
<message>
<source>Farm's energy, P50</source>
<translation>Énergie du parc, P50</translation>
</message>
<message>
<source>Farm's energy, P90</source>
<translation>Énergie du parc, P90</translation>
</message>
<message>
<source>Farm's wake loss</source>
<translation>Perte de sillage du parc</translation>
</message>
<message>
<source>Farms</source>
<translation>Parcs</translation>
</message>
<message>
<source>Farms that stand</source>
<translation>Parcs en place</translation>
</message>
<message>
<source>Farthest station</source>
<translation>Station la plus éloignée</translation>
</message>
<message>
<source>Features</source>
<translation>Entités</translation>
</message>
<message>
<source>February</source>
<translation>Février</translation>
</message>
<message>
<source>Fetches the layers of a country or an extent, and gives its zones, its potential and a report. It applies a bundled set of rules, which you can then edit in the study's folder. A source that is down costs only its own rules, and the report says so at the top. Run it again on the same folder to resume, or to work offline.</source>
<translation>Récupère les couches d'un pays ou d'une emprise, et donne ses zones, son potentiel et un rapport. Un jeu de règles fourni est appliqué, que vous pouvez ensuite modifier dans le dossier de l'étude. Une source en panne ne coûte que ses propres règles, et le rapport le dit en tête. Relancez sur le même dossier pour reprendre, ou pour travailler hors ligne.</translation>
</message>
<message>
<source>Fetching: {name}</source>
<translation>Réception : {name}</translation>
</message>
<message>
<source>Fewer are returned if no more fit.</source>
<translation>Il y en aura moins si la place manque.</translation>
</message>
<message>
<source>Field</source>
<translation>Champ</translation>
</message>
<message>
<source>Field of Weibull A</source>
<translation>Champ du A de Weibull</translation>
</message>
<message>
<source>Field of Weibull k</source>
<translation>Champ du k de Weibull</translation>
</message>
<message>
<source>Field of calms</source>
<translation>Champ des calmes</translation>
</message>
<message>
<source>Field of the month or season</source>
<translation>Champ du mois ou de la saison</translation>
</message>
<message>
<source>Fields</source>
<translation>Champs</translation>
</message>
<message>
<source>Figures and reports need these Python packages: {names}.</source>
<translation>Les figures et les rapports demandent ces paquets Python : {names}.</translation>
</message>
<message>
<source>File</source>
<translation>Fichier</translation>
</message>
<message>
<source>Files</source>
<translation>Fichiers</translation>
</message>
<message>
<source>Files of an earlier demo in it are replaced.</source>
<translation>Les fichiers d'une démo précédente y sont remplacés.</translation>
</message>
<message>
<source>Files that you saved from downloads are not touched.</source>
<translation>Les fichiers téléchargés que vous avez enregistrés ne sont pas touchés.</translation>
</message>
<message>
<source>Fills all the suitable area. Turbines and costs are those of the Yield page.</source>
<translation>Remplit toute la surface favorable. Les éoliennes et les coûts sont ceux de la page Production.</translation>
</message>
<message>
<source>Fills each zone with turbines, at set spacings or to a capacity. Towers stand on ground that passes the rules: in rows where it is open, and packed where it is narrow. An atlas and a climate turn the rows to keep the most wind. Move the points as you like, then give them to 'Farm yield'.</source>
<translation>Remplit chaque zone d'éoliennes, à des espacements donnés ou jusqu'à une puissance. Les mâts se tiennent sur le terrain qui respecte les règles : en rangées là où il est ouvert, serrés là où il est étroit. Un atlas et un climat orientent les rangées pour garder le plus de vent. Déplacez les points à votre gré, puis donnez-les à « Productible du parc ».</translation>
</message>
<message>
<source>Fills in the rules below.</source>
<translation>Remplit les règles ci-dessous.</translation>
</message>
<message>
<source>Filter</source>
<translation>Filtre</translation>
</message>
<message>
<source>Find and rank zones</source>
<translation>Trouver et classer les zones</translation>
</message>
<message>
<source>Find best points</source>
<translation>Trouver les meilleurs points</translation>
</message>
<message>
<source>Find best zones</source>
<translation>Trouver les meilleures zones</translation>
</message>
<message>
<source>Find or pick zones first, then come back for their hourly wind.</source>
<translation>Trouvez ou choisissez d'abord des zones, puis revenez chercher leur vent horaire.</translation>
</message>
<message>
<source>Finding zones</source>
<translation>Recherche des zones</translation>
</message>
<message>
<source>Finds the highest cells of a raster within the suitable area, a set distance apart. The best is taken first, then the best that keeps its distance from it, and so on.</source>
<translation>Trouve les cellules les plus élevées d'un raster dans la surface favorable, séparées d'une distance donnée. La meilleure est retenue d'abord, puis la meilleure qui en est assez éloignée, et ainsi de suite.</translation>
</message>
<message>
<source>Finds the rectangles with the highest mean resource that lie wholly within the suitable area. Every cell is tried as a centre, at every bearing. The best zone is taken first, then the best that keeps its distance from it, and so on.</source>
<translation>Trouve les rectangles de plus forte ressource moyenne entièrement inclus dans la surface favorable. Chaque cellule est essayée comme centre, sous chaque azimut. La meilleure zone est retenue d'abord, puis la meilleure qui en est assez éloignée, et ainsi de suite.</translation>
</message>
<message>
<source>Finds the stations of NOAA's GHCNh near a place. Given a folder, it also gets their hourly records, which 'Fit Weibull' reads as they are.</source>
<translation>Trouve les stations du GHCNh de la NOAA près d'un lieu. Avec un dossier, reçoit aussi leurs séries horaires, que l'ajustement de Weibull lit telles quelles.</translation>
</message>
<message>
<source>First year</source>
<translation>Première année</translation>
</message>
<message>
<source>First zone</source>
<translation>Zone en tête</translation>
</message>
<message>
<source>Fit</source>
<translation>Ajustement</translation>
</message>
<message>
<source>Fit Weibull to a series</source>
<translation>Ajuster Weibull à une série</translation>
</message>
<message>
<source>Fits</source>
<translation>Ajustements</translation>
</message>
<message>
<source>Fits a station or mast record by seven methods, overall and by year, season and month. It says which fit keeps the energy best. Months that the record covers unevenly are weighted to a year. With positions, the table feeds 'Interpolate Weibull'.</source>
<translation>Ajuste la série d'une station ou d'un mât par sept méthodes, globalement et par année, saison et mois. Indique l'ajustement qui restitue le mieux l'énergie. Les mois inégalement couverts sont pondérés pour représenter une année. Avec des positions, la table alimente « Interpoler Weibull ».</translation>
</message>
<message>
<source>Fitting</source>
<translation>Ajustement en cours</translation>
</message>
<message>
<source>Fixed foundations reach this depth.</source>
<translation>Les fondations posées vont jusqu'à cette profondeur.</translation>
</message>
<message>
<source>Flagged conflicts</source>
<translation>Conflits signalés</translation>
</message>
<message>
<source>Flat loss</source>
<translation>Perte forfaitaire</translation>
</message>
<message>
<source>Flat loss: one loss that stands for all, taken off a single turbine as in Khoudiri et al. 2026. It serves to compare turbines, and is more hopeful than a farm's figure.</source>
<translation>Perte forfaitaire : une seule perte qui tient lieu de toutes, retirée à une éolienne seule comme chez Khoudiri et al. 2026. Elle sert à comparer les éoliennes, et elle est plus optimiste que le chiffre d'un parc.</translation>
</message>
<message>
<source>Flat-loss $/MWh</source>
<translation>$/MWh forfaitaire</translation>
</message>
<message>
<source>Flat-loss CF %</source>
<translation>FC % forfaitaire</translation>
</message>
<message>
<source>Flat-loss GWh</source>
<translation>GWh forfaitaires</translation>
</message>
<message>
<source>Flat-loss capacity factor</source>
<translation>Facteur de charge à perte forfaitaire</translation>
</message>
<message>
<source>Flat-loss cost of energy</source>
<translation>Coût de l'énergie à perte forfaitaire</translation>
</message>
<message>
<source>Flat-loss energy of one turbine</source>
<translation>Énergie d'une éolienne à perte forfaitaire</translation>
</message>
<message>
<source>Flat-loss energy, hour by hour</source>
<translation>Énergie à perte forfaitaire, heure par heure</translation>
</message>
<message>
<source>Fleet yield</source>
<translation>Production d'un ensemble de parcs</translation>
</message>
<message>
<source>Floating</source>
<translation>Flottant</translation>
</message>
<message>
<source>Folder for the records</source>
<translation>Dossier des séries</translation>
</message>
<message>
<source>Folder of the study</source>
<translation>Dossier de l'étude</translation>
</message>
<message>
<source>For Park2. If blank, 0.06 at sea and 0.09 on land.</source>
<translation>Pour Park2. Si vide, 0.06 en mer et 0.09 à terre.</translation>
</message>
<message>
<source>For a mirror. If blank, the service's own.</source>
<translation>Pour un miroir. Si vide, celle du service.</translation>
</message>
<message>
<source>For a turbine file that lacks it, or a data sheet. With the rating alone, it makes a generic turbine.</source>
<translation>Pour un fichier d'éolienne qui ne l'indique pas, ou une fiche technique. Avec la seule puissance nominale, il donne une éolienne générique.</translation>
</message>
<message>
<source>For bathymetry and elevation layers that declare none; metres if blank.</source>
<translation>Pour les couches de bathymétrie et d'altitude qui n'en déclarent pas ; le mètre par défaut.</translation>
</message>
<message>
<source>For costs and for P90.</source>
<translation>Pour les coûts et le P90.</translation>
</message>
<message>
<source>For costs, the cable runs straight to the grid, or else to the shore; the port is as far as the shore unless PORT_DISTANCE is set; deep fixed foundations are priced as monopiles; and without wave data the mean wave is {height:g} m.</source>
<translation>Pour les coûts, le câble rejoint en ligne droite le réseau, ou à défaut la côte ; le port est à la même distance que la côte, sauf si PORT_DISTANCE est renseigné ; les fondations posées profondes sont chiffrées comme des monopieux ; et sans données de vagues, leur hauteur moyenne est de {height:g} m.</translation>
</message>
<message>
<source>For dates such as 01/02/2020, which fit day first and month first.</source>
<translation>Pour les dates comme 01/02/2020, qui peuvent commencer par le jour ou par le mois.</translation>
</message>
<message>
<source>For downtime and operating cost. If blank, it comes from the data, or else is 1.5 m.</source>
<translation>Pour les arrêts et le coût d'exploitation. Si vide, tirée des données, sinon 1.5 m.</translation>
</message>
<message>
<source>For each km to the grid; the default of NREL's reV.</source>
<translation>Par km jusqu'au réseau ; la valeur par défaut de reV, du NREL.</translation>
</message>
<message>
<source>For each suitable km². If blank, turbines are placed at the spacing.</source>
<translation>Par km² favorable. Si vide, les éoliennes sont placées selon l'espacement.</translation>
</message>
<message>
<source>For one station with directions.</source>
<translation>Pour une seule station, avec directions.</translation>
</message>
<message>
<source>For one turbine, after the flat loss; with FARM, as it yields in a farm.</source>
<translation>Pour une éolienne, après la perte forfaitaire ; avec FARM, telle qu'elle produit dans un parc.</translation>
</message>
<message>
<source>For one turbine, all losses together: wakes, downtime, cables.</source>
<translation>Pour une éolienne, toutes les pertes ensemble : sillages, arrêts, câbles.</translation>
</message>
<message>
<source>For rules</source>
<translation>Pour les règles</translation>
</message>
<message>
<source>For the chance of being best, errors in wind are the more alike the nearer two zones are (to 37 % at 100 km), and 90 % of the variance in wakes and losses is shared. Costs are taken as certain.</source>
<translation>Pour la probabilité du premier rang, les erreurs sur le vent sont d'autant plus corrélées que deux zones sont proches (37 % à 100 km), et 90 % de la variance des sillages et des pertes est commune. Les coûts sont supposés certains.</translation>
</message>
<message>
<source>For the column 'weight' of a rule file. They sum to 1.</source>
<translation>Pour la colonne « weight » d'un fichier de règles. Leur somme vaut 1.</translation>
</message>
<message>
<source>For the command line, where no project is open to keep the layout.</source>
<translation>Pour la ligne de commande, où aucun projet ouvert ne peut garder la mise en page.</translation>
</message>
<message>
<source>For the layout '{name}'</source>
<translation>Pour la mise en page « {name} »</translation>
</message>
<message>
<source>For vessels or floating foundations.</source>
<translation>Pour les navires ou les fondations flottantes.</translation>
</message>
<message>
<source>Foundation</source>
<translation>Fondation</translation>
</message>
<message>
<source>Foundation cost</source>
<translation>Coût des fondations</translation>
</message>
<message>
<source>Foundations are fixed down to {depth:g} m, and float beyond; DEEP_LIMIT sets that.</source>
<translation>Les fondations sont posées jusqu'à {depth:g} m, et flottent au-delà ; DEEP_LIMIT règle cela.</translation>
</message>
<message>
<source>From electricity to lifted water.</source>
<translation>De l'électricité à l'eau pompée.</translation>
</message>
<message>
<source>From gross to net. Each loss is a share of what the earlier ones left.</source>
<translation>Du brut au net. Chaque perte est une part de ce que les précédentes ont laissé.</translation>
</message>
<message>
<source>From north to south. If blank, 6 at sea and 4 on land.</source>
<translation>Du nord au sud. Si vide, 6 en mer et 4 à terre.</translation>
</message>
<message>
<source>From rating and rotor</source>
<translation>D'après la puissance et le rotor</translation>
</message>
<message>
<source>From the middle of the area.</source>
<translation>Depuis le milieu de la zone.</translation>
</message>
<message>
<source>From the nearest station</source>
<translation>D'après la station la plus proche</translation>
</message>
<message>
<source>From the top down, such as the map of the rules.</source>
<translation>De haut en bas, par exemple la carte des règles.</translation>
</message>
<message>
<source>From west to east. If blank, 9 at sea and 8 on land.</source>
<translation>D'ouest en est. Si vide, 9 en mer et 8 à terre.</translation>
</message>
<message>
<source>From {before} to {after}</source>
<translation>De {before} à {after}</translation>
</message>
<message>
<source>Further downtime. If blank, it follows the mean wave height.</source>
<translation>Temps d'arrêt supplémentaire. Si vide, dépend de la hauteur moyenne des vagues.</translation>
</message>
<message>
<source>Future years' wind</source>
<translation>Vent des années à venir</translation>
</message>
<message>
<source>GEBCO stands in for ETOPO: {reason}</source>
<translation>GEBCO remplace ETOPO : {reason}</translation>
</message>
<message>
<source>GEBCO's source-type codes</source>
<translation>codes de type de source de GEBCO</translation>
</message>
<message>
<source>GWh a year from the farm; P90 {farm_p90_gwh}</source>
<translation>GWh par an pour le parc ; P90 {farm_p90_gwh}</translation>
</message>
<message>
<source>GWh a year, P50</source>
<translation>GWh par an, P50</translation>
</message>
<message>
<source>GWh a year, P90</source>
<translation>GWh par an, P90</translation>
</message>
<message>
<source>GWh/yr</source>
<translation>GWh/an</translation>
</message>
<message>
<source>Gained</source>
<translation>Gagné</translation>
</message>
<message>
<source>Gap m</source>
<translation>Tirant m</translation>
</message>
<message>
<source>Generic curves come from rating and rotor alone: a power coefficient of 0.44, smoothed, from 3 to 25 m/s.</source>
<translation>Les courbes génériques viennent de la puissance et du rotor seuls : coefficient de puissance de 0,44, lissé, de 3 à 25 m/s.</translation>
</message>
<message>
<source>Generic {mw:g} MW, {rotor:g} m</source>
<translation>Générique {mw:g} MW, {rotor:g} m</translation>
</message>
<message>
<source>Get data</source>
<translation>Obtenir des données</translation>
</message>
<message>
<source>Get data…</source>
<translation>Télécharger…</translation>
</message>
<message>
<source>Gets EMODnet's protected areas, wind farms, military areas, cables, pipelines and shipping density, and ports worldwide. EMODnet covers Europe only: elsewhere its layers are reported as not checked, and are not written.</source>
<translation>Reçoit d'EMODnet les aires protégées, parcs éoliens, zones militaires, câbles, conduites et la densité du trafic, ainsi que les ports du monde. EMODnet ne couvre que l'Europe : ailleurs, ses couches sont signalées comme non vérifiées, et ne sont pas écrites.</translation>
</message>
<message>
<source>Gets settlements, buildings, roads, railways, power lines, substations, airfields and protected areas. A small area comes from Overpass, whose public server is for light, non-commercial use, and a large one from Geofabrik's regional extracts.</source>
<translation>Récupère les zones bâties, bâtiments, routes, voies ferrées, lignes électriques, postes, aérodromes et aires protégées. Une petite zone vient d’Overpass, dont le serveur public est réservé à un usage léger et non commercial, et une grande des extraits régionaux de Geofabrik.</translation>
</message>
<message>
<source>Gets the land around an area from OpenStreetMap's coastline, for distances to shore. The service has one file for the whole world, which is fetched once and kept in the cache.</source>
<translation>Reçoit les terres autour d'une zone d'après le trait de côte d'OpenStreetMap, pour les distances à la côte. Le service a un seul fichier pour le monde, reçu une fois et gardé dans le cache.</translation>
</message>
<message>
<source>Give both LATITUDE and LONGITUDE, or neither.</source>
<translation>Indiquez à la fois LATITUDE et LONGITUDE, ou aucune des deux.</translation>
</message>
<message>
<source>Give every score a weight, or none.</source>
<translation>Donnez un poids à toutes les notes, ou à aucune.</translation>
</message>
<message>
<source>Give it to any study as its waves.</source>
<translation>À donner à toute étude comme ses vagues.</translation>
</message>
<message>
<source>Give one climate: a CLIMATE file, STATIONS, or SCALE with SHAPE.</source>
<translation>Fournissez un seul climat : un fichier CLIMATE, STATIONS, ou SCALE avec SHAPE.</translation>
</message>
<message>
<source>Give one weight for each speed, and none that is negative.</source>
<translation>Donnez un poids par vitesse, et aucun qui soit négatif.</translation>
</message>
<message>
<source>Give one wind climate: a CLIMATE file or REANALYSIS files.</source>
<translation>Fournissez un seul climat de vent : un fichier CLIMATE ou des fichiers REANALYSIS.</translation>
</message>
<message>
<source>Gives each cell its own shear.</source>
<translation>Donne à chaque cellule son propre cisaillement.</translation>
</message>
<message>
<source>Gives each zone its mean wind, best tenth, depth shares, foundation type, waves and distances. Cells count by the true area that the zone covers of them. Distances run from the zone's centre.</source>
<translation>Donne pour chaque zone le vent moyen, le meilleur dixième, la répartition des profondeurs, le type de fondation, les vagues et les distances. Chaque cellule compte pour la surface réelle que la zone en couvre. Les distances partent du centre de la zone.</translation>
</message>
<message>
<source>Gives each zone's farm in detail: its turbines' positions, each loss, and its chances.</source>
<translation>Donne le détail du parc de chaque zone : la position de ses éoliennes, chaque perte, et ses chances.</translation>
</message>
<message>
<source>Gives the chosen zone another name.</source>
<translation>Donne un autre nom à la zone choisie.</translation>
</message>
<message>
<source>Gives the shear exponent from a table.</source>
<translation>Donne l'exposant de cisaillement d'après une table.</translation>
</message>
<message>
<source>Global Wind Atlas</source>
<translation>Global Wind Atlas</translation>
</message>
<message>
<source>Goes back to the left scenario, and keeps the present one.</source>
<translation>Revient au scénario de gauche, et garde l'actuel.</translation>
</message>
<message>
<source>Grass</source>
<translation>Herbe</translation>
</message>
<message>
<source>Grey: neighbours.</source>
<translation>En gris : les voisines.</translation>
</message>
<message>
<source>Greyed rules are not applied: they need a layer on the Data page.</source>
<translation>Les règles grisées ne sont pas appliquées : il leur faut une couche dans l'onglet Données.</translation>
</message>
<message>
<source>Grid</source>
<translation>Réseau</translation>
</message>
<message>
<source>Gross</source>
<translation>Brut</translation>
</message>
<message>
<source>Gross capacity factor</source>
<translation>Facteur de charge brut</translation>
</message>
<message>
<source>Gross energy</source>
<translation>Productible brut</translation>
</message>
<message>
<source>Hand this study over</source>
<translation>Transmettre cette étude</translation>
</message>
<message>
<source>Height</source>
<translation>Hauteur</translation>
</message>
<message>
<source>Height of the measurement</source>
<translation>Hauteur de mesure</translation>
</message>
<message>
<source>Height of the wind layers</source>
<translation>Hauteur des couches de vent</translation>
</message>
<message>
<source>Help</source>
<translation>Aide</translation>
</message>
<message>
<source>Hemisphere</source>
<translation>Hémisphère</translation>
</message>
<message>
<source>Higher is better.</source>
<translation>Plus la valeur est élevée, mieux c'est.</translation>
</message>
<message>
<source>Holds these zones against the rules, and ranks them with any that were found.</source>
<translation>Confronte ces zones aux règles, et les classe avec celles qui ont été trouvées.</translation>
</message>
<message>
<source>Hour (UTC)</source>
<translation>Heure (UTC)</translation>
</message>
<message>
<source>Hour by hour</source>
<translation>Heure par heure</translation>
</message>
<message>
<source>Hourly ERA5 at each zone</source>
<translation>ERA5 horaire par zone</translation>
</message>
<message>
<source>Hourly wind such as ERA5, as downloaded.</source>
<translation>Vent horaire, par exemple ERA5, tel que téléchargé.</translation>
</message>
<message>
<source>Hours from UTC, such as +1, or a name such as Africa/Algiers. If blank, the file's, or else UTC.</source>
<translation>Décalage en heures par rapport à UTC, comme +1, ou un nom comme Africa/Algiers. Si vide, celui du fichier, sinon UTC.</translation>
</message>
<message>
<source>How many gigawatts do the rules allow, and at what cost?</source>
<translation>Combien de gigawatts les règles permettent-elles, et à quel coût ?</translation>
</message>
<message>
<source>How sure it is</source>
<translation>Degré de certitude</translation>
</message>
<message>
<source>How the inputs were read</source>
<translation>Lecture des données d'entrée</translation>
</message>
<message>
<source>How to read it</source>
<translation>Options de lecture</translation>
</message>
<message>
<source>How to repeat this</source>
<translation>Comment refaire ce calcul</translation>
</message>
<message>
<source>Hub height</source>
<translation>Hauteur de moyeu</translation>
</message>
<message>
<source>Hub heights</source>
<translation>Hauteurs de moyeu</translation>
</message>
<message>
<source>Hub heights: {hubs}.</source>
<translation>Hauteurs de moyeu : {hubs}.</translation>
</message>
<message>
<source>Hub: the middle of the rotor. The tip height is the hub's plus half the rotor.</source>
<translation>Moyeu : le centre du rotor. La hauteur en bout de pale est celle du moyeu plus un demi-rotor.</translation>
</message>
<message>
<source>Hybrid: calms counted.</source>
<translation>Hybride : calmes inclus.</translation>
</message>
<message>
<source>IEC class: how strong a wind a turbine is built for, from I, the strongest, to III.</source>
<translation>Classe IEC : la force du vent pour laquelle une éolienne est construite, de I, la plus forte, à III.</translation>
</message>
<message>
<source>Icing, heat, dirt and worn blades.</source>
<translation>Givre, chaleur, encrassement et usure des pales.</translation>
</message>
<message>
<source>If blank, 100 m, or the turbine's own if it is small or needs more.</source>
<translation>Si vide, 100 m, ou celle de l'éolienne si elle est petite ou exige davantage.</translation>
</message>
<message>
<source>If blank, 400 cells span the stations. With an atlas, its grid is used.</source>
<translation>Si vide, 400 cellules couvrent l'étendue des stations. Avec un atlas, sa grille est utilisée.</translation>
</message>
<message>
<source>If blank, a general one.</source>
<translation>Si vide, un titre général.</translation>
</message>
<message>
<source>If blank, all seven.</source>
<translation>Si vide, les sept.</translation>
</message>
<message>
<source>If blank, all.</source>
<translation>Si vide, toutes.</translation>
</message>
<message>
<source>If blank, it comes from the data or the elevation, or else is 1.225.</source>
<translation>Si vide, elle vient des données ou de l'altitude, ou vaut sinon 1,225.</translation>
</message>
<message>
<source>If blank, it comes from two heights in the reanalysis; with one height, none is applied.</source>
<translation>Si vide, déduit de deux hauteurs de la réanalyse ; avec une seule hauteur, aucun n'est appliqué.</translation>
</message>
<message>
<source>If blank, it comes from two heights or a roughness, or else is 0.10 at sea and 1/7 on land.</source>
<translation>Si vide, il vient de deux hauteurs ou d'une rugosité, ou vaut sinon 0,10 en mer et 1/7 à terre.</translation>
</message>
<message>
<source>If blank, it is read from the file name, or else is 100 m.</source>
<translation>Si vide, lue dans le nom du fichier, sinon 100 m.</translation>
</message>
<message>
<source>If blank, it is read from the file name.</source>
<translation>Si vide, lue dans le nom du fichier.</translation>
</message>
<message>
<source>If blank, it is read from the file, or else is 10 m.</source>
<translation>Si vide, lue dans le fichier, sinon 10 m.</translation>
</message>
<message>
<source>If blank, it is read from the file, or else is degrees.</source>
<translation>Si vide, elle est lue dans le fichier, sinon ce sont des degrés.</translation>
</message>
<message>
<source>If blank, it is read from the file, or else is m/s.</source>
<translation>Si vide, lue dans le fichier, sinon m/s.</translation>
</message>
<message>
<source>If blank, it is read from the file.</source>
<translation>Si vide, la valeur est lue dans le fichier.</translation>
</message>
<message>
<source>If blank, it is recognised by its name.</source>
<translation>Si vide, reconnue à son nom.</translation>
</message>
<message>
<source>If blank, none on land; at sea the fitted one: {park2:g} with Park2, {turbopark:g} with TurbOPark.</source>
<translation>Si vide, aucune à terre ; en mer, la valeur ajustée : {park2:g} avec Park2, {turbopark:g} avec TurbOPark.</translation>
</message>
<message>
<source>If blank, ten years are downloaded.</source>
<translation>Si vide, dix années sont téléchargées.</translation>
</message>
<message>
<source>If blank, the distance to shore.</source>
<translation>Si vide, la distance à la côte.</translation>
</message>
<message>
<source>If blank, the latest whole year.</source>
<translation>Si vide, la dernière année complète.</translation>
</message>
<message>
<source>If blank, the one with the least wake loss.</source>
<translation>Si vide, celui qui minimise les pertes de sillage.</translation>
</message>
<message>
<source>If blank, the rule is not applied.</source>
<translation>Si vide, la règle n'est pas appliquée.</translation>
</message>
<message>
<source>If blank, three years are downloaded.</source>
<translation>Si vide, trois années sont téléchargées.</translation>
</message>
<message>
<source>If given, both spacings stretch or shrink alike so that this fills the zone.</source>
<translation>Si elle est indiquée, les deux espacements varient dans la même proportion pour que cette puissance remplisse la zone.</translation>
</message>
<message>
<source>If given, circles are made in place of rectangles.</source>
<translation>S'il est indiqué, des cercles remplacent les rectangles.</translation>
</message>
<message>
<source>If given, it stands for every loss. If blank, the wake loss follows the density.</source>
<translation>Si donné, tient lieu de toutes les pertes. Si vide, la perte de sillage suit la densité.</translation>
</message>
<message>
<source>If that holds for you, set ACCEPT_TERMS.</source>
<translation>Si votre usage respecte ces conditions, activez ACCEPT_TERMS.</translation>
</message>
<message>
<source>Impossible values of {variable} in the reanalysis are left out.</source>
<translation>Les valeurs impossibles de {variable} dans la réanalyse sont écartées.</translation>
</message>
<message>
<source>In WorldCover's classes, 10 to 100.</source>
<translation>Dans les classes de WorldCover, de 10 à 100.</translation>
</message>
<message>
<source>In all</source>
<translation>Au total</translation>
</message>
<message>
<source>In all, and for each region.</source>
<translation>Au total, et pour chaque région.</translation>
</message>
<message>
<source>In cables and transformers.</source>
<translation>Dans les câbles et les transformateurs.</translation>
</message>
<message>
<source>In no region</source>
<translation>Hors régions</translation>
</message>
<message>
<source>In percent of each zone's area.</source>
<translation>En pourcentage de la surface de chaque zone.</translation>
</message>
<message>
<source>In percent of what NREL's equations give for the depth, distances and waves.</source>
<translation>En pourcentage de ce que donnent les équations du NREL selon la profondeur, les distances et les vagues.</translation>
</message>
<message>
<source>In place of a country, or a part of one.</source>
<translation>À la place d'un pays, ou pour une partie d'un pays.</translation>
</message>
<message>
<source>In place of a file or a table.</source>
<translation>À la place d'un fichier ou d'une table.</translation>
</message>
<message>
<source>In rotor diameters. If blank, 6 at sea and 4 on land.</source>
<translation>En diamètres de rotor. Si vide, 6 en mer et 4 à terre.</translation>
</message>
<message>
<source>In rotor diameters. If blank, 9 at sea and 8 on land.</source>
<translation>En diamètres de rotor. Si vide, 9 en mer et 8 à terre.</translation>
</message>
<message>
<source>In the record, the mean wind varies by {percent:.1f} % from year to year.</source>
<translation>Dans la série, le vent moyen varie de {percent:.1f} % d'une année à l'autre.</translation>
</message>
<message>
<source>In {name}, u and v share no times or no grid; download both alike.</source>
<translation>Dans {name}, u et v n'ont pas de dates ou pas de grille en commun ; téléchargez-les de la même façon.</translation>
</message>
<message>
<source>In {zones}, reanalysis and atlas yields differ by over 10 %. Near a coast the reanalysis mixes land and sea; look at both.</source>
<translation>Pour {zones}, les productibles de la réanalyse et de l'atlas diffèrent de plus de 10 %. Près des côtes, la réanalyse mêle terre et mer ; examinez les deux.</translation>
</message>
<message>
<source>Incomplete years count in the whole record but get no figures of their own: {years}.</source>
<translation>Les années incomplètes comptent dans la série entière, mais n'ont pas de résultats propres : {years}.</translation>
</message>
<message>
<source>Incomplete years of waves are left out: {years}.</source>
<translation>Les années de vagues incomplètes sont écartées : {years}.</translation>
</message>
<message>
<source>Input</source>
<translation>Entrée</translation>
</message>
<message>
<source>Install them with your system's package manager, then restart QGIS.</source>
<translation>Installez-les avec le gestionnaire de paquets de votre système, puis redémarrez QGIS.</translation>
</message>
<message>
<source>Interpolate Weibull</source>
<translation>Interpoler Weibull</translation>
</message>
<message>
<source>Interpolation needs three stations or more, but has only {names}; add some.</source>
<translation>L'interpolation exige au moins trois stations, mais ne dispose que de {names} ; ajoutez-en.</translation>
</message>
<message>
<source>It can be given as wind speed and as power density to the other algorithms.</source>
<translation>Peut servir de vitesse du vent et de densité de puissance dans les autres algorithmes.</translation>
</message>
<message>
<source>It decides which layers are fetched, and which rules apply.</source>
<translation>Détermine les couches reçues et les règles appliquées.</translation>
</message>
<message>
<source>It equals 'worst'; make them differ.</source>
<translation>Elle est égale à « worst » ; rendez-les différentes.</translation>
</message>
<message>
<source>It fetches the layers, applies rules that you can then edit, and gives zones, the potential and a report. It replaces the dock's inputs. Waves in an enclosed sea need Open-Meteo.</source>
<translation>Elle récupère les couches, applique des règles que vous pouvez ensuite modifier, et donne les zones, le potentiel et un rapport. Elle remplace les entrées du panneau. Les vagues d’une mer fermée demandent Open-Meteo.</translation>
</message>
<message>
<source>It gets the layers, rules.csv, and each result that is not named below.</source>
<translation>Il reçoit les couches, rules.csv et chaque résultat qui n'est pas nommé ci-dessous.</translation>
</message>
<message>
<source>It has no meaning with the action '{action}'; clear it, or change the action.</source>
<translation>Elle n'a pas de sens avec l'action « {action} » ; videz-la, ou changez d'action.</translation>
</message>
<message>
<source>It holds {count} turbines.</source>
<translation>Elle reçoit {count} éoliennes.</translation>
</message>
<message>
<source>It is blank; give the layer's path or name.</source>
<translation>Elle est vide ; donnez le chemin ou le nom de la couche.</translation>
</message>
<message>
<source>It is drawn on the overview, with its totals.</source>
<translation>Elle est tracée sur la vue d'ensemble, avec ses totaux.</translation>
</message>
<message>
<source>It is the closest of {count} datasets.</source>
<translation>C'est le plus fidèle des {count} jeux de données.</translation>
</message>
<message>
<source>It is the windiest of {count} stations.</source>
<translation>C'est la plus ventée des {count} stations.</translation>
</message>
<message>
<source>It rounds the power curve, and widens TurbOPark's wakes.</source>
<translation>Lisse la courbe de puissance et élargit les sillages de TurbOPark.</translation>
</message>
<message>
<source>It sets the defaults. 'auto' tells from the layers given, or else from a coarse coastline.</source>
<translation>Fixe les valeurs par défaut. « auto » décide d'après les couches fournies, ou sinon d'après un trait de côte grossier.</translation>
</message>
<message>
<source>It takes the place of the one that would be fetched.</source>
<translation>Elle remplace celle qui serait téléchargée.</translation>
</message>
<message>
<source>Its English name, or an ISO code such as DZA.</source>
<translation>Son nom anglais, ou un code ISO comme DZA.</translation>
</message>
<message>
<source>Its energy costs {cost} USD/MWh.</source>
<translation>Son énergie coûte {cost} USD/MWh.</translation>
</message>
<message>
<source>Its farm stands on the part that passes.</source>
<translation>Son parc se tient sur la partie qui les respecte.</translation>
</message>
<message>
<source>Its height, source and licence are stored in the file.</source>
<translation>Sa hauteur, sa source et sa licence sont enregistrées dans le fichier.</translation>
</message>
<message>
<source>Its name or number; several, with commas, for one station each. If blank, it is recognised by its name.</source>
<translation>Son nom ou son numéro ; ou plusieurs, séparés par des virgules, à raison d'un par station. Si vide, reconnue à son nom.</translation>
</message>
<message>
<source>Its name. If blank, the first in rank.</source>
<translation>Son nom. Si vide, la première du classement.</translation>
</message>
<message>
<source>Its number, from 1 in the order given.</source>
<translation>Son numéro, à partir de 1 dans l'ordre donné.</translation>
</message>
<message>
<source>January</source>
<translation>Janvier</translation>
</message>
<message>
<source>July</source>
<translation>Juillet</translation>
</message>
<message>
<source>June</source>
<translation>Juin</translation>
</message>
<message>
<source>Keep</source>
<translation>Garder</translation>
</message>
<message>
<source>Keep out, keep within, only flag, or score.</source>
<translation>Rester dehors, rester dedans, seulement signaler, ou noter.</translation>
</message>
<message>
<source>Keep the study under a name, change a rule or a turbine, and compare.</source>
<translation>Gardez l'étude sous un nom, changez une règle ou une éolienne, et comparez.</translation>
</message>
<message>
<source>Keeps the energy best</source>
<translation>Restitue le mieux l'énergie</translation>
</message>
<message>
<source>Keeps the present settings and results.</source>
<translation>Garde les réglages et les résultats actuels.</translation>
</message>
<message>
<source>Kind</source>
<translation>Type</translation>
</message>
<message>
<source>Kolmogorov–Smirnov distance</source>
<translation>Distance de Kolmogorov–Smirnov</translation>
</message>
<message>
<source>LOGIN is for a service address of your own; give BASE_URL too.</source>
<translation>LOGIN sert pour votre propre adresse de service ; donnez aussi BASE_URL.</translation>
</message>
<message>
<source>LOGIN names no stored login; choose one of QGIS's.</source>
<translation>LOGIN ne désigne aucun identifiant enregistré ; choisissez-en un de QGIS.</translation>
</message>
<message>
<source>Land</source>
<translation>Terres</translation>
</message>
<message>
<source>Land and sea are screened alike; to keep to one, set SURFACE or give bathymetry.</source>
<translation>Terre et mer sont examinées de même ; pour s'en tenir à l'une, réglez SURFACE ou donnez une bathymétrie.</translation>
</message>
<message>
<source>Land and sea are told apart by a coarse coastline (Natural Earth), which is off by a kilometre or two and lacks lakes; a LAND layer would settle it.</source>
<translation>Terre et mer sont distinguées par un trait de côte grossier (Natural Earth), faux d'un ou deux kilomètres et sans lacs ; une couche LAND trancherait.</translation>
</message>
<message>
<source>Land and sea together</source>
<translation>Terre et mer ensemble</translation>
</message>
<message>
<source>Land cover</source>
<translation>Occupation du sol</translation>
</message>
<message>
<source>Land cover's legend</source>
<translation>Légende de l’occupation du sol</translation>
</message>
<message>
<source>Land without an elevation gets sea-level air, which overstates energy by about 6 % for each 1,000 m; give ELEVATION or AIR_DENSITY.</source>
<translation>Sans altitude, la terre reçoit l'air du niveau de la mer, ce qui surestime l'énergie d'environ 6 % par 1 000 m ; donnez ELEVATION ou AIR_DENSITY.</translation>
</message>
<message>
<source>Land, for layouts</source>
<translation>Terres, pour les mises en page</translation>
</message>
<message>
<source>Last year</source>
<translation>Dernière année</translation>
</message>
<message>
<source>Latitude</source>
<translation>Latitude</translation>
</message>
<message>
<source>Layer</source>
<translation>Couche</translation>
</message>
<message>
<source>Layers</source>
<translation>Couches</translation>
</message>
<message>
<source>Layers to show</source>
<translation>Couches à montrer</translation>
</message>
<message>
<source>Layout</source>
<translation>Mise en page</translation>
</message>
<message>
<source>Learns from the plants' measured output, and corrects all yields.</source>
<translation>Apprend de la production mesurée des parcs, et corrige toutes les productions.</translation>
</message>
<message>
<source>Learnt from measured_cf_pct. Give it to any map, zone or farm.</source>
<translation>Appris de measured_cf_pct. Donnez-le à toute carte, zone ou parc.</translation>
</message>
<message>
<source>Least weight</source>
<translation>Poids minimal</translation>
</message>
<message>
<source>Leave-one-out errors</source>
<translation>Erreurs de validation croisée</translation>
</message>
<message>
<source>Leaving out each of the {samples} stations that the others surround gives a root mean square error of {a_error:.2f} m/s in A, {k_error:.2f} in k and {ws_error:.2f} m/s in the mean ({period}).</source>
<translation>En écartant tour à tour chacune des {samples} stations entourées par les autres, l'erreur quadratique moyenne est de {a_error:.2f} m/s sur A, {k_error:.2f} sur k et {ws_error:.2f} m/s sur la moyenne ({period}).</translation>
</message>
<message>
<source>Left km²</source>
<translation>Reste km²</translation>
</message>
<message>
<source>Length of the record</source>
<translation>Durée de la série</translation>
</message>
<message>
<source>Licence</source>
<translation>Licence</translation>
</message>
<message>
<source>Life of the farm</source>
<translation>Durée de vie du parc</translation>
</message>
<message>
<source>Line cost on land</source>
<translation>Coût de la ligne à terre</translation>
</message>
<message>
<source>Load demo</source>
<translation>Charger la démo</translation>
</message>
<message>
<source>Login at that address</source>
<translation>Identifiant à cette adresse</translation>
</message>
<message>
<source>Longitude</source>
<translation>Longitude</translation>
</message>
<message>
<source>Loss</source>
<translation>Perte</translation>
</message>
<message>
<source>Losses</source>
<translation>Pertes</translation>
</message>
<message>
<source>Losses are {losses:g} %, and k does not change with height.</source>
<translation>Les pertes sont de {losses:g} %, et k ne varie pas avec la hauteur.</translation>
</message>
<message>
<source>Lost</source>
<translation>Perdu</translation>
</message>
<message>
<source>Lost km²</source>
<translation>Perdu km²</translation>
</message>
<message>
<source>Lower is better.</source>
<translation>Plus la valeur est faible, mieux c'est.</translation>
</message>
<message>
<source>MAPE</source>
<translation>MAPE</translation>
</message>
<message>
<source>MWh/yr</source>
<translation>MWh/an</translation>
</message>
<message>
<source>Made by</source>
<translation>Produit par</translation>
</message>
<message>
<source>Makes a print layout that you can edit: an overview, and a page for each zone or region.</source>
<translation>Crée une mise en page modifiable : une vue d'ensemble, et une page par zone ou région.</translation>
</message>
<message>
<source>Makes a print layout with an overview and a page for each zone or region. Each has a legend, a scale, key figures and data credits. It is added to the open project, where the layout manager lets you edit it.</source>
<translation>Crée une mise en page avec une vue d'ensemble et une page par zone ou région. Chacune a une légende, une échelle, les chiffres clés et les crédits. Elle est ajoutée au projet ouvert, où le gestionnaire de mises en page permet de la modifier.</translation>
</message>
<message>
<source>Makes a rectangle or a circle of true size on the ground around each point.</source>
<translation>Crée autour de chaque point un rectangle ou un cercle aux dimensions réelles sur le terrain.</translation>
</message>
<message>
<source>Making the demo</source>
<translation>Création de la démo</translation>
</message>
<message>
<source>Mangroves</source>
<translation>Mangroves</translation>
</message>
<message>
<source>Map the change</source>
<translation>Carte des écarts</translation>
</message>
<message>
<source>Map what a farm delivers</source>
<translation>Cartographier ce que livre un parc</translation>
</message>
<message>
<source>Maps</source>
<translation>Cartes</translation>
</message>
<message>
<source>Maps the 99th percentile of significant wave height for any sea, on cells of 0.5°. It comes from WaveWatch III, or from ERA5 through Open-Meteo, which also has the enclosed seas.</source>
<translation>Cartographie le 99e centile de la hauteur significative des vagues pour toute mer, en cellules de 0,5°. Il vient de WaveWatch III, ou d'ERA5 par Open-Meteo, qui couvre aussi les mers fermées.</translation>
</message>
<message>
<source>Maps the Weibull scale A and shape k that keep each cell's mean speed and power density. The atlas's power density holds the local air density, so give that in hot or high places.</source>
<translation>Cartographie les facteurs d'échelle A et de forme k de Weibull qui conservent la vitesse moyenne et la densité de puissance de chaque cellule. La densité de puissance de l'atlas intègre la densité de l'air locale : indiquez donc celle-ci en climat chaud ou en altitude.</translation>
</message>
<message>
<source>Maps the levelised cost of energy: at sea, given bathymetry, from wind, depth, distances and waves; else on land, from wind, grid and slope. It is an aid to ranking places, not a price. Give the map of energy per dollar to 'Find best zones' to find the cheapest ones.</source>
<translation>Cartographie le coût actualisé de l'énergie : en mer, avec une bathymétrie, d'après le vent, la profondeur, les distances et les vagues ; sinon à terre, d'après le vent, le réseau et la pente. C'est une aide au classement, pas un prix. Donnez la carte de l'énergie par dollar à la recherche des meilleures zones pour trouver les moins chères.</translation>
</message>
<message>
<source>Maps the mean of the yearly 99th percentiles of significant wave height. It reads Copernicus Marine (VHM0) and ERA5 (swh) files, and the ready-made Copernicus indicator. The result is exceeded about 88 hours a year: it is not a design wave.</source>
<translation>Cartographie la moyenne des 99es centiles annuels de la hauteur significative des vagues. Lit les fichiers Copernicus Marine (VHM0) et ERA5 (swh), ainsi que l'indicateur précalculé de Copernicus. Le résultat est dépassé environ 88 heures par an : ce n'est pas une vague de projet.</translation>
</message>
<message>
<source>Maps the net annual energy and capacity factor of one turbine. Each cell's Weibull is carried to the hub, averaged over the rotor, corrected for air density and integrated against the power curve.</source>
<translation>Cartographie le productible annuel net et le facteur de charge d'une éolienne. La loi de Weibull de chaque cellule est extrapolée au moyeu, moyennée sur le rotor, corrigée de la densité de l'air et intégrée sur la courbe de puissance.</translation>
</message>
<message>
<source>Maps to print</source>
<translation>Cartes à imprimer</translation>
</message>
<message>
<source>March</source>
<translation>Mars</translation>
</message>
<message>
<source>Marine Regions has no such zone there; check that the area has a coast.</source>
<translation>Marine Regions n'a pas de zone de ce type à cet endroit ; vérifiez que le secteur a une côte.</translation>
</message>
<message>
<source>Maritime zone</source>
<translation>Zone maritime</translation>
</message>
<message>
<source>Maximum depth</source>
<translation>Profondeur max.</translation>
</message>
<message>
<source>Maximum distance to grid</source>
<translation>Distance max. au réseau</translation>
</message>
<message>
<source>Maximum distance to shore</source>
<translation>Distance max. à la côte</translation>
</message>
<message>
<source>Maximum slope</source>
<translation>Pente max.</translation>
</message>
<message>
<source>Maximum wave height</source>
<translation>Hauteur de vague max.</translation>
</message>
<message>
<source>May</source>
<translation>Mai</translation>
</message>
<message>
<source>Mean absolute error</source>
<translation>Erreur absolue moyenne</translation>
</message>
<message>
<source>Mean cube</source>
<translation>Cube moyen</translation>
</message>
<message>
<source>Mean depth</source>
<translation>Profondeur moy.</translation>
</message>
<message>
<source>Mean resource</source>
<translation>Ressource moyenne</translation>
</message>
<message>
<source>Mean slope</source>
<translation>Pente moyenne</translation>
</message>
<message>
<source>Mean speed in m/s in each month of each year.</source>
<translation>Vitesse moyenne en m/s pour chaque mois de chaque année.</translation>
</message>
<message>
<source>Mean wave height</source>
<translation>Hauteur de vague moy.</translation>
</message>
<message>
<source>Mean wind speed</source>
<translation>Vitesse moyenne</translation>
</message>
<message>
<source>Mean wind speed (m/s)</source>
<translation>Vitesse moyenne (m/s)</translation>
</message>
<message>
<source>Mean wind speed at the hub</source>
<translation>Vitesse moyenne du vent au moyeu</translation>
</message>
<message>
<source>Means are weighted by area.</source>
<translation>Les moyennes sont pondérées par la surface.</translation>
</message>
<message>
<source>Measured capacity factor (%)</source>
<translation>Facteur de charge mesuré (%)</translation>
</message>
<message>
<source>Medium depth</source>
<translation>Intermédiaire</translation>
</message>
<message>
<source>Method</source>
<translation>Méthode</translation>
</message>
<message>
<source>Military areas</source>
<translation>Zones militaires</translation>
</message>
<message>
<source>Minimum depth</source>
<translation>Profondeur min.</translation>
</message>
<message>
<source>Minimum distance to shore</source>
<translation>Distance min. à la côte</translation>
</message>
<message>
<source>Minimum hub height</source>
<translation>Hauteur de moyeu min.</translation>
</message>
<message>
<source>Minimum patch area</source>
<translation>Surface minimale d'un îlot</translation>
</message>
<message>
<source>Minimum power density</source>
<translation>Densité de puiss. min.</translation>
</message>
<message>
<source>Minimum wind speed</source>
<translation>Vitesse du vent min.</translation>
</message>
<message>
<source>Modelled less measured</source>
<translation>Modélisé moins mesuré</translation>
</message>
<message>
<source>Month by month.</source>
<translation>Mois par mois.</translation>
</message>
<message>
<source>More rules</source>
<translation>Autres règles</translation>
</message>
<message>
<source>Moss and lichen</source>
<translation>Mousses et lichens</translation>
</message>
<message>
<source>Most at odds with the rest: {row} against {column} is {given}, where the others give {implied}.</source>
<translation>Le plus discordant : {row} face à {column} vaut {given}, alors que les autres donnent {implied}.</translation>
</message>
<message>
<source>Most often pip has put a second numpy ahead of QGIS's own; uninstall what pip added, or reinstall QGIS.</source>
<translation>Le plus souvent, pip a placé un second numpy devant celui de QGIS ; désinstallez ce que pip a ajouté, ou réinstallez QGIS.</translation>
</message>
<message>
<source>Most weight</source>
<translation>Poids maximal</translation>
</message>
<message>
<source>My use of Open-Meteo is non-commercial</source>
<translation>Mon usage d'Open-Meteo est non commercial</translation>
</message>
<message>
<source>N</source>
<translation>N</translation>
</message>
<message>
<source>Name</source>
<translation>Nom</translation>
</message>
<message>
<source>Name a place, and get its layers, zones, potential and report.</source>
<translation>Nommez un lieu, et obtenez ses couches, ses zones, son potentiel et son rapport.</translation>
</message>
<message>
<source>Name of the scenario</source>
<translation>Nom du scénario</translation>
</message>
<message>
<source>Needs the electricity grid layer.</source>
<translation>Nécessite la couche du réseau électrique.</translation>
</message>
<message>
<source>Needs the land layer.</source>
<translation>Nécessite la couche des terres.</translation>
</message>
<message>
<source>Neighbouring turbines</source>
<translation>Éoliennes voisines</translation>
</message>
<message>
<source>Neighbours get the farm's own curves, scaled to their rotor_diameter and rated_power; where they lack those or a hub_height, the farm's own.</source>
<translation>Les éoliennes voisines reçoivent les courbes du parc, mises à l'échelle de leurs rotor_diameter et rated_power ; si ces champs ou hub_height manquent, les valeurs du parc s'appliquent.</translation>
</message>
<message>
<source>Neighbours' wakes</source>
<translation>Sillages voisins</translation>
</message>
<message>
<source>Net</source>
<translation>Net</translation>
</message>
<message>
<source>Net capacity factor</source>
<translation>Facteur de charge net</translation>
</message>
<message>
<source>Net energy</source>
<translation>Productible net</translation>
</message>
<message>
<source>Net energy (GWh/yr)</source>
<translation>Productible net (GWh/an)</translation>
</message>
<message>
<source>Net energy in the period</source>
<translation>Énergie nette sur la période</translation>
</message>
<message>
<source>Net energy, hour by hour</source>
<translation>Productible net, calcul horaire</translation>
</message>
<message>
<source>Net mean power</source>
<translation>Puissance moy. nette</translation>
</message>
<message>
<source>NetCDF or GRIB, as downloaded.</source>
<translation>NetCDF ou GRIB, tel que téléchargé.</translation>
</message>
<message>
<source>No Dask scheduler answers at {address}; start one with 'dask scheduler', or leave SCHEDULER blank.</source>
<translation>Aucun ordonnanceur Dask ne répond à {address} ; lancez-en un avec 'dask scheduler', ou laissez SCHEDULER vide.</translation>
</message>
<message>
<source>No PDF is made of over {most} pages; filter the result, and use 'Print layout'.</source>
<translation>Aucun PDF de plus de {most} pages n'est produit ; filtrez le résultat, et utilisez « Mise en page ».</translation>
</message>
<message>
<source>No cell of {name} has a result; check that all the wind layers overlap and hold what they are given as.</source>
<translation>Aucune cellule de {name} n'a de résultat ; vérifiez que toutes les couches de vent se recouvrent et contiennent bien la grandeur annoncée.</translation>
</message>
<message>
<source>No country lies near the extent; give a COUNTRY.</source>
<translation>Aucun pays ne se trouve près de l'emprise ; renseignez COUNTRY.</translation>
</message>
<message>
<source>No depth data</source>
<translation>Profondeur inconnue</translation>
</message>
<message>
<source>No depth limit is set, so water of any depth is suitable.</source>
<translation>Aucune limite de profondeur n'est fixée : toutes les profondeurs sont donc favorables.</translation>
</message>
<message>
<source>No depth limit is set, unless the rule file has one.</source>
<translation>Aucune limite de profondeur n'est fixée, sauf si le fichier de règles en a une.</translation>
</message>
<message>
<source>No elevation data</source>
<translation>Altitude inconnue</translation>
</message>
<message>
<source>No farm is laid out; set FARM, or choose larger zones.</source>
<translation>Aucun parc n'est implanté ; activez FARM, ou choisissez de plus grandes zones.</translation>
</message>
<message>
<source>No figures yet. Find zones with the button below, or pick your own.</source>
<translation>Pas encore de résultats. Trouvez des zones avec le bouton ci-dessous, ou choisissez les vôtres.</translation>
</message>
<message>
<source>No part of {zone} passes the rules ({rules}), so it holds no turbine.</source>
<translation>Aucune partie de {zone} ne respecte les règles ({rules}) ; elle ne reçoit donc aucune éolienne.</translation>
</message>
<message>
<source>No plant of {name} has both its sizes and wind in {wind}; check that they overlap.</source>
<translation>Aucun parc de {name} n'a à la fois ses dimensions et du vent dans {wind} ; vérifiez qu'ils se recouvrent.</translation>
</message>
<message>
<source>No power density data</source>
<translation>Densité de puissance inconnue</translation>
</message>
<message>
<source>No rectangle of the zone's size fits, so the zones are whole patches.</source>
<translation>Aucun rectangle de la taille voulue ne tient : les zones sont donc des îlots entiers.</translation>
</message>
<message>
<source>No report is written.</source>
<translation>Aucun rapport n'est écrit.</translation>
</message>
<message>
<source>No rule can give land back; narrow the rule that took it.</source>
<translation>Aucune règle ne peut rendre du terrain ; restreignez la règle qui l'a pris.</translation>
</message>
<message>
<source>No rule with a setback takes any ground.</source>
<translation>Aucune règle avec une distance de recul ne retire de terrain.</translation>
</message>
<message>
<source>No station lies within the others, so the errors are unknown; add stations.</source>
<translation>Aucune station n'est entourée par les autres : les erreurs sont donc inconnues ; ajoutez des stations.</translation>
</message>
<message>
<source>No suitable cell has a yield; check that all the wind layers overlap and hold what they are given as.</source>
<translation>Aucune cellule favorable n'a de production ; vérifiez que les couches de vent se recouvrent et contiennent bien ce qui est annoncé.</translation>
</message>
<message>
<source>No turbine fits in {name}.</source>
<translation>Aucune éolienne ne tient dans {name}.</translation>
</message>
<message>
<source>No turbine has {rated:g} kW on a rotor of {rotor:g} m; check both units.</source>
<translation>Aucune éolienne n'a {rated:g} kW pour un rotor de {rotor:g} m ; vérifiez les deux unités.</translation>
</message>
<message>
<source>No turbine keeps all its setbacks</source>
<translation>Aucune éolienne ne respecte tous ses reculs</translation>
</message>
<message>
<source>No turbine was chosen, so the 3 MW class is compared: {names}.</source>
<translation>Aucune éolienne n'ayant été choisie, la classe 3 MW est comparée : {names}.</translation>
</message>
<message>
<source>No turbine was chosen, so {name} is used.</source>
<translation>Aucune éolienne n'ayant été choisie, le modèle {name} est utilisé.</translation>
</message>
<message>
<source>No warnings.</source>
<translation>Aucun avertissement.</translation>
</message>
<message>
<source>No wave data</source>
<translation>Vagues inconnues</translation>
</message>
<message>
<source>No whole reply came from {host} ({reason}); check the connection, and the proxy and time-out in QGIS's network options.</source>
<translation>Aucune réponse complète de {host} ({reason}) ; vérifiez la connexion, ainsi que le proxy et le délai d'attente dans les options réseau de QGIS.</translation>
</message>
<message>
<source>No wind data</source>
<translation>Vent inconnu</translation>
</message>
<message>
<source>No wind data was given; add a wind speed layer or reanalysis files.</source>
<translation>Aucune donnée de vent n'a été fournie ; ajoutez une couche de vitesse du vent ou des fichiers de réanalyse.</translation>
</message>
<message>
<source>No wind was given; add WIND_SPEED, a CLIMATE file or REANALYSIS files.</source>
<translation>Aucun vent n'est donné ; ajoutez WIND_SPEED, un fichier CLIMATE ou des fichiers REANALYSIS.</translation>
</message>
<message>
<source>No zone of {width:g} × {length:g} km fits in the suitable area; make the zones smaller or loosen the rules.</source>
<translation>Aucune zone de {width:g} × {length:g} km ne tient dans la surface favorable ; réduisez les zones ou assouplissez les règles.</translation>
</message>
<message>
<source>No zones are ranked. {reason}</source>
<translation>Aucune zone n'est classée. {reason}</translation>
</message>
<message>
<source>No {turbine} fits in {zones}; check the zones and the suitable area.</source>
<translation>Aucune éolienne {turbine} ne tient dans {zones} ; vérifiez les zones et la surface favorable.</translation>
</message>
<message>
<source>None, or too many, of Geofabrik's regions lie in the area; give an OSM_FILE.</source>
<translation>Aucune région de Geofabrik, ou un trop grand nombre, ne se trouve dans la zone ; donnez un OSM_FILE.</translation>
</message>
<message>
<source>Normalised power</source>
<translation>Puissance normalisée</translation>
</message>
<message>
<source>North (km)</source>
<translation>Nord (km)</translation>
</message>
<message>
<source>Not checked in full: Geofabrik's regions leave out {share:.0%} of the land.</source>
<translation>Non vérifié en entier : les régions de Geofabrik omettent {share:.0%} des terres.</translation>
</message>
<message>
<source>Not checked in full: what {name} holds spans under half of the area.</source>
<translation>Vérifié en partie seulement : le contenu de {name} couvre moins de la moitié de la zone.</translation>
</message>
<message>
<source>Not checked: the service lacks {names}, where the world map has land. It is written as sea; check the address, or try another resolution.</source>
<translation>Non vérifié : il manque au service {names}, où la carte du monde a des terres. C'est écrit comme de la mer ; vérifiez l'adresse, ou essayez une autre résolution.</translation>
</message>
<message>
<source>Not checked: {what}. {reason}</source>
<translation>Non vérifié : {what}. {reason}</translation>
</message>
<message>
<source>Nothing is selected; choose a polygon layer and select features on the map.</source>
<translation>Rien n'est sélectionné ; choisissez une couche de polygones et sélectionnez des entités sur la carte.</translation>
</message>
<message>
<source>Nothing is suitable: the last {km2:,.1f} km² fell to '{label}' ({setting}); loosen that rule.</source>
<translation>Rien n'est favorable : les derniers {km2:,.1f} km² ont été écartés par « {label} » ({setting}) ; assouplissez cette règle.</translation>
</message>
<message>
<source>Nothing is suitable: the last {km2:,.1f} km² fell to '{label}'; check that the layers overlap, cover the area and are the right ones.</source>
<translation>Rien n'est favorable : les derniers {km2:,.1f} km² ont été écartés par « {label} » ; vérifiez que les couches se recouvrent, couvrent le secteur et sont les bonnes.</translation>
</message>
<message>
<source>November</source>
<translation>Novembre</translation>
</message>
<message>
<source>Now</source>
<translation>Maintenant</translation>
</message>
<message>
<source>Number</source>
<translation>Numéro</translation>
</message>
<message>
<source>Number of points</source>
<translation>Nombre de points</translation>
</message>
<message>
<source>Number of stations</source>
<translation>Nombre de stations</translation>
</message>
<message>
<source>Number of zones</source>
<translation>Nombre de zones</translation>
</message>
<message>
<source>Observed mean</source>
<translation>Moyenne observée</translation>
</message>
<message>
<source>October</source>
<translation>Octobre</translation>
</message>
<message>
<source>Of the cells that the rules judge. If blank, the wind layer's, or else the first raster's.</source>
<translation>Des cellules que jugent les règles. Si vide, celle de la couche de vent, ou sinon du premier raster.</translation>
</message>
<message>
<source>Of the station. Needed for a gridded reanalysis, unless the station's file gives it.</source>
<translation>Celle de la station. Nécessaire pour une réanalyse maillée, sauf si le fichier de la station l'indique.</translation>
</message>
<message>
<source>Of the surface, with trees and buildings.</source>
<translation>De la surface, avec les arbres et les bâtiments.</translation>
</message>
<message>
<source>Of the table's fits, '{method}' is used; METHOD chooses another.</source>
<translation>Parmi les ajustements de la table, « {method} » est utilisé ; METHOD permet d'en choisir un autre.</translation>
</message>
<message>
<source>Of the turbine's cost; that part grows with size. Our judgement.</source>
<translation>Du coût de l'éolienne ; cette part croît avec la taille. Selon notre jugement.</translation>
</message>
<message>
<source>Of the turbine, on top of the pump's.</source>
<translation>Celles de l'éolienne, en plus de celles de la pompe.</translation>
</message>
<message>
<source>Of the zone's length, clockwise from true north.</source>
<translation>Celui de la longueur de la zone, en sens horaire depuis le nord géographique.</translation>
</message>
<message>
<source>Of your own turbines; it decides how air density acts. Pitch if blank.</source>
<translation>Pour vos propres éoliennes ; détermine l'effet de la densité de l'air. Si vide, pas variable.</translation>
</message>
<message>
<source>On fixed foundations</source>
<translation>Sur fondations posées</translation>
</message>
<message>
<source>On land</source>
<translation>À terre</translation>
</message>
<message>
<source>On land the cost of energy is a ranking aid, in 2022 USD: {land_cost:g} USD/kW for 3.3 MW, scaled to the turbine's size, {slope_cost:g} % more balance of plant for each degree of slope, {line_cost:g} USD/kW for each km to the grid, {land_operation_cost:g} USD/kW a year, {lifetime} years at {discount_rate:g} %.</source>
<translation>À terre, le coût de l'énergie est une aide au classement, en USD de 2022 : {land_cost:g} USD/kW pour 3,3 MW, mis à l'échelle de l'éolienne, {slope_cost:g} % d'infrastructures en plus par degré de pente, {line_cost:g} USD/kW par km jusqu'au réseau, {land_operation_cost:g} USD/kW par an, {lifetime} ans à {discount_rate:g} %.</translation>
</message>
<message>
<source>On land, air density is the standard atmosphere's at the hub's height above the sea.</source>
<translation>À terre, la masse volumique de l'air est celle de l'atmosphère normale à l'altitude du moyeu.</translation>
</message>
<message>
<source>On months that the correction was not fitted to.</source>
<translation>Sur des mois qui n'ont pas servi à caler la correction.</translation>
</message>
<message>
<source>On the grid of the wave files.</source>
<translation>Sur la grille des fichiers de vagues.</translation>
</message>
<message>
<source>On the line, model and measurement agree.</source>
<translation>Sur la droite, modèle et mesure concordent.</translation>
</message>
<message>
<source>One GeoPackage, with a styled layer for each kind.</source>
<translation>Un GeoPackage, avec une couche stylée par type.</translation>
</message>
<message>
<source>One band for each period.</source>
<translation>Une bande par période.</translation>
</message>
<message>
<source>One factor, from other regions</source>
<translation>Un seul facteur, tiré des autres régions</translation>
</message>
<message>
<source>One farm's layout, turbine and wind climate, as PyWake reads it.</source>
<translation>L’implantation, l’éolienne et le climat de vent d’un parc, tels que PyWake les lit.</translation>
</message>
<message>
<source>One for each point, with its fields.</source>
<translation>Une par point, avec ses champs.</translation>
</message>
<message>
<source>One of the atlas's five.</source>
<translation>L'une des cinq de l'atlas.</translation>
</message>
<message>
<source>One row for each point and time.</source>
<translation>Une ligne par point et par date.</translation>
</message>
<message>
<source>One row for each station, method and period.</source>
<translation>Une ligne par station, méthode et période.</translation>
</message>
<message>
<source>One row for each target and period.</source>
<translation>Une ligne par cible et par période.</translation>
</message>
<message>
<source>One self-contained HTML file, with every input, assumption and warning.</source>
<translation>Un fichier HTML autonome, avec l'ensemble des entrées, hypothèses et avertissements.</translation>
</message>
<message>
<source>One standard deviation.</source>
<translation>Un écart type.</translation>
</message>
<message>
<source>One standard deviation. If blank, 5 at sea and 8 on land.</source>
<translation>Un écart-type. Si vide, 5 en mer et 8 à terre.</translation>
</message>
<message>
<source>One that QGIS has stored. It goes nowhere else.</source>
<translation>Un identifiant enregistré dans QGIS. Il n'est envoyé nulle part ailleurs.</translation>
</message>
<message>
<source>One that the files hold. If blank, the nearest to 100 m.</source>
<translation>L'une de celles des fichiers. Si vide, la plus proche de 100 m.</translation>
</message>
<message>
<source>Only 'raster' and 'vector' can be read; replace a prior by the layer that it was made from.</source>
<translation>Seuls « raster » et « vector » se lisent ; remplacez un prior par la couche dont il est tiré.</translation>
</message>
<message>
<source>Only by this rule</source>
<translation>Par cette seule règle</translation>
</message>
<message>
<source>Only km²</source>
<translation>Seule km²</translation>
</message>
<message>
<source>Only the wind speed is required. Each further layer sharpens the answer.</source>
<translation>Seule la vitesse du vent est requise. Chaque couche en plus affine le résultat.</translation>
</message>
<message>
<source>Only what is saved in files is handed over, and so not all of: {names}.</source>
<translation>Seul ce qui est enregistré dans des fichiers est transmis, donc pas la totalité de : {names}.</translation>
</message>
<message>
<source>Only {found} of {wanted} points fit; for more, set them closer.</source>
<translation>Il n'y a de place que pour {found} point(s) sur {wanted} ; pour en obtenir plus, rapprochez-les.</translation>
</message>
<message>
<source>Only {found} of {wanted} zones fit; for more, make them smaller or closer.</source>
<translation>Il n'y a de place que pour {found} zone(s) sur {wanted} ; pour en obtenir plus, réduisez-les ou rapprochez-les.</translation>
</message>
<message>
<source>Only {percent:.0f} % of {zone} passes the rules ({rules}). Its farm stands on that part alone.</source>
<translation>Seuls {percent:.0f} % de {zone} respectent les règles ({rules}). Son parc se tient sur cette seule partie.</translation>
</message>
<message>
<source>Only {suitable_pct} % of it passes the rules ({conflicts}), and its farm stands on that part.</source>
<translation>Seuls {suitable_pct} % en respectent les règles ({conflicts}), et son parc se tient sur cette partie.</translation>
</message>
<message>
<source>Onshore</source>
<translation>À terre</translation>
</message>
<message>
<source>Open a file</source>
<translation>Ouvrir un fichier</translation>
</message>
<message>
<source>Open in the Processing dialog</source>
<translation>Ouvrir dans la boîte de dialogue de Traitement</translation>
</message>
<message>
<source>Open-Meteo counts this as about {calls:,.0f} calls, and allows 5,000 an hour and 10,000 a day. If it stops, run it again later: it goes on from the cache.</source>
<translation>Open-Meteo compte cela comme environ {calls:,.0f} appels, et en permet 5 000 par heure et 10 000 par jour. En cas d'arrêt, relancez plus tard : le cache permet de reprendre.</translation>
</message>
<message>
<source>Open-Meteo has no waves near {lat:g}° N, {lon:g}° E.</source>
<translation>Open-Meteo n'a pas de vagues près de {lat:g}° N, {lon:g}° E.</translation>
</message>
<message>
<source>Open-Meteo works surface pressure out from sea-level pressure.</source>
<translation>Open-Meteo déduit la pression de surface de la pression au niveau de la mer.</translation>
</message>
<message>
<source>Open-Meteo's free service is for non-commercial use only, and unpublished research in a company counts as commercial (https://open-meteo.com/en/terms).</source>
<translation>Le service gratuit d'Open-Meteo est réservé à un usage non commercial, et la recherche non publiée en entreprise compte comme commerciale (https://open-meteo.com/en/terms).</translation>
</message>
<message>
<source>OpenStreetMap at sea</source>
<translation>OpenStreetMap en mer</translation>
</message>
<message>
<source>OpenStreetMap comes from Geofabrik's extracts of {names}.</source>
<translation>OpenStreetMap provient des extraits de Geofabrik suivants : {names}.</translation>
</message>
<message>
<source>OpenStreetMap file</source>
<translation>Fichier OpenStreetMap</translation>
</message>
<message>
<source>OpenStreetMap is uneven: what it lacks may still be there.</source>
<translation>OpenStreetMap est inégal : ce qui lui manque peut tout de même exister.</translation>
</message>
<message>
<source>Open…</source>
<translation>Ouvrir…</translation>
</message>
<message>
<source>Operating cost</source>
<translation>Coût d'exploitation</translation>
</message>
<message>
<source>Operating cost on land</source>
<translation>Coût d'exploitation à terre</translation>
</message>
<message>
<source>Or all that the map shows now.</source>
<translation>Ou tout ce que la carte montre actuellement.</translation>
</message>
<message>
<source>Or name one of the fields {fields}, with a unit.</source>
<translation>Ou nommez l'un des champs {fields}, avec une unité.</translation>
</message>
<message>
<source>Or set {key}.</source>
<translation>Ou réglez {key}.</translation>
</message>
<message>
<source>Order of dates</source>
<translation>Ordre des dates</translation>
</message>
<message>
<source>Other capital costs</source>
<translation>Autres investissements</translation>
</message>
<message>
<source>Other setbacks</source>
<translation>Autres reculs</translation>
</message>
<message>
<source>Outlines, or turbines as points, whose ground is taken out. Their wakes are not counted.</source>
<translation>Contours, ou éoliennes en points, dont le terrain est retiré. Leurs sillages ne sont pas comptés.</translation>
</message>
<message>
<source>Outlying parts are left out: {names}. Give each an EXTENT of its own.</source>
<translation>Des parties éloignées sont omises : {names}. Donnez à chacune son propre EXTENT.</translation>
</message>
<message>
<source>Outside the boundary</source>
<translation>Hors du périmètre</translation>
</message>
<message>
<source>Outside the stations the nearest one stands in; such values are flagged.</source>
<translation>Hors du réseau de stations, la plus proche est utilisée ; ces valeurs sont signalées.</translation>
</message>
<message>
<source>Outside the suitable area</source>
<translation>Hors de la surface favorable</translation>
</message>
<message>
<source>Over 50 km from the area, the coastline is Natural Earth's coarse one.</source>
<translation>À plus de 50 km de la zone, le trait de côte est celui, grossier, de Natural Earth.</translation>
</message>
<message>
<source>Over {deep:g} m (floating)</source>
<translation>Plus de {deep:g} m (flottant)</translation>
</message>
<message>
<source>Over {km:g} km from its plants, or with too few of them, the calibration is untested and does not narrow the P90.</source>
<translation>À plus de {km:g} km de ses parcs, ou s'ils sont trop peu nombreux, le calage n'est pas testé et ne resserre pas le P90.</translation>
</message>
<message>
<source>Over {limit:g} km from shore</source>
<translation>À plus de {limit:g} km de la côte</translation>
</message>
<message>
<source>Over {limit:g} km from the grid</source>
<translation>À plus de {limit:g} km du réseau</translation>
</message>
<message>
<source>Overpass allows 1 GB a day; run this again tomorrow, or give an OSM_FILE.</source>
<translation>Overpass permet 1 Go par jour ; relancez demain, ou donnez un OSM_FILE.</translation>
</message>
<message>
<source>Overpass server</source>
<translation>Serveur Overpass</translation>
</message>
<message>
<source>Own turbine and flat loss</source>
<translation>Éolienne personnelle et perte forfaitaire</translation>
</message>
<message>
<source>Own turbine file</source>
<translation>Fichier d'éolienne</translation>
</message>
<message>
<source>Own turbine files</source>
<translation>Fichiers d'éoliennes</translation>
</message>
<message>
<source>Own turbine positions</source>
<translation>Vos positions d'éoliennes</translation>
</message>
<message>
<source>Own wakes</source>
<translation>Sillages internes</translation>
</message>
<message>
<source>P50</source>
<translation>P50</translation>
</message>
<message>
<source>P50: the yearly energy that is as likely to be exceeded as not.</source>
<translation>P50 : l'énergie annuelle qui a une chance sur deux d'être dépassée.</translation>
</message>
<message>
<source>P75</source>
<translation>P75</translation>
</message>
<message>
<source>P75 and P90 are for a life of {years} years, with uncertainties of {wind:g} % in wind speed, {wake:g} % of the wake loss and {energy:g} % in energy.</source>
<translation>P75 et P90 valent pour une durée de vie de {years} ans, avec des incertitudes de {wind:g} % sur la vitesse du vent, {wake:g} % de la perte de sillage et {energy:g} % sur l'énergie.</translation>
</message>
<message>
<source>P75 and P90 rest on the calibration's error on plants that it had not seen, and on future years' wind.</source>
<translation>P75 et P90 reposent sur l'erreur du calage pour des parcs qu'il n'avait pas vus, et sur le vent des années à venir.</translation>
</message>
<message>
<source>P90</source>
<translation>P90</translation>
</message>
<message>
<source>P90 of one year</source>
<translation>P90 sur un an</translation>
</message>
<message>
<source>P90: the yearly energy that is exceeded with nine chances in ten; P75, with three in four.</source>
<translation>P90 : l'énergie annuelle dépassée avec neuf chances sur dix ; P75, avec trois sur quatre.</translation>
</message>
<message>
<source>Pairwise judgements</source>
<translation>Jugements par paires</translation>
</message>
<message>
<source>Parameter</source>
<translation>Paramètre</translation>
</message>
<message>
<source>Park2 matches real farms a little better. TurbOPark's wakes reach farther, but at sea it comes with a smaller unexplained loss, so a farm without neighbours yields more with it.</source>
<translation>Park2 s'accorde un peu mieux aux parcs réels. Les sillages de TurbOPark portent plus loin, mais en mer il vient avec une perte inexpliquée plus faible : un parc sans voisins y produit donc davantage.</translation>
</message>
<message>
<source>Part of these regions was not studied: {names}. They reach beyond the boundary or the wind layer, or need a smaller CELL_SIZE.</source>
<translation>Une partie de ces régions n'a pas été étudiée : {names}. Elles dépassent la limite ou la couche de vent, ou demandent un CELL_SIZE plus petit.</translation>
</message>
<message>
<source>Patches under {limit:g} km²</source>
<translation>Îlots de moins de {limit:g} km²</translation>
</message>
<message>
<source>Performance</source>
<translation>Performance</translation>
</message>
<message>
<source>Performance loss</source>
<translation>Perte de performance</translation>
</message>
<message>
<source>Period</source>
<translation>Période</translation>
</message>
<message>
<source>Picked zones</source>
<translation>Zones choisies</translation>
</message>
<message>
<source>Pipelines</source>
<translation>Conduites</translation>
</message>
<message>
<source>Plants</source>
<translation>Parcs</translation>
</message>
<message>
<source>Plants' yields</source>
<translation>Production des parcs</translation>
</message>
<message>
<source>Platforms</source>
<translation>Plateformes</translation>
</message>
<message>
<source>Please update QGIS: its current installer brings them all. Or add {names} with OSGeo4W Setup.</source>
<translation>Veuillez mettre QGIS à jour : son installateur actuel les apporte tous. Ou ajoutez {names} avec OSGeo4W Setup.</translation>
</message>
<message>
<source>Please update QGIS: its current installers at qgis.org bring them all.</source>
<translation>Veuillez mettre QGIS à jour : ses installateurs actuels sur qgis.org les apportent tous.</translation>
</message>
<message>
<source>Point</source>
<translation>Point</translation>
</message>
<message>
<source>Points of capacity factor. The plants are split into up to {count} regions, and each is calibrated on the others alone. Among known plants, a calibration does better than that.</source>
<translation>En points de facteur de charge. Les parcs sont répartis en {count} régions au plus, chacune calée sur les seules autres. Au milieu de parcs connus, un calage fait mieux.</translation>
</message>
<message>
<source>Points on the curve; factor and cost are the last turbine's.</source>
<translation>Points de la courbe ; le facteur et le coût sont ceux de la dernière éolienne.</translation>
</message>
<message>
<source>Points or zones</source>
<translation>Points ou zones</translation>
</message>
<message>
<source>Points with the fields rated_kw, rotor_m, hub_m and measured_cf_pct.</source>
<translation>Des points avec les champs rated_kw, rotor_m, hub_m et measured_cf_pct.</translation>
</message>
<message>
<source>Points, or a table with lon and lat. Needs rated_kw and rotor_m of one turbine; reads hub_m, turbines, elevation_m, year_built and measured_cf_pct where present.</source>
<translation>Des points, ou une table avec lon et lat. Exige rated_kw et rotor_m d'une éolienne ; lit hub_m, turbines, elevation_m, year_built et measured_cf_pct s'ils existent.</translation>
</message>
<message>
<source>Points, or a table with longitude and latitude.</source>
<translation>Des points, ou une table avec longitude et latitude.</translation>
</message>
<message>
<source>Points. A field called 'name' names them.</source>
<translation>Des points. Un champ 'name' leur donne leur nom.</translation>
</message>
<message>
<source>Polygon layer</source>
<translation>Couche de polygones</translation>
</message>
<message>
<source>Polygons of land. They give the distance to shore, and mark polders as land.</source>
<translation>Polygones des terres émergées. Ils donnent la distance à la côte et classent les polders comme terres.</translation>
</message>
<message>
<source>Polygons to stay within, such as an exclusive economic zone.</source>
<translation>Polygones dont il ne faut pas sortir, par exemple une zone économique exclusive (ZEE).</translation>
</message>
<message>
<source>Polygons, each of which gets a row. Without a boundary, they are the study area.</source>
<translation>Polygones, qui reçoivent chacun une ligne. Sans limite, ils forment la zone d'étude.</translation>
</message>
<message>
<source>Polygons. A field called 'name' names them.</source>
<translation>Des polygones. Un champ 'name' leur donne leur nom.</translation>
</message>
<message>
<source>Ports</source>
<translation>Ports</translation>
</message>
<message>
<source>Potential</source>
<translation>Potentiel</translation>
</message>
<message>
<source>Potential by region</source>
<translation>Potentiel par région</translation>
</message>
<message>
<source>Power</source>
<translation>Puissance</translation>
</message>
<message>
<source>Power (kW)</source>
<translation>Puissance (kW)</translation>
</message>
<message>
<source>Power and power coefficient.</source>
<translation>Puissance et coefficient de puissance.</translation>
</message>
<message>
<source>Power cables</source>
<translation>Câbles électriques</translation>
</message>
<message>
<source>Power coefficient Cp</source>
<translation>Coefficient de puissance Cp</translation>
</message>
<message>
<source>Power control</source>
<translation>Régulation</translation>
</message>
<message>
<source>Power curve and losses</source>
<translation>Courbe de puissance et pertes</translation>
</message>
<message>
<source>Power density</source>
<translation>Densité de puissance</translation>
</message>
<message>
<source>Power density below {limit:g} W/m²</source>
<translation>Densité de puissance &lt; {limit:g} W/m²</translation>
</message>
<message>
<source>Power density is for an air density of {rho:g} kg/m³.</source>
<translation>La densité de puissance vaut pour une densité de l'air de {rho:g} kg/m³.</translation>
</message>
<message>
<source>Power density, best tenth</source>
<translation>Densité de puiss., meilleur dixième</translation>
</message>
<message>
<source>Power density: the power in the wind for each m² that it blows through.</source>
<translation>Densité de puissance : la puissance du vent par m² qu'il traverse.</translation>
</message>
<message>
<source>Power lines</source>
<translation>Lignes électriques</translation>
</message>
<message>
<source>Preset</source>
<translation>Préréglage</translation>
</message>
<message>
<source>Prevailing direction</source>
<translation>Direction dominante</translation>
</message>
<message>
<source>Print layout</source>
<translation>Mise en page</translation>
</message>
<message>
<source>Project with the layout</source>
<translation>Projet avec la mise en page</translation>
</message>
<message>
<source>Protected areas</source>
<translation>Aires protégées</translation>
</message>
<message>
<source>Protected areas, shipping lanes, cables, wrecks and the like.</source>
<translation>Aires protégées, voies maritimes, câbles, épaves, etc.</translation>
</message>
<message>
<source>Pump efficiency</source>
<translation>Rendement de la pompe</translation>
</message>
<message>
<source>Pumping head</source>
<translation>Hauteur manométrique</translation>
</message>
<message>
<source>QGIS cannot open {path}; check the file.</source>
<translation>QGIS ne peut pas ouvrir {path} ; vérifiez le fichier.</translation>
</message>
<message>
<source>QGIS writes no tables of that type; try .gpkg or .csv</source>
<translation>QGIS n'écrit pas de tables de ce type ; essayez .gpkg ou .csv</translation>
</message>
<message>
<source>RMSE</source>
<translation>RMSE</translation>
</message>
<message>
<source>Railways</source>
<translation>Voies ferrées</translation>
</message>
<message>
<source>Rank</source>
<translation>Rang</translation>
</message>
<message>
<source>Rank by</source>
<translation>Classer par</translation>
</message>
<message>
<source>Ranked zones</source>
<translation>Zones classées</translation>
</message>
<message>
<source>Ranked zones, or the regions of a technical potential.</source>
<translation>Zones classées, ou régions d'un potentiel technique.</translation>
</message>
<message>
<source>Ranking</source>
<translation>Classement</translation>
</message>
<message>
<source>Rasters are written as GeoTIFF; end {name} in .tif.</source>
<translation>Les rasters sont écrits en GeoTIFF ; terminez {name} par .tif.</translation>
</message>
<message>
<source>Rated power</source>
<translation>Puissance nominale</translation>
</message>
<message>
<source>Rated speed</source>
<translation>Vitesse nominale</translation>
</message>
<message>
<source>Rated speed (m/s)</source>
<translation>Vitesse nominale (m/s)</translation>
</message>
<message>
<source>Rating (kW)</source>
<translation>Puiss. nom. (kW)</translation>
</message>
<message>
<source>Rating, cut-in, rated and cut-out speed together make a turbine with an ideal curve.</source>
<translation>La puissance nominale et les vitesses de démarrage, nominale et de coupure définissent ensemble une éolienne à courbe idéale.</translation>
</message>
<message>
<source>Rayleigh: k = 2, with the same A.</source>
<translation>Rayleigh : k = 2, avec le même A.</translation>
</message>
<message>
<source>Real discount rate</source>
<translation>Taux d'actualisation réel</translation>
</message>
<message>
<source>Reanalysis (m/s)</source>
<translation>Réanalyse (m/s)</translation>
</message>
<message>
<source>Reanalysis against a station</source>
<translation>Réanalyse comparée à une station</translation>
</message>
<message>
<source>Reanalysis and atlas side by side.</source>
<translation>Réanalyse et atlas côte à côte.</translation>
</message>
<message>
<source>Reanalysis files</source>
<translation>Fichiers de réanalyse</translation>
</message>
<message>
<source>Reanalysis files overlap in time and disagree; the one that starts first is used.</source>
<translation>Des fichiers de réanalyse se chevauchent dans le temps et divergent ; celui qui commence le plus tôt est utilisé.</translation>
</message>
<message>
<source>Reanalysis maps</source>
<translation>Cartes de réanalyse</translation>
</message>
<message>
<source>Reanalysis sampling</source>
<translation>Échantillonnage de la réanalyse</translation>
</message>
<message>
<source>Reanalysis: past weather hour by hour, rebuilt by a weather model from observations.</source>
<translation>Réanalyse : le temps passé, heure par heure, reconstitué par un modèle à partir d'observations.</translation>
</message>
<message>
<source>Record</source>
<translation>Série</translation>
</message>
<message>
<source>Recoverable power</source>
<translation>Puissance récupérable</translation>
</message>
<message>
<source>Rectangles of true size on the ground.</source>
<translation>Rectangles aux dimensions réelles sur le terrain.</translation>
</message>
<message>
<source>Red plants deliver less than the model gives.</source>
<translation>Les parcs en rouge livrent moins que ne donne le modèle.</translation>
</message>
<message>
<source>Region</source>
<translation>Région</translation>
</message>
<message>
<source>Regions</source>
<translation>Régions</translation>
</message>
<message>
<source>Regions overlap: {pairs}. Each has the shared ground in its row, and the total counts it once.</source>
<translation>Des régions se recouvrent : {pairs}. Chacune a le terrain commun dans sa ligne, et le total le compte une fois.</translation>
</message>
<message>
<source>Relative bias</source>
<translation>Biais relatif</translation>
</message>
<message>
<source>Remaining</source>
<translation>Restant</translation>
</message>
<message>
<source>Remove</source>
<translation>Supprimer</translation>
</message>
<message>
<source>Removed</source>
<translation>Écarté</translation>
</message>
<message>
<source>Removed by rule</source>
<translation>Écarté par règle</translation>
</message>
<message>
<source>Removes the left scenario.</source>
<translation>Supprime le scénario de gauche.</translation>
</message>
<message>
<source>Removes the marked rule.</source>
<translation>Supprime la règle marquée.</translation>
</message>
<message>
<source>Removes the zones marked in the list.</source>
<translation>Supprime les zones sélectionnées dans la liste.</translation>
</message>
<message>
<source>Rename…</source>
<translation>Renommer…</translation>
</message>
<message>
<source>Replaces what the cache holds.</source>
<translation>Remplace le contenu du cache.</translation>
</message>
<message>
<source>Report</source>
<translation>Rapport</translation>
</message>
<message>
<source>Report title</source>
<translation>Titre du rapport</translation>
</message>
<message>
<source>Report…</source>
<translation>Rapport…</translation>
</message>
<message>
<source>Resource to maximise</source>
<translation>Ressource à maximiser</translation>
</message>
<message>
<source>Restore</source>
<translation>Rétablir</translation>
</message>
<message>
<source>Roads</source>
<translation>Routes</translation>
</message>
<message>
<source>Root mean square errors of the stations that the others surround.</source>
<translation>Erreurs quadratiques moyennes des stations entourées par les autres.</translation>
</message>
<message>
<source>Rose</source>
<translation>Rose</translation>
</message>
<message>
<source>Rotor (m)</source>
<translation>Rotor (m)</translation>
</message>
<message>
<source>Rotor diameter</source>
<translation>Diamètre du rotor</translation>
</message>
<message>
<source>Rotor's share</source>
<translation>Part du rotor</translation>
</message>
<message>
<source>Rotor-equivalent speed</source>
<translation>Vitesse équivalente rotor</translation>
</message>
<message>
<source>Roughness layer</source>
<translation>Couche de rugosité</translation>
</message>
<message>
<source>Roughness length</source>
<translation>Longueur de rugosité</translation>
</message>
<message>
<source>Roughness lengths, which give each cell its shear.</source>
<translation>Des longueurs de rugosité, qui donnent son cisaillement à chaque cellule.</translation>
</message>
<message>
<source>Rows without A or k are left out: {names}.</source>
<translation>Les lignes sans A ou k sont écartées : {names}.</translation>
</message>
<message>
<source>Rule</source>
<translation>Règle</translation>
</message>
<message>
<source>Rule '{name}': {action} {layer}{where}, with a setback of {setback}.</source>
<translation>Règle « {name} » : {action} {layer}{where}, avec un recul de {setback}.</translation>
</message>
<message>
<source>Rule file</source>
<translation>Fichier de règles</translation>
</message>
<message>
<source>Rule: {name}</source>
<translation>Règle : {name}</translation>
</message>
<message>
<source>Rules</source>
<translation>Règles</translation>
</message>
<message>
<source>Rules broken</source>
<translation>Règles enfreintes</translation>
</message>
<message>
<source>Run</source>
<translation>Lancer</translation>
</message>
<message>
<source>Run this in a terminal, then restart QGIS:</source>
<translation>Exécutez ceci dans un terminal, puis redémarrez QGIS :</translation>
</message>
<message>
<source>Run {algorithm} of WindScreen {version} with these settings; the rest are its defaults.</source>
<translation>Lancez {algorithm} de WindScreen {version} avec ces réglages ; les autres sont ceux par défaut.</translation>
</message>
<message>
<source>R²</source>
<translation>R²</translation>
</message>
<message>
<source>S</source>
<translation>S</translation>
</message>
<message>
<source>SCHEDULER needs the Python package 'distributed'; install it, or leave SCHEDULER blank.</source>
<translation>SCHEDULER nécessite le paquet Python 'distributed' ; installez-le, ou laissez SCHEDULER vide.</translation>
</message>
<message>
<source>SURFACE puts the farm {surface}, though the coastline has every tower on the other side; check it.</source>
<translation>SURFACE place le parc {surface}, alors que le trait de côte met tous les mâts de l'autre côté ; vérifiez-le.</translation>
</message>
<message>
<source>Samples</source>
<translation>Effectif</translation>
</message>
<message>
<source>Save in</source>
<translation>Enregistrer dans</translation>
</message>
<message>
<source>Saved {link}</source>
<translation>Enregistré : {link}</translation>
</message>
<message>
<source>Saves the rules as a file to share.</source>
<translation>Enregistre les règles dans un fichier à partager.</translation>
</message>
<message>
<source>Save…</source>
<translation>Enregistrer…</translation>
</message>
<message>
<source>Say where: give a COUNTRY or an EXTENT.</source>
<translation>Précisez le lieu : renseignez COUNTRY ou EXTENT.</translation>
</message>
<message>
<source>Scale the reanalysis to the atlas</source>
<translation>Caler la réanalyse sur l'atlas</translation>
</message>
<message>
<source>Scenario</source>
<translation>Scénario</translation>
</message>
<message>
<source>Score</source>
<translation>Note</translation>
</message>
<message>
<source>Scores</source>
<translation>Notes</translation>
</message>
<message>
<source>Scores 0 at</source>
<translation>Vaut 0 à</translation>
</message>
<message>
<source>Scores 100 at</source>
<translation>Vaut 100 à</translation>
</message>
<message>
<source>Screen</source>
<translation>Filtrage</translation>
</message>
<message>
<source>Screen sea or land</source>
<translation>Chercher en mer ou à terre</translation>
</message>
<message>
<source>Screen sites</source>
<translation>Présélectionner des sites</translation>
</message>
<message>
<source>Sea</source>
<translation>Mer</translation>
</message>
<message>
<source>Sea or land</source>
<translation>Mer ou terre</translation>
</message>
<message>
<source>Sea state</source>
<translation>État de mer</translation>
</message>
<message>
<source>Sea-level pressure stands in for surface pressure: right at sea, high on hills.</source>
<translation>La pression au niveau de la mer remplace la pression de surface : juste en mer, trop forte sur les reliefs.</translation>
</message>
<message>
<source>Sea-state loss</source>
<translation>Perte par état de mer</translation>
</message>
<message>
<source>Second height</source>
<translation>Seconde hauteur</translation>
</message>
<message>
<source>Select its features with QGIS's own tools.</source>
<translation>Sélectionnez ses entités avec les outils de QGIS.</translation>
</message>
<message>
<source>September</source>
<translation>Septembre</translation>
</message>
<message>
<source>Series</source>
<translation>Série</translation>
</message>
<message>
<source>Series file</source>
<translation>Fichier de la série</translation>
</message>
<message>
<source>Service</source>
<translation>Service</translation>
</message>
<message>
<source>Service address</source>
<translation>Adresse du service</translation>
</message>
<message>
<source>Set when you edit the turbines on the map. Clear it to have them laid out again.</source>
<translation>Renseigné quand vous modifiez les éoliennes sur la carte. Videz-le pour les faire réimplanter.</translation>
</message>
<message>
<source>Setback</source>
<translation>Recul</translation>
</message>
<message>
<source>Setback, of the given one</source>
<translation>Recul, rapporté au recul donné</translation>
</message>
<message>
<source>Setbacks are for a tip height of {tip:g} m, a hub at {hub:g} m and a rotor of {rotor:g} m.</source>
<translation>Les reculs valent pour une hauteur en bout de pale de {tip:g} m, un moyeu à {hub:g} m et un rotor de {rotor:g} m.</translation>
</message>
<message>
<source>Settings</source>
<translation>Réglages</translation>
</message>
<message>
<source>Settlements</source>
<translation>Zones habitées</translation>
</message>
<message>
<source>Several files, or a folder.</source>
<translation>Plusieurs fichiers, ou un dossier.</translation>
</message>
<message>
<source>Several layers need a GeoPackage; end {name} in .gpkg.</source>
<translation>Plusieurs couches demandent un GeoPackage ; terminez {name} par .gpkg.</translation>
</message>
<message>
<source>Shallow</source>
<translation>Peu profond</translation>
</message>
<message>
<source>Shallow water limit</source>
<translation>Seuil d'eau peu profonde</translation>
</message>
<message>
<source>Shallower than {limit:g} m</source>
<translation>Profondeur &lt; {limit:g} m</translation>
</message>
<message>
<source>Share of the study area</source>
<translation>Part de l'aire d'étude</translation>
</message>
<message>
<source>Share of the zone (%)</source>
<translation>Part de la zone (%)</translation>
</message>
<message>
<source>Shear comes from the mean speeds at {a:g} m and {b:g} m.</source>
<translation>Le cisaillement est déduit des vitesses moyennes à {a:g} m et {b:g} m.</translation>
</message>
<message>
<source>Shear comes from the roughness by the rule '{rule}'; 0 is taken as 0.0002 m.</source>
<translation>Le cisaillement est déduit de la rugosité par la loi « {rule} » ; 0 est pris pour 0.0002 m.</translation>
</message>
<message>
<source>Shear comes from the station's own levels.</source>
<translation>Le cisaillement vient des niveaux de la station.</translation>
</message>
<message>
<source>Shear exponent</source>
<translation>Exposant de cisaillement</translation>
</message>
<message>
<source>Shear rule</source>
<translation>Loi de cisaillement</translation>
</message>
<message>
<source>Shear, air and losses</source>
<translation>Cisaillement, air et pertes</translation>
</message>
<message>
<source>Shear: how the wind grows with height. Its exponent is 0 if it does not.</source>
<translation>Cisaillement : la croissance du vent avec la hauteur. Son exposant vaut 0 si le vent ne croît pas.</translation>
</message>
<message>
<source>Sheet</source>
<translation>Feuille</translation>
</message>
<message>
<source>Shift</source>
<translation>Décalage</translation>
</message>
<message>
<source>Shipping density</source>
<translation>Densité du trafic</translation>
</message>
<message>
<source>Shipping lanes</source>
<translation>Voies maritimes</translation>
</message>
<message>
<source>Ships' hours in each km², in a mean month.</source>
<translation>Heures de navires par km², dans un mois moyen.</translation>
</message>
<message>
<source>Shore</source>
<translation>Côte</translation>
</message>
<message>
<source>Show suitable area</source>
<translation>Voir la surface favorable</translation>
</message>
<message>
<source>Show whole farms</source>
<translation>Montrer les parcs entiers</translation>
</message>
<message>
<source>Shows the table under the map.</source>
<translation>Affiche la table sous la carte.</translation>
</message>
<message>
<source>Shrubs</source>
<translation>Arbustes</translation>
</message>
<message>
<source>Significant wave height; empty on land.</source>
<translation>Hauteur significative des vagues ; vide à terre.</translation>
</message>
<message>
<source>Site</source>
<translation>Site</translation>
</message>
<message>
<source>Size of the cache</source>
<translation>Taille du cache</translation>
</message>
<message>
<source>Snow and ice</source>
<translation>Neige et glace</translation>
</message>
<message>
<source>Some hubs are over four times as high as the measurement, so their wind is very uncertain.</source>
<translation>Certains moyeux sont à plus de quatre fois la hauteur de mesure : leur vent est donc très incertain.</translation>
</message>
<message>
<source>Some rules were NOT CHECKED for lack of data; see the report.</source>
<translation>Certaines règles n'ont PAS ÉTÉ VÉRIFIÉES, faute de données ; voir le rapport.</translation>
</message>
<message>
<source>Some setbacks depend on the turbine, but none was chosen; set TURBINE.</source>
<translation>Certains reculs dépendent de l'éolienne, mais aucune n'a été choisie ; réglez TURBINE.</translation>
</message>
<message>
<source>Some speeds are negative; set missing values to NaN.</source>
<translation>Certaines vitesses sont négatives ; remplacez les valeurs manquantes par NaN.</translation>
</message>
<message>
<source>Sorts a power density layer into the seven wind power classes of the Pacific Northwest Laboratory. Class 3 and above is usually worth developing.</source>
<translation>Répartit une couche de densité de puissance dans les sept classes de vent du Pacific Northwest Laboratory. À partir de la classe 3, un site mérite en général d'être développé.</translation>
</message>
<message>
<source>Sorts the sea into three depth classes: fixed, deep fixed and floating foundations. The table gives their shares of each zone, or of all the sea if there are no zones.</source>
<translation>Répartit la mer en trois classes de profondeur : fondations posées, posées profondes et flottantes. La table donne leur part dans chaque zone, ou dans toute la mer s'il n'y a pas de zones.</translation>
</message>
<message>
<source>Source of the curve</source>
<translation>Source de la courbe</translation>
</message>
<message>
<source>Spacing and losses</source>
<translation>Espacement et pertes</translation>
</message>
<message>
<source>Spacing between rows</source>
<translation>Écart entre rangées</translation>
</message>
<message>
<source>Spacing within rows</source>
<translation>Écart dans la rangée</translation>
</message>
<message>
<source>Speed column</source>
<translation>Colonne de vitesse</translation>
</message>
<message>
<source>Speed unit</source>
<translation>Unité de vitesse</translation>
</message>
<message>
<source>Speeds</source>
<translation>Vitesses</translation>
</message>
<message>
<source>Speeds at or below it are calms.</source>
<translation>Les vitesses inférieures ou égales à ce seuil sont des calmes.</translation>
</message>
<message>
<source>Speeds of {speed:g} m/s or less are calms.</source>
<translation>Les vitesses de {speed:g} m/s ou moins sont des calmes.</translation>
</message>
<message>
<source>Spreads A, k and the calm share linearly across stations, for the year and each season and month. Rasters get one band for each period. With atlas layers, the year comes from the atlas and only the seasons from the stations. Each station is also predicted from the others, to show the error.</source>
<translation>Interpole linéairement A, k et la part de calmes entre les stations, pour l'année, chaque saison et chaque mois. Les rasters ont une bande par période. Avec des couches d'atlas, l'année vient de l'atlas et seules les saisons viennent des stations. Chaque station est aussi prédite à partir des autres, pour montrer l'erreur.</translation>
</message>
<message>
<source>Stability</source>
<translation>Stabilité</translation>
</message>
<message>
<source>Standard deviations of the energy, which add in squares.</source>
<translation>Écarts types du productible, qui s'additionnent quadratiquement.</translation>
</message>
<message>
<source>Station</source>
<translation>Station</translation>
</message>
<message>
<source>Station (m/s)</source>
<translation>Station (m/s)</translation>
</message>
<message>
<source>Station file</source>
<translation>Fichier de station</translation>
</message>
<message>
<source>Station potential</source>
<translation>Potentiel des stations</translation>
</message>
<message>
<source>Station's id</source>
<translation>Identifiant de la station</translation>
</message>
<message>
<source>Stations</source>
<translation>Stations</translation>
</message>
<message>
<source>Steeper than {limit:g}°</source>
<translation>Pente &gt; {limit:g}°</translation>
</message>
<message>
<source>Step</source>
<translation>Pas</translation>
</message>
<message>
<source>Stops for the grid, noise or wildlife.</source>
<translation>Arrêts liés au réseau, au bruit ou à la faune.</translation>
</message>
<message>
<source>Stops the work in hand.</source>
<translation>Arrête le calcul en cours.</translation>
</message>
<message>
<source>Study area</source>
<translation>Aire d'étude</translation>
</message>
<message>
<source>Submarine cables</source>
<translation>Câbles sous-marins</translation>
</message>
<message>
<source>Substations</source>
<translation>Postes électriques</translation>
</message>
<message>
<source>Substations or power lines.</source>
<translation>Postes ou lignes électriques.</translation>
</message>
<message>
<source>Such as 20 40 60. If blank, each turbine's usual one.</source>
<translation>Par exemple 20 40 60. Si vide, la hauteur habituelle de chaque éolienne.</translation>
</message>
<message>
<source>Such as 500 m, 1 km, 1.5 tip, 3 rotor, or a field with a unit.</source>
<translation>Par exemple 500 m, 1 km, 1.5 tip, 3 rotor, ou un champ avec une unité.</translation>
</message>
<message>
<source>Such as ESA WorldCover or CORINE. It gives each cell a roughness.</source>
<translation>Par exemple ESA WorldCover ou CORINE. Elle donne une rugosité à chaque cellule.</translation>
</message>
<message>
<source>Such as GEBCO: elevation, or depth positive down.</source>
<translation>Par exemple GEBCO : altitude, ou profondeur positive vers le bas.</translation>
</message>
<message>
<source>Such as the Global Wind Atlas layer 'air-density'.</source>
<translation>Par exemple la couche 'air-density' du Global Wind Atlas.</translation>
</message>
<message>
<source>Such as the Global Wind Atlas layer 'wind-speed'.</source>
<translation>Par exemple la couche 'wind-speed' du Global Wind Atlas.</translation>
</message>
<message>
<source>Such as type = 'motorway', value IN (10, 20) or slope &gt; 15.</source>
<translation>Par exemple type = 'motorway', value IN (10, 20) ou slope &gt; 15.</translation>
</message>
<message>
<source>Such values are flagged.</source>
<translation>Ces valeurs sont signalées.</translation>
</message>
<message>
<source>Suitable</source>
<translation>Favorable</translation>
</message>
<message>
<source>Suitable area</source>
<translation>Surface favorable</translation>
</message>
<message>
<source>Suitable in both</source>
<translation>Favorable dans les deux</translation>
</message>
<message>
<source>Summary</source>
<translation>Résumé</translation>
</message>
<message>
<source>Supply curve</source>
<translation>Courbe d'offre</translation>
</message>
<message>
<source>Surface</source>
<translation>Surface</translation>
</message>
<message>
<source>TWh/yr</source>
<translation>TWh/an</translation>
</message>
<message>
<source>Table…</source>
<translation>Table…</translation>
</message>
<message>
<source>Take off the unexplained loss</source>
<translation>Déduire la perte inexpliquée</translation>
</message>
<message>
<source>Taken for each year, then averaged over the years.</source>
<translation>Calculé pour chaque année, puis moyenné sur les années.</translation>
</message>
<message>
<source>Taken on the elevation layer's own cells.</source>
<translation>Calculée sur les cellules mêmes de la couche d'altitude.</translation>
</message>
<message>
<source>Targets</source>
<translation>Cibles</translation>
</message>
<message>
<source>Technical potential</source>
<translation>Potentiel technique</translation>
</message>
<message>
<source>Technical wind potential</source>
<translation>Potentiel éolien technique</translation>
</message>
<message>
<source>Telecom cables</source>
<translation>Câbles de télécommunication</translation>
</message>
<message>
<source>Tells how many gigawatts the rules and the wind allow, where, and at what cost. It fills the suitable area with the turbine that is cheapest in each place, adds up by region, surface and wind class, and draws the supply curve. Only the wind speed layer is required.</source>
<translation>Dit combien de gigawatts les règles et le vent permettent, où, et à quel coût. Remplit la surface favorable avec l'éolienne la moins chère en chaque lieu, additionne par région, milieu et classe de vent, et trace la courbe d'offre. Seule la couche de vitesse du vent est requise.</translation>
</message>
<message>
<source>Tells where the cache of downloads is and how large, and can clear it. What it holds is not fetched again, and serves offline.</source>
<translation>Indique l'emplacement et la taille du cache des téléchargements, et peut le vider. Ce qu'il contient n'est pas reçu à nouveau, et sert hors ligne.</translation>
</message>
<message>
<source>Tells where to build, with which turbine, and what it would yield. It applies the rules, finds the windiest zones in what is left, works out each turbine's net energy there and writes a report. Only the wind speed layer is required; a rule left blank is not applied.</source>
<translation>Indique où construire, avec quelle éolienne et pour quel productible. Applique les règles, trouve les zones les plus ventées dans ce qui reste, y calcule le productible net de chaque éolienne et rédige un rapport. Seule la couche de vitesse du vent est requise ; une règle laissée vide n'est pas appliquée.</translation>
</message>
<message>
<source>Terrain</source>
<translation>Terrain</translation>
</message>
<message>
<source>Terrain model</source>
<translation>Modèle de terrain</translation>
</message>
<message>
<source>Text</source>
<translation>Texte</translation>
</message>
<message>
<source>That is the wind at the farm's windiest tower.</source>
<translation>C'est le vent au mât le plus venté du parc.</translation>
</message>
<message>
<source>That place lies off the Earth; check the map's CRS.</source>
<translation>Ce lieu est hors du globe ; vérifiez le SCR de la carte.</translation>
</message>
<message>
<source>The Climate Data Store finds the request too large; ask for fewer years.</source>
<translation>Le Climate Data Store juge la requête trop volumineuse ; demandez moins d'années.</translation>
</message>
<message>
<source>The Climate Data Store left the job '{status}'; run it again later.</source>
<translation>Le Climate Data Store a laissé la tâche à l'état « {status} » ; relancez-la plus tard.</translation>
</message>
<message>
<source>The Climate Data Store needs your key; Open-Meteo is for non-commercial use.</source>
<translation>Le Climate Data Store exige votre clé ; Open-Meteo est réservé à un usage non commercial.</translation>
</message>
<message>
<source>The Climate Data Store needs your key; put it in ~/.cdsapirc, or in QGIS's authentication store and choose that as CDS_AUTH.</source>
<translation>Le Climate Data Store exige votre clé ; placez-la dans ~/.cdsapirc, ou dans la base d'authentification de QGIS et choisissez cette entrée pour CDS_AUTH.</translation>
</message>
<message>
<source>The Climate Data Store refused the key ({reason}); copy it again from your CDS profile.</source>
<translation>Le Climate Data Store a refusé la clé ({reason}) ; recopiez-la depuis votre profil CDS.</translation>
</message>
<message>
<source>The Copernicus DEM includes trees and buildings, whose edges look steep.</source>
<translation>Le MNE Copernicus inclut les arbres et les bâtiments, dont les bords paraissent raides.</translation>
</message>
<message>
<source>The Global Wind Atlas has no {name}; check the country and the height.</source>
<translation>Le Global Wind Atlas ne propose pas {name} ; vérifiez le pays et la hauteur.</translation>
</message>
<message>
<source>The Weibull fit gives {percent:+.1f} % against the hour-by-hour yield; trust the latter.</source>
<translation>L'ajustement de Weibull s'écarte de {percent:+.1f} % du productible calculé heure par heure ; fiez-vous à ce dernier.</translation>
</message>
<message>
<source>The air density layer holds for the atlas height and the hub alike.</source>
<translation>La couche de densité de l'air vaut aussi bien à la hauteur de l'atlas qu'au moyeu.</translation>
</message>
<message>
<source>The air density layer is not used, because a number was given.</source>
<translation>La couche de densité de l'air n'est pas utilisée, car une valeur a été indiquée.</translation>
</message>
<message>
<source>The air density of {name} is impossible; give it in kg/m³.</source>
<translation>La densité de l'air de {name} est impossible ; donnez-la en kg/m³.</translation>
</message>
<message>
<source>The air gap is measured to twice the extreme wave height: a screening rule, not a 50-year design wave.</source>
<translation>Le tirant d'air est mesuré par rapport au double de la hauteur de vague extrême : c'est une règle de présélection, non une vague de projet cinquantennale.</translation>
</message>
<message>
<source>The air gap is under {least:g} m; raise the hub to {hub:.0f} m.</source>
<translation>Le tirant d'air est inférieur à {least:g} m ; portez le moyeu à {hub:.0f} m.</translation>
</message>
<message>
<source>The archive {name} holds {count:,} files; unpack it and choose the data.</source>
<translation>L'archive {name} contient {count:,} fichiers ; décompressez-la et choisissez les données.</translation>
</message>
<message>
<source>The area is large, so cells of about {size:.0f} m are fetched; CELL_SIZE sets that.</source>
<translation>La zone est grande : des cellules d'environ {size:.0f} m sont donc reçues ; CELL_SIZE règle cela.</translation>
</message>
<message>
<source>The area is too large to download at once; give a smaller EXTENT.</source>
<translation>Le secteur est trop vaste pour un seul téléchargement ; réduisez EXTENT.</translation>
</message>
<message>
<source>The atlas alone is used there.</source>
<translation>Seul l’atlas y est utilisé.</translation>
</message>
<message>
<source>The best rated speed is for an ideal turbine that cuts in at half of it and out at twice it.</source>
<translation>La vitesse nominale optimale vaut pour une éolienne idéale qui démarre à la moitié de cette vitesse et se coupe au double.</translation>
</message>
<message>
<source>The best zones</source>
<translation>Les meilleures zones</translation>
</message>
<message>
<source>The cache holds {size:,.1f} MB, in {folder}.</source>
<translation>Le cache contient {size:,.1f} Mo, dans {folder}.</translation>
</message>
<message>
<source>The cached zones may lack parts such as the Canaries or Alaska; set REFRESH to get them.</source>
<translation>Il peut manquer aux zones en cache des parties comme les Canaries ou l'Alaska ; activez REFRESH pour les obtenir.</translation>
</message>
<message>
<source>The calibration is used on another surface than its plants'; do not trust it {where}.</source>
<translation>Le calage sert sur une autre surface que celle de ses centrales ; ne vous y fiez pas {where}.</translation>
</message>
<message>
<source>The calibration was learnt with another {keys}, and already holds what its plants lose; the difference is counted on top. Clear it, or calibrate again.</source>
<translation>Le calage a été appris avec un autre {keys}, et contient déjà ce que perdent ses centrales ; la différence est comptée en plus. Effacez ce réglage, ou refaites le calage.</translation>
</message>
<message>
<source>The calibration was made with another wind source ({name}), whose errors it corrects. It may not suit this one, and does not narrow the P90.</source>
<translation>Le calage a été fait avec une autre source de vent ({name}), dont il corrige les erreurs. Il peut ne pas convenir à celle-ci, et ne resserre pas le P90.</translation>
</message>
<message>
<source>The calm threshold is a speed of zero or more; correct it.</source>
<translation>Le seuil de calme est une vitesse nulle ou positive ; corrigez-le.</translation>
</message>
<message>
<source>The cells of {name} are too large for the boundary, so it is screened on cells of {size:,.0f} m. The wind is no finer for that.</source>
<translation>Les cellules de {name} sont trop grandes pour le périmètre, qui est donc examiné sur des cellules de {size:,.0f} m. Le vent n'en est pas plus fin.</translation>
</message>
<message>
<source>The chance that the mean yearly energy over the farm's life is higher.</source>
<translation>La probabilité que le productible annuel moyen sur la durée de vie du parc soit supérieur.</translation>
</message>
<message>
<source>The cheapest turbine in each place.</source>
<translation>L'éolienne la moins chère en chaque lieu.</translation>
</message>
<message>
<source>The classes are those of the Pacific Northwest Laboratory, carried to {height:g} m by a 1/7 power law.</source>
<translation>Les classes sont celles du Pacific Northwest Laboratory, extrapolées à {height:g} m par une loi de puissance en 1/7.</translation>
</message>
<message>
<source>The cluster at {address} failed ({reason}); check that its workers see the input files at the same paths.</source>
<translation>Le cluster à l'adresse {address} a échoué ({reason}) ; vérifiez que ses workers accèdent aux fichiers d'entrée par les mêmes chemins.</translation>
</message>
<message>
<source>The computer ran out of memory; choose a smaller area or larger cells.</source>
<translation>L'ordinateur manque de mémoire ; choisissez une étendue plus petite ou des cellules plus grandes.</translation>
</message>
<message>
<source>The consistency ratio is {ratio:.2f}; over 0.10, the judgements need another look.</source>
<translation>Le ratio de cohérence est de {ratio:.2f} ; au-delà de 0,10, les jugements sont à revoir.</translation>
</message>
<message>
<source>The cost equations do not hold for a turbine as small as the {name}.</source>
<translation>Les équations de coût ne valent pas pour une éolienne aussi petite que la {name}.</translation>
</message>
<message>
<source>The cost of capital, without inflation.</source>
<translation>Le coût du capital, hors inflation.</translation>
</message>
<message>
<source>The cost of energy is a ranking aid, in 2022 USD, from NREL's equations for a 600 MW farm of 15 MW turbines, scaled to the turbine's size: turbines {turbine:g} USD/kW, other costs {other:g} USD/kW, foundations, cables and operation at {foundation:g}, {cable:g} and {operation:g} % of NREL's, {years} years at {rate:g} %.</source>
<translation>Le coût de l'énergie est une aide au classement, en USD de 2022, d'après les équations du NREL pour un parc de 600 MW d'éoliennes de 15 MW, mises à l'échelle de l'éolienne : éoliennes {turbine:g} USD/kW, autres coûts {other:g} USD/kW, fondations, câbles et exploitation à {foundation:g}, {cable:g} et {operation:g} % de ceux du NREL, {years} ans à {rate:g} %.</translation>
</message>
<message>
<source>The country's border is Natural Earth's, which is off by a kilometre or two.</source>
<translation>La frontière du pays est celle de Natural Earth, juste à un ou deux kilomètres près.</translation>
</message>
<message>
<source>The data sheet is incomplete: give RATED_POWER with ROTOR_DIAMETER, or with CUT_IN, RATED_SPEED and CUT_OUT; or give a TURBINE_FILE.</source>
<translation>La fiche technique est incomplète : donnez RATED_POWER avec ROTOR_DIAMETER, ou avec CUT_IN, RATED_SPEED et CUT_OUT ; ou donnez un TURBINE_FILE.</translation>
</message>
<message>
<source>The demo needs the world map that comes with QGIS; reinstall QGIS.</source>
<translation>La démo nécessite la carte du monde fournie avec QGIS ; réinstallez QGIS.</translation>
</message>
<message>
<source>The demo takes the place of this study's settings. They are kept as a scenario on the Compare page, and your layers stay. Load the demo?</source>
<translation>La démo remplace les réglages de cette étude. Ils sont gardés comme scénario dans la page Comparer, et vos couches restent. Charger la démo ?</translation>
</message>
<message>
<source>The distance to keep from every exclusion.</source>
<translation>La distance à respecter autour de chaque exclusion.</translation>
</message>
<message>
<source>The download covers the country's waters, and the land beside them.</source>
<translation>Le téléchargement couvre les eaux du pays, et les terres voisines.</translation>
</message>
<message>
<source>The download covers the mainland, its near islands and 200 km around; else give an EXTENT.</source>
<translation>Le téléchargement couvre le territoire principal, ses îles proches et 200 km alentour ; sinon, renseignez EXTENT.</translation>
</message>
<message>
<source>The exclusion layer {name} has nothing in the study area.</source>
<translation>La couche d'exclusion {name} ne contient rien dans l'aire d'étude.</translation>
</message>
<message>
<source>The exclusive economic zone, or the 12-mile zone.</source>
<translation>La zone économique exclusive (ZEE), ou la zone des 12 milles.</translation>
</message>
<message>
<source>The extent</source>
<translation>L'emprise</translation>
</message>
<message>
<source>The extent is taken to belong to {code}; else give a COUNTRY.</source>
<translation>L'emprise est attribuée à {code} ; sinon, renseignez COUNTRY.</translation>
</message>
<message>
<source>The extent lies in {codes}.</source>
<translation>L'emprise se trouve en {codes}.</translation>
</message>
<message>
<source>The extent lies off the Earth or across the date line; give its CRS, or zoom in.</source>
<translation>L'emprise est hors du globe ou franchit l'antiméridien ; indiquez son SCR, ou zoomez.</translation>
</message>
<message>
<source>The extent touches {count} countries, more than the atlas's terms allow; give a COUNTRY, or a smaller EXTENT.</source>
<translation>L'emprise touche {count} pays, plus que ne le permettent les conditions de l'atlas ; donnez un COUNTRY, ou un EXTENT plus petit.</translation>
</message>
<message>
<source>The farm in {zone}</source>
<translation>Le parc de {zone}</translation>
</message>
<message>
<source>The farm is {surface}; set SURFACE if it is not.</source>
<translation>Le parc est {surface} ; réglez SURFACE sinon.</translation>
</message>
<message>
<source>The farm_ choices go by what a farm is expected to deliver or cost. net_cf, net_aep and lcoe go by one turbine with a flat loss, resource by mean wind speed, and score by the rule file.</source>
<translation>Les choix farm_ suivent ce qu'un parc devrait livrer ou coûter. net_cf, net_aep et lcoe suivent une éolienne à perte forfaitaire, resource la vitesse moyenne du vent, et score le fichier de règles.</translation>
</message>
<message>
<source>The field {field} holds '{value}', which is no setback; give it plain numbers.</source>
<translation>Le champ {field} contient « {value} », qui n'est pas un recul ; mettez-y de simples nombres.</translation>
</message>
<message>
<source>The fields net_cf_pct, net_aep_gwh and lcoe_usd_mwh are for one turbine with a flat loss of {losses:g} %. Those that begin with farm_ are for the farm that is laid out on a zone's suitable ground.</source>
<translation>Les champs net_cf_pct, net_aep_gwh et lcoe_usd_mwh valent pour une éolienne avec une perte forfaitaire de {losses:g} %. Ceux qui commencent par farm_ valent pour le parc implanté sur le terrain favorable d'une zone.</translation>
</message>
<message>
<source>The figures for other setbacks are before small patches are dropped.</source>
<translation>Les chiffres des autres reculs sont donnés avant le retrait des petits îlots.</translation>
</message>
<message>
<source>The file does not tell their size; make it again.</source>
<translation>Le fichier ne dit pas leur taille ; refaites-le.</translation>
</message>
<message>
<source>The file holds several stations ({names}); give a file of one, or set SPEED_COLUMN.</source>
<translation>Le fichier contient plusieurs stations ({names}) ; fournissez un fichier d'une seule station, ou renseignez SPEED_COLUMN.</translation>
</message>
<message>
<source>The file lacks the directions or times for this.</source>
<translation>Il manque au fichier les directions ou les dates nécessaires.</translation>
</message>
<message>
<source>The file of layer {name} is missing; repair its source or choose another.</source>
<translation>Le fichier de la couche {name} est introuvable ; réparez sa source de données ou choisissez-en une autre.</translation>
</message>
<message>
<source>The file that 'Fleet yield' writes. It corrects net energy and P90, and brings the losses that it was learnt with.</source>
<translation>Le fichier qu'écrit « Production d'un ensemble de parcs ». Il corrige l'énergie nette et le P90, et apporte les pertes avec lesquelles il a été appris.</translation>
</message>
<message>
<source>The files lack a second height for the whole period, so the band of shear is empty.</source>
<translation>Les fichiers n'ont pas de seconde hauteur sur toute la période : la bande du cisaillement est donc vide.</translation>
</message>
<message>
<source>The files lack temperature or pressure for the whole period: the band of density is empty, and power density is for 1.225 kg/m³.</source>
<translation>Les fichiers n'ont pas la température ou la pression sur toute la période : la bande de densité de l'air est vide, et la densité de puissance vaut pour 1.225 kg/m³.</translation>
</message>
<message>
<source>The filter cannot be read at '{rest}'.</source>
<translation>Le filtre est illisible à « {rest} ».</translation>
</message>
<message>
<source>The fits for {years} rest on incomplete years.</source>
<translation>Les ajustements de {years} reposent sur des années incomplètes.</translation>
</message>
<message>
<source>The folder {path} holds no {endings} file; choose the files or their folder.</source>
<translation>Le dossier {path} ne contient aucun fichier {endings} ; choisissez les fichiers ou leur dossier.</translation>
</message>
<message>
<source>The given Weibull shape is not used: the power density layer gives it.</source>
<translation>Le facteur de forme de Weibull indiqué n'est pas utilisé : la couche de densité de puissance le fournit.</translation>
</message>
<message>
<source>The given {losses:g} % stands for every loss, wakes too.</source>
<translation>Les {losses:g} % donnés tiennent lieu de toutes les pertes, sillages compris.</translation>
</message>
<message>
<source>The hub is at {hub:g} m. One flat loss of {losses:g} % stands for all; FARM maps what a farm delivers.</source>
<translation>Le moyeu est à {hub:g} m. Une perte forfaitaire de {losses:g} % tient lieu de toutes ; FARM cartographie ce que livre un parc.</translation>
</message>
<message>
<source>The inputs have changed since these figures; run again.</source>
<translation>Les entrées ont changé depuis ces résultats ; relancez le calcul.</translation>
</message>
<message>
<source>The key is not sent to {url}: it goes only to the https address that is stored with it.</source>
<translation>La clé n'est pas envoyée à {url} : elle n'est transmise qu'à l'adresse https enregistrée avec elle.</translation>
</message>
<message>
<source>The key is of the old UID:key kind, or mistyped; copy the token from your CDS profile.</source>
<translation>La clé est de l'ancien type UID:key, ou mal saisie ; copiez le jeton depuis votre profil CDS.</translation>
</message>
<message>
<source>The km² of each class.</source>
<translation>Les km² de chaque classe.</translation>
</message>
<message>
<source>The km² that each rule removed, and that only it removes.</source>
<translation>Les km² que chaque règle a retirés, et ceux qu'elle seule retire.</translation>
</message>
<message>
<source>The land cover is not used, because a roughness layer was given.</source>
<translation>L'occupation du sol n'est pas utilisée, car une couche de rugosité a été fournie.</translation>
</message>
<message>
<source>The largest first; the workbook has them all.</source>
<translation>Les plus grandes d'abord ; le classeur les contient toutes.</translation>
</message>
<message>
<source>The largest suitable patch has {km2:.3g} km²; lower MIN_PATCH_AREA.</source>
<translation>Le plus grand îlot favorable fait {km2:.3g} km² ; abaissez MIN_PATCH_AREA.</translation>
</message>
<message>
<source>The layer has no field {name}; choose from {fields}, and put text in single quotes.</source>
<translation>La couche n'a pas de champ {name} ; choisissez parmi {fields}, et mettez le texte entre apostrophes.</translation>
</message>
<message>
<source>The layout's pages.</source>
<translation>Les pages de la mise en page.</translation>
</message>
<message>
<source>The least distance on the ground.</source>
<translation>La distance minimale sur le terrain.</translation>
</message>
<message>
<source>The least gap from edge to edge.</source>
<translation>L'écart minimal de bord à bord.</translation>
</message>
<message>
<source>The lift, with the pipes' friction.</source>
<translation>La hauteur d'élévation, pertes de charge comprises.</translation>
</message>
<message>
<source>The limit on the extreme significant wave height.</source>
<translation>La limite de hauteur significative extrême des vagues.</translation>
</message>
<message>
<source>The line marks agreement.</source>
<translation>La droite marque l'égalité.</translation>
</message>
<message>
<source>The log law over the roughness gives the shear.</source>
<translation>La loi logarithmique sur la rugosité donne le cisaillement.</translation>
</message>
<message>
<source>The map</source>
<translation>La carte</translation>
</message>
<message>
<source>The map is empty, so it has no extent; choose a country.</source>
<translation>La carte est vide et n'a donc pas d'emprise ; choisissez un pays.</translation>
</message>
<message>
<source>The map's extent</source>
<translation>Emprise de la carte</translation>
</message>
<message>
<source>The mean wave height is taken as a third of the extreme one.</source>
<translation>La hauteur moyenne des vagues est prise égale au tiers de la hauteur extrême.</translation>
</message>
<message>
<source>The mean wind of {speed:.1f} m/s exceeds the {limit:g} m/s of IEC class {name}, which this turbine has or, by its rotor, is likely to have; ask its maker.</source>
<translation>Le vent moyen de {speed:.1f} m/s dépasse les {limit:g} m/s de la classe IEC {name}, qui est celle de cette éolienne ou, vu son rotor, l'est probablement ; consultez son fabricant.</translation>
</message>
<message>
<source>The nearest first.</source>
<translation>La plus proche d'abord.</translation>
</message>
<message>
<source>The nearest node, or a blend of the four around.</source>
<translation>Le nœud le plus proche, ou une interpolation des quatre nœuds voisins.</translation>
</message>
<message>
<source>The nearest station is {km:,.0f} km away; raise MAX_DISTANCE.</source>
<translation>La station la plus proche est à {km:,.0f} km ; augmentez MAX_DISTANCE.</translation>
</message>
<message>
<source>The nearest to the middle of the area.</source>
<translation>Les plus proches du milieu de la zone.</translation>
</message>
<message>
<source>The one of 30 m lacks a few countries.</source>
<translation>Il manque quelques pays à celui de 30 m.</translation>
</message>
<message>
<source>The period {period} is left out. {reason}</source>
<translation>La période {period} est écartée. {reason}</translation>
</message>
<message>
<source>The points of one farm. Unless set below, each has its own turbine (by name, or by rated_power in MW and rotor_diameter) and hub_height.</source>
<translation>Les points d'un parc. Sauf réglage ci-dessous, chacun a sa propre éolienne (par son nom, ou par rated_power en MW et rotor_diameter) et sa hub_height.</translation>
</message>
<message>
<source>The project has several layers called {name}; rename all but one.</source>
<translation>Le projet a plusieurs couches nommées {name} ; renommez-les toutes sauf une.</translation>
</message>
<message>
<source>The public Overpass server is for light, non-commercial use. For more, give your own server's address, or an OSM_FILE.</source>
<translation>Le serveur Overpass public est réservé à un usage léger et non commercial. Au-delà, donnez l'adresse de votre propre serveur, ou un OSM_FILE.</translation>
</message>
<message>
<source>The pump lifts {head:g} m at {efficiency:g} % efficiency.</source>
<translation>La pompe élève l'eau de {head:g} m avec un rendement de {efficiency:g} %.</translation>
</message>
<message>
<source>The ranking by score, with every weight moved at random by up to {percent:g} % of itself. The zones stay where they are.</source>
<translation>Le classement par note, chaque poids variant au hasard de {percent:g} % de sa valeur au plus. Les zones restent en place.</translation>
</message>
<message>
<source>The raster that 'Wave height' makes.</source>
<translation>Le raster produit par « Hauteur des vagues ».</translation>
</message>
<message>
<source>The reanalysis ({extent}) does not cover {points}: left out.</source>
<translation>La réanalyse ({extent}) ne couvre pas {points} : ces emplacements sont écartés.</translation>
</message>
<message>
<source>The reanalysis ({extent}) does not cover {points}; download that area.</source>
<translation>La réanalyse ({extent}) ne couvre pas {points} ; téléchargez ce secteur.</translation>
</message>
<message>
<source>The reanalysis ({extent}) does not cover {zones}, so the ranking falls back on the atlas for all zones.</source>
<translation>La réanalyse ({extent}) ne couvre pas {zones} : le classement repose donc sur l'atlas pour toutes les zones.</translation>
</message>
<message>
<source>The reanalysis files lie on several grids; each place uses its nearest node alone.</source>
<translation>Les fichiers de réanalyse sont sur plusieurs grilles ; chaque lieu n'utilise que son nœud le plus proche.</translation>
</message>
<message>
<source>The reanalysis holds only {days:.3g} days, so the atlas ranks the zones.</source>
<translation>La réanalyse ne couvre que {days:.3g} jours ; c'est donc l'atlas qui classe les zones.</translation>
</message>
<message>
<source>The record and its fits.</source>
<translation>La série et ses ajustements.</translation>
</message>
<message>
<source>The record covers the months unevenly; they are weighted to a year.</source>
<translation>La série couvre les mois de façon inégale ; ils sont pondérés pour représenter une année.</translation>
</message>
<message>
<source>The record has one height, so its shear is the atlas's.</source>
<translation>La série n'a qu'une hauteur ; son cisaillement est donc celui de l'atlas.</translation>
</message>
<message>
<source>The record's step varies; each value counts for the time that it lasts.</source>
<translation>Le pas de la série varie ; chaque valeur compte pour sa durée.</translation>
</message>
<message>
<source>The record's weather misses whole months, which get the mean of the others; AIR_DENSITY sets the density instead.</source>
<translation>Il manque des mois entiers à la météo de la série ; ils reçoivent la moyenne des autres. AIR_DENSITY fixe sinon la densité.</translation>
</message>
<message>
<source>The regions leave gaps, beside {names}. What lies there is not counted; give a BOUNDARY to count it.</source>
<translation>Les régions laissent des vides, à côté de {names}. Ce qui s'y trouve n'est pas compté ; donnez un BOUNDARY pour le compter.</translation>
</message>
<message>
<source>The regions leave gaps, beside {names}: {area_km2} km² with {capacity_mw} MW. They count in the total, and have the row '{name}'.</source>
<translation>Les régions laissent des vides, à côté de {names} : {area_km2} km² et {capacity_mw} MW. Ils comptent dans le total, à la ligne « {name} ».</translation>
</message>
<message>
<source>The result is no longer on the map; run again.</source>
<translation>Le résultat n'est plus sur la carte ; relancez.</translation>
</message>
<message>
<source>The results could not be saved beside the project ({reason}); save it in another folder.</source>
<translation>Les résultats n'ont pas pu être enregistrés à côté du projet ({reason}) ; enregistrez-le dans un autre dossier.</translation>
</message>
<message>
<source>The rule '{label}' is not applied: its layer is not given.</source>
<translation>La règle « {label} » n'est pas appliquée : sa couche n'est pas fournie.</translation>
</message>
<message>
<source>The rule '{name}' matches nothing in the study area; check its layer and filter.</source>
<translation>La règle « {name} » ne trouve rien dans la zone d'étude ; vérifiez sa couche et son filtre.</translation>
</message>
<message>
<source>The rule {setting} needs a layer of {role}; add one, or leave the rule blank.</source>
<translation>La règle {setting} nécessite une couche « {role} » ; ajoutez-en une, ou laissez la règle vide.</translation>
</message>
<message>
<source>The rules apply in this order, each to what the earlier ones left. What only one rule removes is what dropping it would give back.</source>
<translation>Les règles s'appliquent dans cet ordre, chacune à ce qu'ont laissé les précédentes. Ce qu'une règle est seule à retirer est ce que son abandon rendrait.</translation>
</message>
<message>
<source>The rules are judged on cells of {size:,.0f} m.</source>
<translation>Les règles sont jugées sur des cellules de {size:,.0f} m.</translation>
</message>
<message>
<source>The rules are those of {name} in the study's folder; edit it and run again.</source>
<translation>Les règles sont celles de {name} dans le dossier de l'étude ; modifiez-le et relancez.</translation>
</message>
<message>
<source>The rules on depth, waves and shore then hold at sea alone.</source>
<translation>Les règles de profondeur, de vagues et de côte ne valent alors qu'en mer.</translation>
</message>
<message>
<source>The rules on {name} are in its own unit, {unit}.</source>
<translation>Les règles sur {name} sont dans sa propre unité, {unit}.</translation>
</message>
<message>
<source>The same for scripts, as JSON</source>
<translation>La même chose pour les scripts, en JSON</translation>
</message>
<message>
<source>The scale parameter.</source>
<translation>Le facteur d'échelle.</translation>
</message>
<message>
<source>The scheduler at {address} has no workers; start some with 'dask worker'.</source>
<translation>L'ordonnanceur à l'adresse {address} n'a aucun worker ; lancez-en avec 'dask worker'.</translation>
</message>
<message>
<source>The scores neither find nor rank the zones; set RANK_BY to score for that.</source>
<translation>Les notes ne servent ni à trouver ni à classer les zones ; pour cela, réglez RANK_BY sur score.</translation>
</message>
<message>
<source>The second wind speed layer is not used, because a shear was given.</source>
<translation>La seconde couche de vitesse du vent n'est pas utilisée, car un cisaillement a été indiqué.</translation>
</message>
<message>
<source>The setbacks were for other turbines; choose the turbines, and find the zones again.</source>
<translation>Les reculs valaient pour d'autres éoliennes ; choisissez les éoliennes, et cherchez de nouveau les zones.</translation>
</message>
<message>
<source>The shallow limit must be less than the deep limit; swap them.</source>
<translation>Le seuil d'eau peu profonde doit être inférieur au seuil d'eau profonde ; intervertissez-les.</translation>
</message>
<message>
<source>The shape parameter.</source>
<translation>Le facteur de forme.</translation>
</message>
<message>
<source>The share of calms runs from 0 to 1; divide a percentage by 100.</source>
<translation>La part des calmes va de 0 à 1 ; divisez un pourcentage par 100.</translation>
</message>
<message>
<source>The shear exponent is {shear:g}, as given.</source>
<translation>L'exposant de cisaillement est de {shear:g}, comme indiqué.</translation>
</message>
<message>
<source>The shear rule 'terrain' needs a kind of terrain; set TERRAIN.</source>
<translation>La loi de cisaillement 'terrain' nécessite un type de terrain ; renseignez TERRAIN.</translation>
</message>
<message>
<source>The shear rule '{rule}' needs a roughness well below the heights for {name}; set ROUGHNESS.</source>
<translation>La loi de cisaillement « {rule} » nécessite une rugosité bien inférieure aux hauteurs pour {name} ; renseignez ROUGHNESS.</translation>
</message>
<message>
<source>The source's coarsest cells that are at least so fine. If blank, as fine as the area allows.</source>
<translation>Les plus grosses cellules de la source qui soient au moins aussi fines. Si vide, aussi fines que la zone le permet.</translation>
</message>
<message>
<source>The stations measure at different heights, and are carried to {height:g} m.</source>
<translation>Les stations mesurent à des hauteurs différentes, et sont ramenées à {height:g} m.</translation>
</message>
<message>
<source>The stations with their figures.</source>
<translation>Les stations avec leurs résultats.</translation>
</message>
<message>
<source>The stations {names} lie on one line; add one beside it.</source>
<translation>Les stations {names} sont alignées ; ajoutez-en une hors de cette ligne.</translation>
</message>
<message>
<source>The suitable area, by cost.</source>
<translation>La surface favorable, selon le coût.</translation>
</message>
<message>
<source>The temperature or elevation of {name} is impossible; give them in °C and m.</source>
<translation>La température ou l'altitude de {name} est impossible ; donnez-les en °C et en m.</translation>
</message>
<message>
<source>The total if one rule's setback changed, for the rules that alone take most.</source>
<translation>Le total si le recul d'une règle changeait, pour les règles qui retirent le plus à elles seules.</translation>
</message>
<message>
<source>The total with 0 to 200 % of the setback, for the four rules that alone take most.</source>
<translation>Le total avec 0 à 200 % du recul, pour les quatre règles qui retirent le plus à elles seules.</translation>
</message>
<message>
<source>The turbulence intensity is {percent:g} %.</source>
<translation>L'intensité de turbulence est de {percent:g} %.</translation>
</message>
<message>
<source>The two wind speed layers give a shear exponent of {shear:.2f}; check which layer is at which height.</source>
<translation>Les deux couches de vitesse du vent donnent un exposant de cisaillement de {shear:.2f} ; vérifiez la hauteur de chacune.</translation>
</message>
<message>
<source>The unexplained loss is switched off, so the yield is above what real farms deliver.</source>
<translation>La perte inexpliquée est désactivée : le productible dépasse donc ce que livrent les parcs réels.</translation>
</message>
<message>
<source>The unexplained loss of {percent:g} % is what 33 offshore farms in northern Europe lose beyond the other lines, some of it by curtailment; UNEXPLAINED switches it off.</source>
<translation>La perte inexpliquée de {percent:g} % est ce que 33 parcs en mer d'Europe du Nord perdent au-delà des autres postes, en partie par bridage ; UNEXPLAINED permet de la désactiver.</translation>
</message>
<message>
<source>The values of {name} run from {low:g} to {high:g}; check that the filter is written for those.</source>
<translation>Les valeurs de {name} vont de {low:g} à {high:g} ; vérifiez que le filtre est écrit pour celles-ci.</translation>
</message>
<message>
<source>The wake loss is that of a square array of so many. Farms do not shade each other.</source>
<translation>La perte de sillage est celle d'un carré d'autant d'éoliennes. Les parcs ne s'abritent pas entre eux.</translation>
</message>
<message>
<source>The wake loss, with blockage and turbulence, is that of {count} turbines in a square at this density, in wind from all sides. Farms do not shade each other, which flatters a sea that is built up.</source>
<translation>La perte de sillage, avec le blocage et la turbulence, est celle de {count} éoliennes en carré à cette densité, dans un vent de toutes directions. Les parcs ne s'abritent pas entre eux, ce qui avantage une mer très équipée.</translation>
</message>
<message>
<source>The wakes of EXISTING_FARMS are not counted.</source>
<translation>Les sillages de EXISTING_FARMS ne sont pas comptés.</translation>
</message>
<message>
<source>The wave height is the {percentile:g}th percentile of each year from {first} to {last}, averaged, on cells of 0.5°, which are rough near a coast.</source>
<translation>La hauteur des vagues est le {percentile:g}e centile de chaque année de {first} à {last}, moyenné, sur des cellules de 0,5°, grossières près d'une côte.</translation>
</message>
<message>
<source>The waves give no yearly mean ({mark}), and are not used.</source>
<translation>Les vagues ne donnent pas de moyenne annuelle ({mark}) et ne sont pas utilisées.</translation>
</message>
<message>
<source>The waves hold no whole calendar year, so their percentile is pooled over {days:.0f} days and may be far from a typical year's.</source>
<translation>Les données de vagues ne couvrent aucune année civile complète : leur centile est donc calculé sur l'ensemble des {days:.0f} jours et peut être loin de celui d'une année type.</translation>
</message>
<message>
<source>The whole reanalysis record, corrected to the station.</source>
<translation>Toute la série de réanalyse, recalée sur la station.</translation>
</message>
<message>
<source>The whole record, by each method.</source>
<translation>La série entière, par chaque méthode.</translation>
</message>
<message>
<source>The wind climate is for a place {km:,.0f} km away; check the file.</source>
<translation>Le climat de vent concerne un lieu situé à {km:,.0f} km ; vérifiez le fichier.</translation>
</message>
<message>
<source>The wind has no directions, so for wakes it comes from all sides alike; give reanalysis or a climate with directions.</source>
<translation>Le vent n'a pas de directions : pour les sillages, il vient donc également de tous les secteurs ; fournissez une réanalyse ou un climat avec directions.</translation>
</message>
<message>
<source>The wind is a Weibull with A = {a:g} m/s and k = {k:g}, at {height:g} m.</source>
<translation>Le vent suit une loi de Weibull avec A = {a:g} m/s et k = {k:g}, à {height:g} m.</translation>
</message>
<message>
<source>The wind is shown in detail for the best {count} zones.</source>
<translation>Le vent est détaillé pour les {count} meilleures zones.</translation>
</message>
<message>
<source>The wind record does not cover all twelve months ({mark}), so yearly figures from it may be far off; use at least one whole year.</source>
<translation>La série de vent ne couvre pas les douze mois ({mark}) ; ses chiffres annuels peuvent être très faux. Utilisez au moins une année entière.</translation>
</message>
<message>
<source>The wind record has a step of {step:g} h. If its values are means, they hide gusts and lulls, and power density comes out too low; use hourly data.</source>
<translation>La série de vent a un pas de {step:g} h. Si ses valeurs sont des moyennes, elles masquent rafales et accalmies, et la densité de puissance est sous-estimée ; utilisez des données horaires.</translation>
</message>
<message>
<source>The wind record has no humidity; dry air is up to about 1 % too dense.</source>
<translation>La série de vent n'a pas d'humidité ; l'air sec surestime la densité d'environ 1 % au plus.</translation>
</message>
<message>
<source>The wind record has one height, {height:g} m, so a shear exponent of {shear:.3g} is assumed; set SHEAR.</source>
<translation>La série de vent n'a qu'une hauteur, {height:g} m ; un exposant de cisaillement de {shear:.3g} est donc supposé ; réglez SHEAR.</translation>
</message>
<message>
<source>The wind record lacks temperature or pressure.</source>
<translation>Il manque à la série de vent la température ou la pression.</translation>
</message>
<message>
<source>The wind record leaves out a part of every day, whose wind may be quite different.</source>
<translation>La série de vent omet une partie de chaque journée, où le vent peut être bien différent.</translation>
</message>
<message>
<source>The windIO file holds a Weibull for each sector, and the farm alone: no neighbours, and no losses.</source>
<translation>Le fichier windIO contient une loi de Weibull par secteur, et le parc seul : ni voisins, ni pertes.</translation>
</message>
<message>
<source>The workers {names} lack WindScreen {version}; install it there with pip.</source>
<translation>Les workers {names} n'ont pas WindScreen {version} ; installez-le sur ceux-ci avec pip.</translation>
</message>
<message>
<source>The workflow follows Khoudiri et al. 2026 (doi 10.1371/journal.pone.0348181). A Weibull distribution is fitted to the reanalysis by maximum likelihood with three parameters, or taken from the atlas's mean speed and power density. It is carried to the hub by a power law, averaged over the rotor, corrected for air density and integrated against the power curve.</source>
<translation>La démarche suit Khoudiri et al. 2026 (doi 10.1371/journal.pone.0348181). Une loi de Weibull à trois paramètres est ajustée à la réanalyse par maximum de vraisemblance, ou bien une loi de Weibull est déduite de la vitesse moyenne et de la densité de puissance de l'atlas. Elle est extrapolée au moyeu par une loi de puissance, moyennée sur le rotor, corrigée de la densité de l'air et intégrée sur la courbe de puissance.</translation>
</message>
<message>
<source>The year's A and k come from the atlas, at its height, and include the calms. The stations give each period's ratio of A and difference in k.</source>
<translation>Les A et k annuels viennent de l'atlas, à sa hauteur, et incluent les calmes. Les stations donnent, pour chaque période, le rapport sur A et l'écart sur k.</translation>
</message>
<message>
<source>The years must run forward and end by {year}; correct FIRST_YEAR and LAST_YEAR.</source>
<translation>Les années doivent être dans l'ordre et ne pas dépasser {year} ; corrigez FIRST_YEAR et LAST_YEAR.</translation>
</message>
<message>
<source>The years {first} to {last} are downloaded.</source>
<translation>Les années {first} à {last} sont téléchargées.</translation>
</message>
<message>
<source>The zones</source>
<translation>Les zones</translation>
</message>
<message>
<source>The zones are the suitable patches with the highest mean of {name}, however small; MIN_PATCH_AREA sets a least size.</source>
<translation>Les zones sont les îlots favorables dont la moyenne de {name} est la plus haute, si petits soient-ils ; MIN_PATCH_AREA fixe une taille minimale.</translation>
</message>
<message>
<source>The zones name {names}, but are filled with the {turbine}; set TURBINE.</source>
<translation>Les zones nomment {names}, mais sont remplies avec la {turbine} ; réglez TURBINE.</translation>
</message>
<message>
<source>The zones with their statistics.</source>
<translation>Les zones avec leurs statistiques.</translation>
</message>
<message>
<source>The zones, numbered by rank.</source>
<translation>Les zones, numérotées par rang.</translation>
</message>
<message>
<source>There are only {count} suitable patches.</source>
<translation>Il n'y a que {count} îlots favorables.</translation>
</message>
<message>
<source>There are over {count} exclusion layers; merge some.</source>
<translation>Il y a plus de {count} couches d'exclusion ; fusionnez-en certaines.</translation>
</message>
<message>
<source>There are over {count} turbines; choose fewer.</source>
<translation>Il y a plus de {count} éoliennes ; choisissez-en moins.</translation>
</message>
<message>
<source>There are too many values to list; write the filter, such as value &gt; 10.</source>
<translation>Il y a trop de valeurs pour les lister ; écrivez le filtre, par exemple value &gt; 10.</translation>
</message>
<message>
<source>There is a zone called {name} already.</source>
<translation>Une zone s'appelle déjà {name}.</translation>
</message>
<message>
<source>There is no country '{name}' on QGIS's world map; give its ISO code, such as DZA, or an EXTENT.</source>
<translation>La carte du monde de QGIS n'a pas de pays « {name} » ; indiquez son code ISO, comme DZA, ou renseignez EXTENT.</translation>
</message>
<message>
<source>There is no farm in a zone called {name}; choose from {names}.</source>
<translation>Il n'y a pas de parc dans une zone nommée {name} ; choisissez parmi {names}.</translation>
</message>
<message>
<source>There is no file {path}; check the path.</source>
<translation>Le fichier {path} n'existe pas ; vérifiez le chemin.</translation>
</message>
<message>
<source>There is no fit '{name}'; choose from {names}.</source>
<translation>L'ajustement « {name} » n'existe pas ; choisissez parmi {names}.</translation>
</message>
<message>
<source>There is no land within 400 km.</source>
<translation>Il n'y a aucune terre à moins de 400 km.</translation>
</message>
<message>
<source>There is no option {names}; see docs/python.md.</source>
<translation>L'option {names} n'existe pas ; voir docs/python.md.</translation>
</message>
<message>
<source>There is no parameter {key}; did you mean {others}?</source>
<translation>Le paramètre {key} n'existe pas ; vouliez-vous dire {others} ?</translation>
</message>
<message>
<source>There is no score; add rows with the action 'score' to the rule file.</source>
<translation>Il n'y a pas de note ; ajoutez au fichier de règles des lignes avec l'action « score ».</translation>
</message>
<message>
<source>There is none in this area; check the place, and sea or land.</source>
<translation>Il n'y en a pas dans cette zone ; vérifiez le lieu, et le choix de la mer ou de la terre.</translation>
</message>
<message>
<source>These files hold no record of wind and are ignored: {names}.</source>
<translation>Ces fichiers ne contiennent pas de série de vent et sont ignorés : {names}.</translation>
</message>
<message>
<source>This is a screening from modelled wind. It shows where to look closer and to measure; it does not replace a measurement campaign or a bankable yield assessment.</source>
<translation>Il s'agit d'une présélection fondée sur un vent modélisé. Elle montre où approfondir et mesurer ; elle ne remplace ni une campagne de mesure ni une étude de productible bancable.</translation>
</message>
<message>
<source>This needs a year or more of reanalysis that covers the zone.</source>
<translation>Il faut pour cela au moins un an de réanalyse couvrant la zone.</translation>
</message>
<message>
<source>This project's WindScreen settings are damaged or from a newer version. They are left as they are, and changes are not saved; update the plugin.</source>
<translation>Les paramètres WindScreen de ce projet sont endommagés ou issus d'une version plus récente. Ils sont laissés tels quels et les modifications ne sont pas enregistrées ; mettez l'extension à jour.</translation>
</message>
<message>
<source>This run</source>
<translation>Ce calcul</translation>
</message>
<message>
<source>This run uses SYNTHETIC data: its figures describe no real site.</source>
<translation>Ce calcul utilise des données SYNTHÉTIQUES : ses chiffres ne décrivent aucun site réel.</translation>
</message>
<message>
<source>This source has no waves here, or no whole year of them; try the other SOURCE.</source>
<translation>Cette source n'a pas de vagues ici, ou aucune année entière ; essayez l'autre SOURCE.</translation>
</message>
<message>
<source>This takes one turbine, but {names} were given; keep one.</source>
<translation>Une seule éolienne est attendue, mais {names} ont été indiquées ; n'en gardez qu'une.</translation>
</message>
<message>
<source>This wind never turns the turbine; check the climate's unit.</source>
<translation>Ce vent ne fait jamais tourner l'éolienne ; vérifiez l'unité du climat.</translation>
</message>
<message>
<source>This would take {count:,} requests, too many for Overpass; give a regional .osm.pbf as OSM_FILE, a smaller EXTENT, or fewer layers.</source>
<translation>Il faudrait {count:,} requêtes, trop pour Overpass ; donnez un .osm.pbf régional comme OSM_FILE, un EXTENT plus petit, ou moins de couches.</translation>
</message>
<message>
<source>Three distributions</source>
<translation>Trois distributions</translation>
</message>
<message>
<source>Three-parameter fits cannot be interpolated as A and k; choose another METHOD.</source>
<translation>Les ajustements à trois paramètres ne peuvent pas être interpolés sous forme de A et k ; changez METHOD.</translation>
</message>
<message>
<source>Through the year and the day.</source>
<translation>Au fil de l'année et de la journée.</translation>
</message>
<message>
<source>Tied with it within the uncertainty: {zones}.</source>
<translation>À égalité avec elle, à l'incertitude près : {zones}.</translation>
</message>
<message>
<source>Tied with the first</source>
<translation>À égalité avec la première</translation>
</message>
<message>
<source>Time (% per m/s)</source>
<translation>Fréquence (% par m/s)</translation>
</message>
<message>
<source>Time below (%)</source>
<translation>Fréq. cumulée (%)</translation>
</message>
<message>
<source>Time zone</source>
<translation>Fuseau horaire</translation>
</message>
<message>
<source>Times mark the start of their step, and only complete hours are compared.</source>
<translation>Les horodatages marquent le début de leur pas de temps, et seules les heures complètes sont comparées.</translation>
</message>
<message>
<source>To grid</source>
<translation>Au réseau</translation>
</message>
<message>
<source>To shore</source>
<translation>À la côte</translation>
</message>
<message>
<source>Tower's share</source>
<translation>Part du mât</translation>
</message>
<message>
<source>Towns and villages</source>
<translation>Villes et villages</translation>
</message>
<message>
<source>Traffic schemes</source>
<translation>Dispositifs de trafic</translation>
</message>
<message>
<source>Trees</source>
<translation>Arbres</translation>
</message>
<message>
<source>Triangles and dark lines: the electricity grid.</source>
<translation>Triangles et lignes sombres : le réseau électrique.</translation>
</message>
<message>
<source>True size on the ground.</source>
<translation>Dimension réelle sur le terrain.</translation>
</message>
<message>
<source>TurbOPark is not the cautious choice for a farm without neighbours: its unexplained loss is {turbopark:g} % against Park2's {park2:g} %, so it yields more. Give NEIGHBOURS, or set LOSS_UNEXPLAINED to {park2:g}.</source>
<translation>TurbOPark n'est pas le choix prudent pour un parc sans voisins : sa perte inexpliquée est de {turbopark:g} % contre {park2:g} % pour Park2, et il produit donc davantage. Donnez NEIGHBOURS, ou réglez LOSS_UNEXPLAINED sur {park2:g}.</translation>
</message>
<message>
<source>Turbine</source>
<translation>Éolienne</translation>
</message>
<message>
<source>Turbine cost</source>
<translation>Coût des éoliennes</translation>
</message>
<message>
<source>Turbine positions</source>
<translation>Positions des éoliennes</translation>
</message>
<message>
<source>Turbine yields</source>
<translation>Productible des éoliennes</translation>
</message>
<message>
<source>Turbine's IEC class</source>
<translation>Classe IEC de l'éolienne</translation>
</message>
<message>
<source>Turbines</source>
<translation>Éoliennes</translation>
</message>
<message>
<source>Turbines in a farm</source>
<translation>Éoliennes par parc</translation>
</message>
<message>
<source>Turbines in the farm</source>
<translation>Éoliennes du parc</translation>
</message>
<message>
<source>Turbines that fall short of their curve.</source>
<translation>Éoliennes qui produisent moins que leur courbe.</translation>
</message>
<message>
<source>Turbines that stand, as points, a table or a register. New ones keep clear of them, and a laid-out farm feels the wakes of those within 50 km. Their rotor, hub and rating are read where present.</source>
<translation>Les éoliennes existantes, en points, en tableau ou en registre. Les nouvelles s’en tiennent à l’écart, et un parc implanté subit les sillages de celles à moins de 50 km. Leur rotor, leur moyeu et leur puissance sont lus s’ils sont présents.</translation>
</message>
<message>
<source>Turbines {surface} stand {along:g} rotors apart from west to east and {across:g} from north to south, which on open ground gives {densities} MW/km². Small patches hold more for their area, as rotors may reach over the edge.</source>
<translation>Les éoliennes {surface} sont espacées de {along:g} rotors d'ouest en est et de {across:g} du nord au sud, soit {densities} MW/km² en terrain ouvert. Les petits îlots en accueillent davantage pour leur surface, car les rotors peuvent dépasser du bord.</translation>
</message>
<message>
<source>Turbulence</source>
<translation>Turbulence</translation>
</message>
<message>
<source>Turbulence intensity</source>
<translation>Intensité de turbulence</translation>
</message>
<message>
<source>Turns a table of Weibull A, k and calms into mean speed, power density, wind class and the best rated speed. The plain Weibull and the Rayleigh stand beside the hybrid, which counts calms. The yield table carries the wind to each hub height and turbine.</source>
<translation>Tire d'une table de A et k de Weibull et de calmes la vitesse moyenne, la densité de puissance, la classe de vent et la vitesse nominale optimale. Les lois de Weibull simple et de Rayleigh figurent à côté de la loi hybride, qui tient compte des calmes. La table du productible extrapole le vent pour chaque hauteur de moyeu et chaque éolienne.</translation>
</message>
<message>
<source>Turns gridded reanalysis into maps of its wind climate. The seven bands are mean speed, power density, Weibull A and k, shear, air density and prevailing direction.</source>
<translation>Tire d'une réanalyse maillée les cartes de son climat de vent. Les sept bandes sont la vitesse moyenne, la densité de puissance, A et k de Weibull, le cisaillement, la densité de l'air et la direction dominante.</translation>
</message>
<message>
<source>Turns pairwise judgements into weights, by Saaty's analytic hierarchy process. It gives their consistency ratio, which should be under 0.10, and names the judgement that is most at odds with the rest.</source>
<translation>Transforme des jugements par paires en poids, par l'analyse hiérarchique de Saaty. Donne leur ratio de cohérence, qui doit rester sous 0,10, et nomme le jugement le plus discordant.</translation>
</message>
<message>
<source>Two outputs are both called {path}; give each its own file.</source>
<translation>Deux sorties portent le nom {path} ; donnez à chacune son propre fichier.</translation>
</message>
<message>
<source>USD/MWh on average</source>
<translation>USD/MWh en moyenne</translation>
</message>
<message>
<source>USD/MWh, cost of energy</source>
<translation>USD/MWh, coût de l'énergie</translation>
</message>
<message>
<source>Uncertainty</source>
<translation>Incertitude</translation>
</message>
<message>
<source>Uncertainty of curve and losses</source>
<translation>Incertitude courbe et pertes</translation>
</message>
<message>
<source>Uncertainty of the mean speed</source>
<translation>Incertitude vitesse moyenne</translation>
</message>
<message>
<source>Uncertainty of the wake loss</source>
<translation>Incertitude sillage</translation>
</message>
<message>
<source>Under eight plants are too few to test a calibration on.</source>
<translation>Moins de huit parcs ne suffisent pas à tester un calage.</translation>
</message>
<message>
<source>Under {shallow:g} m (fixed)</source>
<translation>Moins de {shallow:g} m (posé)</translation>
</message>
<message>
<source>Unexplained</source>
<translation>Inexpliquée</translation>
</message>
<message>
<source>Unexplained loss</source>
<translation>Perte inexpliquée</translation>
</message>
<message>
<source>Unit of depths and heights</source>
<translation>Unité des profondeurs et des altitudes</translation>
</message>
<message>
<source>Use the nearest station outside the network</source>
<translation>Hors du réseau, utiliser la station la plus proche</translation>
</message>
<message>
<source>Used as</source>
<translation>Rôle</translation>
</message>
<message>
<source>Used where there is no power density layer; 2 if blank.</source>
<translation>Utilisé en l'absence de couche de densité de puissance ; 2 si vide.</translation>
</message>
<message>
<source>Uses of the sea</source>
<translation>Usages de la mer</translation>
</message>
<message>
<source>Validate reanalysis</source>
<translation>Valider une réanalyse</translation>
</message>
<message>
<source>Value</source>
<translation>Valeur</translation>
</message>
<message>
<source>W</source>
<translation>O</translation>
</message>
<message>
<source>WAsP histogram</source>
<translation>Histogramme WAsP</translation>
</message>
<message>
<source>Waiting for the Climate Data Store, whose queue can be long.</source>
<translation>En attente du Climate Data Store, dont la file peut être longue.</translation>
</message>
<message>
<source>Wake decay constant</source>
<translation>Coeff. d'expansion du sillage</translation>
</message>
<message>
<source>Wake loss</source>
<translation>Perte de sillage</translation>
</message>
<message>
<source>Wake model</source>
<translation>Modèle de sillage</translation>
</message>
<message>
<source>Wake: the slower wind behind a turbine, which lowers the yield of others. Park2 and TurbOPark are models of it.</source>
<translation>Sillage : le vent ralenti derrière une éolienne, qui réduit la production des autres. Park2 et TurbOPark en sont des modèles.</translation>
</message>
<message>
<source>Wakes are those of a regular array, {spacing:.1f} rotors apart, in wind from all sides.</source>
<translation>Les sillages sont ceux d'un réseau régulier, espacé de {spacing:.1f} rotors, par vent de tous côtés.</translation>
</message>
<message>
<source>Wakes follow Park2, with a decay constant of {decay:g}.</source>
<translation>Les sillages suivent Park2, avec un coefficient d'expansion de {decay:g}.</translation>
</message>
<message>
<source>Wakes follow TurbOPark.</source>
<translation>Les sillages suivent TurbOPark.</translation>
</message>
<message>
<source>Warning</source>
<translation>Avertissement</translation>
</message>
<message>
<source>Warnings</source>
<translation>Avertissements</translation>
</message>
<message>
<source>Water</source>
<translation>Eau</translation>
</message>
<message>
<source>Water depth in each zone.</source>
<translation>Profondeur d'eau dans chaque zone.</translation>
</message>
<message>
<source>Water in the period</source>
<translation>Eau sur la période</translation>
</message>
<message>
<source>Wave files</source>
<translation>Fichiers de vagues</translation>
</message>
<message>
<source>Wave height</source>
<translation>Hauteur des vagues</translation>
</message>
<message>
<source>Wave heights come from the reanalysis.</source>
<translation>Les hauteurs de vagues viennent de la réanalyse.</translation>
</message>
<message>
<source>Wave percentile</source>
<translation>Centile des vagues</translation>
</message>
<message>
<source>WaveWatch III is an archive of forecasts, and no climatology.</source>
<translation>WaveWatch III est une archive de prévisions, et non une climatologie.</translation>
</message>
<message>
<source>WaveWatch III may lack enclosed seas. ERA5 comes through Open-Meteo, on its terms.</source>
<translation>Il peut manquer à WaveWatch III les mers fermées. ERA5 passe par Open-Meteo, à ses conditions.</translation>
</message>
<message>
<source>Waves</source>
<translation>Vagues</translation>
</message>
<message>
<source>Waves above {limit:g} m</source>
<translation>Vagues &gt; {limit:g} m</translation>
</message>
<message>
<source>Waves from</source>
<translation>Vagues de</translation>
</message>
<message>
<source>Weibull A</source>
<translation>A de Weibull</translation>
</message>
<message>
<source>Weibull fit</source>
<translation>Ajustement de Weibull</translation>
</message>
<message>
<source>Weibull fits</source>
<translation>Ajustements de Weibull</translation>
</message>
<message>
<source>Weibull fits over the common period.</source>
<translation>Ajustements de Weibull sur la période commune.</translation>
</message>
<message>
<source>Weibull from atlas</source>
<translation>Weibull d'après l'atlas</translation>
</message>
<message>
<source>Weibull k</source>
<translation>k de Weibull</translation>
</message>
<message>
<source>Weibull location</source>
<translation>Position de Weibull</translation>
</message>
<message>
<source>Weibull shape k</source>
<translation>Forme k de Weibull</translation>
</message>
<message>
<source>Weibull: a curve for how often each wind speed blows. Its scale A follows the mean speed, a higher shape k means a steadier wind, and its location shifts all speeds.</source>
<translation>Weibull : une courbe de la fréquence de chaque vitesse de vent. Son échelle A suit la vitesse moyenne, une forme k plus élevée signifie un vent plus régulier, et sa position décale toutes les vitesses.</translation>
</message>
<message>
<source>Weibull: calms ignored.</source>
<translation>Weibull : calmes ignorés.</translation>
</message>
<message>
<source>Weight</source>
<translation>Poids</translation>
</message>
<message>
<source>Weights</source>
<translation>Poids</translation>
</message>
<message>
<source>Weights are scaled to sum to 1.</source>
<translation>Les poids sont ramenés à une somme de 1.</translation>
</message>
<message>
<source>Weights from judgements (AHP)</source>
<translation>Poids d'après des jugements (AHP)</translation>
</message>
<message>
<source>Wetland</source>
<translation>Zone humide</translation>
</message>
<message>
<source>What each criterion adds to a zone's score.</source>
<translation>Ce que chaque critère ajoute à la note d'une zone.</translation>
</message>
<message>
<source>What each degree adds to roads, foundations and lifting on land; our judgement.</source>
<translation>Ce que chaque degré ajoute aux routes, aux fondations et au levage à terre ; selon notre jugement.</translation>
</message>
<message>
<source>What each further turbine's energy would cost.</source>
<translation>Ce que coûterait l'énergie de chaque éolienne supplémentaire.</translation>
</message>
<message>
<source>What its classes mean. 'auto' tells from the file's name and its classes.</source>
<translation>Ce que signifient ses classes. 'auto' le déduit du nom du fichier et de ses classes.</translation>
</message>
<message>
<source>What real farms lose beyond the other lines. The yield is given before and after it.</source>
<translation>Ce que les parcs réels perdent au-delà des autres postes. Le productible est donné avant et après cette perte.</translation>
</message>
<message>
<source>What the rules removed</source>
<translation>Ce que les règles ont écarté</translation>
</message>
<message>
<source>Where</source>
<translation>Où</translation>
</message>
<message>
<source>Where a layer states no credit, it is inferred from its name or content. The data were resampled and processed.</source>
<translation>Quand une couche n'indique pas d'attribution, celle-ci est déduite de son nom ou de son contenu. Les données ont été rééchantillonnées et traitées.</translation>
</message>
<message>
<source>Where a year's waves have long gaps, that year is left out.</source>
<translation>Là où les vagues d'une année ont de longues lacunes, cette année est omise.</translation>
</message>
<message>
<source>Where both are given, each zone gets the atlas's mean speed, and the rest from the record.</source>
<translation>Si les deux sont fournis, chaque zone reçoit la vitesse moyenne de l'atlas, et le reste de la série.</translation>
</message>
<message>
<source>Where no data give it, the shear exponent is 0.10 at sea and 1/7 on land; a second height, LAND_COVER or SHEAR would tell.</source>
<translation>Faute de données, l'exposant de cisaillement vaut 0,10 en mer et 1/7 à terre ; une seconde hauteur, LAND_COVER ou SHEAR le préciserait.</translation>
</message>
<message>
<source>Where suitable.</source>
<translation>Là où c'est favorable.</translation>
</message>
<message>
<source>Where the climate has no months, each month gets the wind of the whole year.</source>
<translation>Quand le climat n'est pas détaillé par mois, chaque mois reçoit le vent de l'année entière.</translation>
</message>
<message>
<source>Where the fit '{method}' has no solution, its row holds the 'mle' fit.</source>
<translation>Quand l'ajustement « {method} » n'a pas de solution, sa ligne contient l'ajustement 'mle'.</translation>
</message>
<message>
<source>Where the suitable area was lost or gained.</source>
<translation>Où de la surface favorable a été perdue ou gagnée.</translation>
</message>
<message>
<source>Where the three-parameter fit has no maximum, the two-parameter one is used.</source>
<translation>Quand l'ajustement à trois paramètres n'a pas de maximum, celui à deux paramètres est utilisé.</translation>
</message>
<message>
<source>Where the wave grid stops short of the coast, the nearest sea cell stands in, up to two cells away.</source>
<translation>Là où la grille des vagues n'atteint pas la côte, la cellule marine la plus proche est utilisée, jusqu'à deux cellules de distance.</translation>
</message>
<message>
<source>Where the wind comes from, at {height:g} m.</source>
<translation>Provenance du vent, à {height:g} m.</translation>
</message>
<message>
<source>Which rows of a table of several fits are used.</source>
<translation>Les lignes à utiliser dans une table de plusieurs ajustements.</translation>
</message>
<message>
<source>White line: the suitable area.</source>
<translation>Trait blanc : la surface favorable.</translation>
</message>
<message>
<source>Whole farms</source>
<translation>Parcs entiers</translation>
</message>
<message>
<source>Whole studies</source>
<translation>Études complètes</translation>
</message>
<message>
<source>Whole study</source>
<translation>Étude complète</translation>
</message>
<message>
<source>Whole study of a place</source>
<translation>Étude complète d'un lieu</translation>
</message>
<message>
<source>Whole study…</source>
<translation>Étude…</translation>
</message>
<message>
<source>Whose waters these are could not be looked up: {reason}</source>
<translation>Impossible de savoir à qui sont ces eaux : {reason}</translation>
</message>
<message>
<source>Wind and turbine</source>
<translation>Vent et éolienne</translation>
</message>
<message>
<source>Wind at the targets</source>
<translation>Vent aux cibles</translation>
</message>
<message>
<source>Wind at the windiest hub</source>
<translation>Vent au moyeu le plus venté</translation>
</message>
<message>
<source>Wind at {height_m:g} m by the fit '{method}'; net yield of the {turbine} at {hub_height_m:g} m.</source>
<translation>Vent à {height_m:g} m selon l'ajustement « {method} » ; productible net de l'éolienne {turbine} à {hub_height_m:g} m.</translation>
</message>
<message>
<source>Wind below {limit:g} m/s</source>
<translation>Vent &lt; {limit:g} m/s</translation>
</message>
<message>
<source>Wind between the stations</source>
<translation>Vent entre les stations</translation>
</message>
<message>
<source>Wind class</source>
<translation>Classe de vent</translation>
</message>
<message>
<source>Wind classes</source>
<translation>Classes de vent</translation>
</message>
<message>
<source>Wind climate</source>
<translation>Climat de vent</translation>
</message>
<message>
<source>Wind climate file</source>
<translation>Fichier de climat de vent</translation>
</message>
<message>
<source>Wind climate from reanalysis</source>
<translation>Climat de vent d'après la réanalyse</translation>
</message>
<message>
<source>Wind data</source>
<translation>Données de vent</translation>
</message>
<message>
<source>Wind farm site screening</source>
<translation>Présélection de sites éoliens</translation>
</message>
<message>
<source>Wind farm yield</source>
<translation>Productible du parc éolien</translation>
</message>
<message>
<source>Wind farms</source>
<translation>Parcs éoliens</translation>
</message>
<message>
<source>Wind follows a power law with the exponent {shear:.3g}.</source>
<translation>Le vent suit une loi de puissance d'exposant {shear:.3g}.</translation>
</message>
<message>
<source>Wind from the {source}, over the whole zone. For comparing turbines, each is taken alone with {loss}; the expected figure is its farm's.</source>
<translation>Source du vent : {source}, sur toute la zone. Pour comparer les éoliennes, chacune est prise seule avec {loss} ; le chiffre attendu est celui de son parc.</translation>
</message>
<message>
<source>Wind in {zone}</source>
<translation>Vent dans {zone}</translation>
</message>
<message>
<source>Wind potential of stations</source>
<translation>Potentiel éolien des stations</translation>
</message>
<message>
<source>Wind pumping</source>
<translation>Pompage éolien</translation>
</message>
<message>
<source>Wind roses over the common period.</source>
<translation>Roses des vents sur la période commune.</translation>
</message>
<message>
<source>Wind source</source>
<translation>Source du vent</translation>
</message>
<message>
<source>Wind speed</source>
<translation>Vitesse du vent</translation>
</message>
<message>
<source>Wind speed (m/s)</source>
<translation>Vitesse du vent (m/s)</translation>
</message>
<message>
<source>Wind speed at a second height</source>
<translation>Vitesse à une seconde hauteur</translation>
</message>
<message>
<source>Wind speed at {height:g} m (m/s)</source>
<translation>Vitesse du vent à {height:g} m (m/s)</translation>
</message>
<message>
<source>Wind speed, best tenth</source>
<translation>Vitesse, meilleur dixième</translation>
</message>
<message>
<source>Wind speed, power density, an energy map: any raster where higher is better.</source>
<translation>Vitesse du vent, densité de puissance, carte du productible : tout raster dont les valeurs élevées sont les meilleures.</translation>
</message>
<message>
<source>Wind speeds with their fit, and the yield of each year.</source>
<translation>Vitesses du vent avec leur ajustement, et productible de chaque année.</translation>
</message>
<message>
<source>Wind speeds.</source>
<translation>Vitesses du vent.</translation>
</message>
<message>
<source>Wind statistics</source>
<translation>Statistiques du vent</translation>
</message>
<message>
<source>WindScreen finds the best zones of this size for you. Or pick your own:</source>
<translation>WindScreen trouve pour vous les meilleures zones de cette taille. Ou choisissez les vôtres :</translation>
</message>
<message>
<source>WindScreen manual</source>
<translation>Manuel de WindScreen</translation>
</message>
<message>
<source>WindScreen met a fault of its own ({error}); please report it with the log messages.</source>
<translation>WindScreen a rencontré une erreur interne ({error}) ; merci de la signaler en joignant le journal des messages.</translation>
</message>
<message>
<source>WindScreen needs these Python packages: {names}.</source>
<translation>WindScreen demande ces paquets Python : {names}.</translation>
</message>
<message>
<source>WindScreen results</source>
<translation>Résultats de WindScreen</translation>
</message>
<message>
<source>With Marine Regions' own fields.</source>
<translation>Avec les champs d'origine de Marine Regions.</translation>
</message>
<message>
<source>With a calibration, one turbine loses what it would in a plant like those that it was learnt on, in place of the flat loss: {count} turbines, {rotors:.1f} rotors apart.</source>
<translation>Avec un calage, une éolienne perd ce qu'elle perdrait dans une centrale semblable à celles de l'apprentissage, au lieu de la perte forfaitaire : {count} éoliennes, espacées de {rotors:.1f} rotors.</translation>
</message>
<message>
<source>With a field called 'elevation', it gives the air density.</source>
<translation>Avec un champ nommé 'elevation', donne la densité de l'air.</translation>
</message>
<message>
<source>With bathymetry, land is forbidden; SURFACE=land builds on it.</source>
<translation>Avec une bathymétrie, la terre est interdite ; SURFACE=land y construit.</translation>
</message>
<message>
<source>With the turbine's name and size, and the wind at its hub.</source>
<translation>Avec le nom et la taille de l'éolienne, et le vent à son moyeu.</translation>
</message>
<message>
<source>With wakes and itemised losses, as for zones and the potential; else the flat loss.</source>
<translation>Avec les sillages et les pertes détaillées, comme pour les zones et le potentiel ; sinon la perte forfaitaire.</translation>
</message>
<message>
<source>With waves</source>
<translation>Avec les vagues</translation>
</message>
<message>
<source>Within 400 km of the area.</source>
<translation>À moins de 400 km de la zone.</translation>
</message>
<message>
<source>Within {limit:g} km of shore</source>
<translation>À moins de {limit:g} km de la côte</translation>
</message>
<message>
<source>Without BOUNDARY, only what lies in the regions is counted.</source>
<translation>Sans BOUNDARY, seul ce qui se trouve dans les régions est compté.</translation>
</message>
<message>
<source>Without ELEVATION, the cost on land is for level ground.</source>
<translation>Sans ELEVATION, le coût à terre vaut pour un terrain plat.</translation>
</message>
<message>
<source>Without LAND or GRID, the cable runs to Natural Earth's coastline.</source>
<translation>Sans LAND ni GRID, le câble va jusqu'au trait de côte de Natural Earth.</translation>
</message>
<message>
<source>Without a GRID layer, the cost on land leaves out the line.</source>
<translation>Sans couche GRID, le coût à terre omet la ligne.</translation>
</message>
<message>
<source>Without a depth from BATHYMETRY, a farm at sea gets no cost.</source>
<translation>Sans profondeur tirée de BATHYMETRY, un parc en mer n'a pas de coût.</translation>
</message>
<message>
<source>Without a field 'turbines', each row is one, and those within 1 km of each other are a farm.</source>
<translation>Sans champ « turbines », chaque ligne est une éolienne, et celles à moins de 1 km l'une de l'autre forment un parc.</translation>
</message>
<message>
<source>Without a position, seasons are the northern ones; else set HEMISPHERE.</source>
<translation>Sans position, les saisons sont celles de l'hémisphère nord ; sinon, renseignez HEMISPHERE.</translation>
</message>
<message>
<source>Without a power density layer, the Weibull shape is k = {k:g} everywhere.</source>
<translation>Sans couche de densité de puissance, le facteur de forme de Weibull vaut partout k = {k:g}.</translation>
</message>
<message>
<source>Without a wind speed layer, all of a farm's towers get the climate's wind.</source>
<translation>Sans couche de vitesse du vent, tous les mâts d'un parc reçoivent le vent du climat.</translation>
</message>
<message>
<source>Without data</source>
<translation>Sans données</translation>
</message>
<message>
<source>Without elevation or temperature, air density is {rho:g} kg/m³.</source>
<translation>Sans altitude ni température, la densité de l'air est de {rho:g} kg/m³.</translation>
</message>
<message>
<source>Without the flagged ground ({flags}), {suitable_km2} km² could hold {capacity} and deliver {energy}.</source>
<translation>Sans le terrain signalé ({flags}), {suitable_km2} km² pourraient accueillir {capacity} et livrer {energy}.</translation>
</message>
<message>
<source>Without three whole years of record, the mean wind is taken to vary by {percent:g} % from year to year.</source>
<translation>Faute de trois années complètes de données, le vent moyen est supposé varier de {percent:g} % d'une année à l'autre.</translation>
</message>
<message>
<source>Without wave data, the mean wave height is {height:g} m; else set MEAN_WAVE_HEIGHT.</source>
<translation>Sans données de vagues, leur hauteur moyenne est de {height:g} m ; sinon, renseignez MEAN_WAVE_HEIGHT.</translation>
</message>
<message>
<source>Words used</source>
<translation>Mots employés</translation>
</message>
<message>
<source>Workbook</source>
<translation>Classeur</translation>
</message>
<message>
<source>Workbook…</source>
<translation>Classeur…</translation>
</message>
<message>
<source>Works out how much water a turbine lifts each day, month and year. Give the wind as a file, as a table of stations, or as Weibull A and k.</source>
<translation>Calcule le volume d'eau qu'une éolienne pompe par jour, par mois et par an. Donnez le vent sous forme de fichier, de table de stations, ou de A et k de Weibull.</translation>
</message>
<message>
<source>Works out the yield of every plant in a register, from a wind atlas. Where plants have a measured capacity factor it gives the model's bias and error, and learns a calibration that is tested region by region. A plant's own measurement never enters its figures.</source>
<translation>Calcule la production de chaque parc d'un registre, d'après un atlas éolien. Pour les parcs dont le facteur de charge est mesuré, donne le biais et l'erreur du modèle, et apprend un calage testé région par région. La mesure d'un parc n'entre jamais dans ses propres chiffres.</translation>
</message>
<message>
<source>Works out what a farm delivers and costs, from its turbines' positions and the wind. An atlas gives each tower its own mean speed, and a climate gives the directions; either will do alone. It gives gross energy, wakes from its own and neighbouring turbines, each further loss, and P50, P75 and P90. The defaults are checked against operating offshore farms.</source>
<translation>Calcule ce que livre et coûte un parc, d'après la position de ses éoliennes et le vent. Un atlas donne à chaque mât sa vitesse moyenne, et un climat donne les directions ; l'un ou l'autre suffit. Il donne l'énergie brute, les sillages de ses éoliennes et des voisines, chacune des autres pertes, et les P50, P75 et P90. Les valeurs par défaut sont vérifiées sur des parcs en mer en service.</translation>
</message>
<message>
<source>Works out what each turbine would yield in each zone, and ranks the zones. Give reanalysis files, atlas layers, or both: then the atlas gives each zone's mean speed, and the reanalysis the rest. With rules, it names those that each zone breaks.</source>
<translation>Calcule ce que chaque éolienne produirait dans chaque zone, et classe les zones. Donnez des fichiers de réanalyse, des couches d'atlas, ou les deux : l'atlas donne alors la vitesse moyenne de chaque zone, et la réanalyse le reste. Avec des règles, nomme celles que chaque zone enfreint.</translation>
</message>
<message>
<source>Worst rank</source>
<translation>Pire rang</translation>
</message>
<message>
<source>Write it like {example}.</source>
<translation>Écrivez par exemple {example}.</translation>
</message>
<message>
<source>Write one of {names}.</source>
<translation>Écrivez l'un de ces mots : {names}.</translation>
</message>
<message>
<source>Writes a small synthetic case off western Algeria, in the formats of the real data. It has atlas layers, bathymetry, waves, boundaries and three years of hourly wind. Only the coastline is real.</source>
<translation>Crée un petit cas synthétique au large de l'ouest algérien, aux formats des données réelles. Il comprend des couches d'atlas, la bathymétrie, les vagues, des limites et trois ans de vent horaire. Seul le trait de côte est réel.</translation>
</message>
<message>
<source>Writes the wind and weather of a reanalysis at chosen points to one CSV file. Times are UTC, and directions are where the wind comes from. A polygon stands for its centre.</source>
<translation>Écrit dans un fichier CSV le vent et la météo d'une réanalyse aux points choisis. Les heures sont en UTC, et les directions indiquent d'où vient le vent. Un polygone est représenté par son centre.</translation>
</message>
<message>
<source>Years</source>
<translation>Années</translation>
</message>
<message>
<source>Yield</source>
<translation>Énergie</translation>
</message>
<message>
<source>Yield table</source>
<translation>Table du productible</translation>
</message>
<message>
<source>Your CDS account has not accepted ERA5's licence; do so at {url}</source>
<translation>Votre compte CDS n'a pas accepté la licence d'ERA5 ; acceptez-la sur {url}</translation>
</message>
<message>
<source>Your own one's address. The public server is for light, non-commercial use.</source>
<translation>L'adresse du vôtre. Le serveur public est réservé à un usage léger et non commercial.</translation>
</message>
<message>
<source>Zone</source>
<translation>Zone</translation>
</message>
<message>
<source>Zone centres</source>
<translation>Centres des zones</translation>
</message>
<message>
<source>Zone for the windIO file</source>
<translation>Zone du fichier windIO</translation>
</message>
<message>
<source>Zone length</source>
<translation>Longueur de zone</translation>
</message>
<message>
<source>Zone shape</source>
<translation>Forme des zones</translation>
</message>
<message>
<source>Zone statistics</source>
<translation>Statistiques des zones</translation>
</message>
<message>
<source>Zone width</source>
<translation>Largeur de zone</translation>
</message>
<message>
<source>Zones</source>
<translation>Zones</translation>
</message>
<message>
<source>Zones are tried at bearings this far apart.</source>
<translation>Écart entre les azimuts essayés pour les zones.</translation>
</message>
<message>
<source>Zones around points</source>
<translation>Zones autour de points</translation>
</message>
<message>
<source>Zones of {width:g} × {length:g} km are picked one by one for the highest mean of {name}, with at least {gap:g} km between their edges.</source>
<translation>Les zones de {width:g} × {length:g} km sont retenues une à une selon la plus forte moyenne de {name}, avec au moins {gap:g} km entre leurs bords.</translation>
</message>
<message>
<source>Zones or regions</source>
<translation>Zones ou régions</translation>
</message>
<message>
<source>Zones…</source>
<translation>Zones…</translation>
</message>
<message>
<source>Zoom</source>
<translation>Zoomer</translation>
</message>
<message>
<source>Zooms to the ranked zones.</source>
<translation>Zoome sur les zones classées.</translation>
</message>
<message>
<source>a day</source>
<translation>par jour</translation>
</message>
<message>
<source>a flat loss of {losses:g} %</source>
<translation>une perte forfaitaire de {losses:g} %</translation>
</message>
<message>
<source>a line has over a million characters</source>
<translation>une ligne dépasse un million de caractères</translation>
</message>
<message>
<source>a message is incomplete</source>
<translation>un message est incomplet</translation>
</message>
<message>
<source>a power curve needs at least three speeds, with power at some</source>
<translation>une courbe de puissance exige au moins trois vitesses, dont certaines avec une puissance non nulle</translation>
</message>
<message>
<source>a second power is given for {speed:g} m/s; keep one</source>
<translation>une seconde puissance est donnée pour {speed:g} m/s ; n'en gardez qu'une</translation>
</message>
<message>
<source>a year</source>
<translation>par an</translation>
</message>
<message>
<source>a year, after all losses</source>
<translation>par an, toutes pertes déduites</translation>
</message>
<message>
<source>a {rotor:g} m rotor with this curve has a power coefficient of {cp:.3g}; check the rotor diameter and the units of speed and power</source>
<translation>avec cette courbe, un rotor de {rotor:g} m a un coefficient de puissance de {cp:.3g} ; vérifiez le diamètre du rotor et les unités de vitesse et de puissance</translation>
</message>
<message>
<source>air density</source>
<translation>densité de l'air</translation>
</message>
<message>
<source>air density, a capacity factor or a mask</source>
<translation>densité de l'air, facteur de charge ou masque</translation>
</message>
<message>
<source>all of it</source>
<translation>tout</translation>
</message>
<message>
<source>an axis has over {limit:,} steps</source>
<translation>un axe compte plus de {limit:,} pas</translation>
</message>
<message>
<source>at sea</source>
<translation>en mer</translation>
</message>
<message>
<source>atlas</source>
<translation>atlas</translation>
</message>
<message>
<source>automatic</source>
<translation>automatique</translation>
</message>
<message>
<source>autumn</source>
<translation>automne</translation>
</message>
<message>
<source>bathymetry</source>
<translation>bathymétrie</translation>
</message>
<message>
<source>bias</source>
<translation>biais</translation>
</message>
<message>
<source>bilinear</source>
<translation>bilinéaire</translation>
</message>
<message>
<source>blockage</source>
<translation>blocage</translation>
</message>
<message>
<source>boundary</source>
<translation>périmètre</translation>
</message>
<message>
<source>calibration</source>
<translation>calage</translation>
</message>
<message>
<source>calms</source>
<translation>calmes</translation>
</message>
<message>
<source>capacity factor</source>
<translation>facteur de charge</translation>
</message>
<message>
<source>correlation</source>
<translation>corrélation</translation>
</message>
<message>
<source>cost of energy</source>
<translation>coût de l'énergie</translation>
</message>
<message>
<source>curtailment</source>
<translation>bridage</translation>
</message>
<message>
<source>daily</source>
<translation>journalier</translation>
</message>
<message>
<source>decommissioned</source>
<translation>démantelée</translation>
</message>
<message>
<source>deep fixed</source>
<translation>posé profond</translation>
</message>
<message>
<source>demo</source>
<translation>démo</translation>
</message>
<message>
<source>depth</source>
<translation>profondeur</translation>
</message>
<message>
<source>detailed</source>
<translation>détaillé</translation>
</message>
<message>
<source>each tower is judged where it stands</source>
<translation>chaque mât est jugé là où il se trouve</translation>
</message>
<message>
<source>electricity grid</source>
<translation>réseau électrique</translation>
</message>
<message>
<source>elevation</source>
<translation>altitude</translation>
</message>
<message>
<source>en</source>
<translation>fr</translation>
</message>
<message>
<source>energy per dollar with the {turbine}</source>
<translation>énergie par dollar avec l'éolienne {turbine}</translation>
</message>
<message>
<source>exclusion</source>
<translation>exclusion</translation>
</message>
<message>
<source>exclusive economic zone</source>
<translation>zone économique exclusive</translation>
</message>
<message>
<source>expected capacity factor</source>
<translation>le facteur de charge attendu</translation>
</message>
<message>
<source>expected cost of energy</source>
<translation>le coût attendu de l'énergie</translation>
</message>
<message>
<source>expected energy</source>
<translation>l'énergie attendue</translation>
</message>
<message>
<source>fixed</source>
<translation>posé</translation>
</message>
<message>
<source>flag as a conflict</source>
<translation>signaler comme conflit</translation>
</message>
<message>
<source>flat loss</source>
<translation>perte forfaitaire</translation>
</message>
<message>
<source>floating</source>
<translation>flottant</translation>
</message>
<message>
<source>give it once, or as a number and its reciprocal; a criterion against itself is 1</source>
<translation>donnez-le une fois, ou comme un nombre et son inverse ; un critère face à lui-même vaut 1</translation>
</message>
<message>
<source>hourly</source>
<translation>horaire</translation>
</message>
<message>
<source>hub</source>
<translation>moyeu</translation>
</message>
<message>
<source>in {turbines} turbines</source>
<translation>en {turbines} éoliennes</translation>
</message>
<message>
<source>it has several bands</source>
<translation>il a plusieurs bandes</translation>
</message>
<message>
<source>it has {count} values under {width} columns; mend or remove that line</source>
<translation>elle a {count} valeurs pour {width} colonnes ; corrigez ou supprimez cette ligne</translation>
</message>
<message>
<source>it holds at sea only</source>
<translation>il ne vaut qu'en mer</translation>
</message>
<message>
<source>it holds no polygons</source>
<translation>il ne contient aucun polygone</translation>
</message>
<message>
<source>it holds on land only</source>
<translation>il ne vaut qu'à terre</translation>
</message>
<message>
<source>it holds text among its numbers</source>
<translation>il contient du texte parmi ses nombres</translation>
</message>
<message>
<source>it is cut short</source>
<translation>il est tronqué</translation>
</message>
<message>
<source>it is no GeoTIFF</source>
<translation>ce n'est pas un GeoTIFF</translation>
</message>
<message>
<source>it is no OpenStreetMap file</source>
<translation>ce n’est pas un fichier OpenStreetMap</translation>
</message>
<message>
<source>it is no whole NetCDF file</source>
<translation>ce n'est pas un fichier NetCDF complet</translation>
</message>
<message>
<source>it is not the table that was asked for</source>
<translation>ce n'est pas le tableau demandé</translation>
</message>
<message>
<source>it keeps changing</source>
<translation>il change sans cesse</translation>
</message>
<message>
<source>it needs {keys}</source>
<translation>il lui faut {keys}</translation>
</message>
<message>
<source>its bins must rise, and each sector must add up to 1000</source>
<translation>ses classes doivent être croissantes, et chaque secteur doit totaliser 1000</translation>
</message>
<message>
<source>its calendar, {calendar}, is not the real one</source>
<translation>son calendrier, {calendar}, n'est pas le calendrier réel</translation>
</message>
<message>
<source>its cells are not those that were asked for</source>
<translation>ses cellules ne sont pas celles demandées</translation>
</message>
<message>
<source>its coordinates are not degrees</source>
<translation>ses coordonnées ne sont pas en degrés</translation>
</message>
<message>
<source>its counts do not match its rows</source>
<translation>ses décomptes ne correspondent pas à ses lignes</translation>
</message>
<message>
<source>its cut-in is not below its cut-out; correct them</source>
<translation>sa vitesse de démarrage n'est pas inférieure à sa vitesse de coupure ; corrigez-les</translation>
</message>
<message>
<source>its header promises more data than it holds</source>
<translation>son en-tête annonce plus de données qu'il n'y en a</translation>
</message>
<message>
<source>its heights</source>
<translation>ses hauteurs</translation>
</message>
<message>
<source>its heights, A or k are impossible</source>
<translation>ses hauteurs, A ou k sont impossibles</translation>
</message>
<message>
<source>its hub height does not suit its rotor; correct it</source>
<translation>sa hauteur de moyeu ne convient pas à son rotor ; corrigez-la</translation>
</message>
<message>
<source>its pages do not add up</source>
<translation>ses pages ne concordent pas</translation>
</message>
<message>
<source>its place, times or units are not those that were asked for</source>
<translation>son lieu, ses dates ou ses unités ne sont pas ceux demandés</translation>
</message>
<message>
<source>its places are not in degrees</source>
<translation>ses positions ne sont pas en degrés</translation>
</message>
<message>
<source>its rating is {rated:g} kW but its curve peaks at {peak:g} kW; give the rating in kW</source>
<translation>sa puissance nominale est de {rated:g} kW mais sa courbe culmine à {peak:g} kW ; donnez la puissance nominale en kW</translation>
</message>
<message>
<source>its rotor diameter or air density is impossible; correct it</source>
<translation>son diamètre de rotor ou sa densité de l'air est impossible ; corrigez cette valeur</translation>
</message>
<message>
<source>its speeds run from {low:g} to {high:g} m/s; check the columns, and put the unit in the header</source>
<translation>ses vitesses vont de {low:g} à {high:g} m/s ; vérifiez les colonnes et indiquez l'unité dans l'en-tête</translation>
</message>
<message>
<source>its thrust coefficients exceed 2; give Ct, not a force</source>
<translation>ses coefficients de poussée dépassent 2 ; donnez Ct, non une force</translation>
</message>
<message>
<source>its times are counted in '{units}'</source>
<translation>ses dates sont comptées en « {units} »</translation>
</message>
<message>
<source>judgements</source>
<translation>jugements</translation>
</message>
<message>
<source>keep out</source>
<translation>s'en écarter</translation>
</message>
<message>
<source>keep within</source>
<translation>rester dedans</translation>
</message>
<message>
<source>land</source>
<translation>terre</translation>
</message>
<message>
<source>land cover</source>
<translation>occupation du sol</translation>
</message>
<message>
<source>leave-one-out error</source>
<translation>erreur de validation croisée</translation>
</message>
<message>
<source>map</source>
<translation>cartographique</translation>
</message>
<message>
<source>mean of years</source>
<translation>moyenne des années</translation>
</message>
<message>
<source>mean wind in the zone, at hub height</source>
<translation>vent moyen dans la zone, à hauteur de moyeu</translation>
</message>
<message>
<source>mean wind speed</source>
<translation>vitesse moyenne du vent</translation>
</message>
<message>
<source>missing or impossible</source>
<translation>valeurs manquantes ou impossibles</translation>
</message>
<message>
<source>monthly</source>
<translation>mensuel</translation>
</message>
<message>
<source>m³ a day</source>
<translation>m³ par jour</translation>
</message>
<message>
<source>near neutral</source>
<translation>quasi neutre</translation>
</message>
<message>
<source>nearest</source>
<translation>plus proche voisin</translation>
</message>
<message>
<source>neighbours</source>
<translation>éoliennes voisines</translation>
</message>
<message>
<source>net capacity factor</source>
<translation>facteur de charge net</translation>
</message>
<message>
<source>no</source>
<translation>non</translation>
</message>
<message>
<source>no cost could be worked out</source>
<translation>aucun coût n'a pu être calculé</translation>
</message>
<message>
<source>no folder is chosen</source>
<translation>aucun dossier choisi</translation>
</message>
<message>
<source>no rule goes by the turbine's size</source>
<translation>aucune règle ne dépend de la taille de l'éolienne</translation>
</message>
<message>
<source>no wind data</source>
<translation>pas de données de vent</translation>
</message>
<message>
<source>none</source>
<translation>aucune</translation>
</message>
<message>
<source>not set</source>
<translation>non défini</translation>
</message>
<message>
<source>not stated</source>
<translation>non précisé</translation>
</message>
<message>
<source>of water; foundation: {foundation}</source>
<translation>de profondeur ; fondation : {foundation}</translation>
</message>
<message>
<source>on land</source>
<translation>à terre</translation>
</message>
<message>
<source>one flat loss, that of the calibration's plants</source>
<translation>une perte forfaitaire, celle des centrales du calage</translation>
</message>
<message>
<source>one of 3 MW, or that class where a rule goes by the turbine</source>
<translation>une de 3 MW, ou cette classe si une règle dépend de l'éolienne</translation>
</message>
<message>
<source>one turbine's capacity factor with a flat loss</source>
<translation>facteur de charge d'une éolienne à perte forfaitaire</translation>
</message>
<message>
<source>one turbine's cost of energy with a flat loss</source>
<translation>coût de l'énergie d'une éolienne à perte forfaitaire</translation>
</message>
<message>
<source>one turbine's energy with a flat loss</source>
<translation>énergie d'une éolienne à perte forfaitaire</translation>
</message>
<message>
<source>or</source>
<translation>ou</translation>
</message>
<message>
<source>patch</source>
<translation>îlot</translation>
</message>
<message>
<source>pitch</source>
<translation>pas variable</translation>
</message>
<message>
<source>plants</source>
<translation>parcs</translation>
</message>
<message>
<source>points</source>
<translation>points</translation>
</message>
<message>
<source>points of bias</source>
<translation>points de biais</translation>
</message>
<message>
<source>points of mean absolute error</source>
<translation>points d'erreur absolue moyenne</translation>
</message>
<message>
<source>power density</source>
<translation>densité de puissance</translation>
</message>
<message>
<source>power density or elevation</source>
<translation>densité de puissance ou altitude</translation>
</message>
<message>
<source>raster</source>
<translation>raster</translation>
</message>
<message>
<source>reanalysis</source>
<translation>réanalyse</translation>
</message>
<message>
<source>recoverable, by Betz's limit</source>
<translation>récupérables, selon la limite de Betz</translation>
</message>
<message>
<source>rectangle</source>
<translation>rectangle</translation>
</message>
<message>
<source>regions</source>
<translation>régions</translation>
</message>
<message>
<source>repeated times, of which the first counts</source>
<translation>horodatages répétés, dont seul le premier compte</translation>
</message>
<message>
<source>resource</source>
<translation>ressource</translation>
</message>
<message>
<source>root mean square error</source>
<translation>erreur quadratique moyenne</translation>
</message>
<message>
<source>rotors</source>
<translation>diam.</translation>
</message>
<message>
<source>roughness length</source>
<translation>longueur de rugosité</translation>
</message>
<message>
<source>row {number}</source>
<translation>ligne {number}</translation>
</message>
<message>
<source>rule</source>
<translation>règle</translation>
</message>
<message>
<source>safe energy (P90)</source>
<translation>l'énergie sûre (P90)</translation>
</message>
<message>
<source>score</source>
<translation>note</translation>
</message>
<message>
<source>sea</source>
<translation>mer</translation>
</message>
<message>
<source>shear</source>
<translation>cisaillement</translation>
</message>
<message>
<source>shear exponent</source>
<translation>exposant de cisaillement</translation>
</message>
<message>
<source>shipping</source>
<translation>trafic maritime</translation>
</message>
<message>
<source>short record</source>
<translation>série courte</translation>
</message>
<message>
<source>short record: {days:.3g} days</source>
<translation>série courte : {days:.3g} jours</translation>
</message>
<message>
<source>significant wave height (VHM0 or swh)</source>
<translation>hauteur significative des vagues (VHM0 ou swh)</translation>
</message>
<message>
<source>simplified</source>
<translation>simplifié</translation>
</message>
<message>
<source>some of its times are missing</source>
<translation>certaines de ses dates manquent</translation>
</message>
<message>
<source>spaces</source>
<translation>espaces</translation>
</message>
<message>
<source>spring</source>
<translation>printemps</translation>
</message>
<message>
<source>stable</source>
<translation>stable</translation>
</message>
<message>
<source>stall</source>
<translation>décrochage</translation>
</message>
<message>
<source>station</source>
<translation>station</translation>
</message>
<message>
<source>stations</source>
<translation>stations</translation>
</message>
<message>
<source>stuck sensor</source>
<translation>capteur bloqué</translation>
</message>
<message>
<source>such as 500 m</source>
<translation>par exemple 500 m</translation>
</message>
<message>
<source>suitable area</source>
<translation>surface favorable</translation>
</message>
<message>
<source>summer</source>
<translation>été</translation>
</message>
<message>
<source>synthetic data</source>
<translation>données synthétiques</translation>
</message>
<message>
<source>tabs</source>
<translation>tabulations</translation>
</message>
<message>
<source>targets</source>
<translation>cibles</translation>
</message>
<message>
<source>temporary files</source>
<translation>les fichiers temporaires</translation>
</message>
<message>
<source>the 3 MW class</source>
<translation>la classe 3 MW</translation>
</message>
<message>
<source>the calibration's tested error takes its place</source>
<translation>l'erreur éprouvée du calage le remplace</translation>
</message>
<message>
<source>the file came out incomplete</source>
<translation>le fichier produit est incomplet</translation>
</message>
<message>
<source>the power falls at {speed:g} m/s, in a rising wind; correct it, or set POWER_CONTROL to stall if it really does</source>
<translation>la puissance chute à {speed:g} m/s, quand le vent forcit ; corrigez-la, ou réglez POWER_CONTROL sur stall si c'est bien le cas</translation>
</message>
<message>
<source>the power is negative; correct it</source>
<translation>la puissance est négative ; corrigez-la</translation>
</message>
<message>
<source>the public one</source>
<translation>le serveur public</translation>
</message>
<message>
<source>the rating or one of the three speeds is missing</source>
<translation>il manque la puissance nominale ou l'une des trois vitesses</translation>
</message>
<message>
<source>the reanalysis ({extent})</source>
<translation>la réanalyse ({extent})</translation>
</message>
<message>
<source>the scheduler went away</source>
<translation>l'ordonnanceur ne répond plus</translation>
</message>
<message>
<source>the score</source>
<translation>la note</translation>
</message>
<message>
<source>the set for the surface</source>
<translation>le jeu adapté à la surface</translation>
</message>
<message>
<source>the speeds are in {unit}, but this row's code says m/s; set SPEED_UNIT to the unit of such rows</source>
<translation>les vitesses sont en {unit}, mais le code de cette ligne indique des m/s ; réglez SPEED_UNIT sur l'unité de ces lignes</translation>
</message>
<message>
<source>the unit changes to {unit}; write all alike</source>
<translation>l'unité devient {unit} ; écrivez-les toutes de même</translation>
</message>
<message>
<source>the zones found</source>
<translation>les zones trouvées</translation>
</message>
<message>
<source>this time has no zone while others have; write all alike</source>
<translation>cet horodatage n'a pas de fuseau alors que d'autres en ont ; écrivez-les tous de la même façon</translation>
</message>
<message>
<source>timed out</source>
<translation>délai dépassé</translation>
</message>
<message>
<source>turbine positions</source>
<translation>positions des éoliennes</translation>
</message>
<message>
<source>unstable</source>
<translation>instable</translation>
</message>
<message>
<source>vector</source>
<translation>vecteur</translation>
</message>
<message>
<source>wake</source>
<translation>sillage</translation>
</message>
<message>
<source>wake loss</source>
<translation>perte de sillage</translation>
</message>
<message>
<source>wave height</source>
<translation>hauteur des vagues</translation>
</message>
<message>
<source>waves from a {mark}</source>
<translation>vagues d'une {mark}</translation>
</message>
<message>
<source>whole record</source>
<translation>série entière</translation>
</message>
<message>
<source>wind (u and v, or a speed, at a height)</source>
<translation>vent (u et v, ou une vitesse, à une hauteur)</translation>
</message>
<message>
<source>wind climate</source>
<translation>climat de vent</translation>
</message>
<message>
<source>wind series</source>
<translation>série de vent</translation>
</message>
<message>
<source>wind speed</source>
<translation>vitesse du vent</translation>
</message>
<message>
<source>windIO file</source>
<translation>Fichier windIO</translation>
</message>
<message>
<source>winter</source>
<translation>hiver</translation>
</message>
<message>
<source>workbook sheet '{title}'</source>
<translation>feuille de classeur « {title} »</translation>
</message>
<message>
<source>years</source>
<translation>ans</translation>
</message>
<message>
<source>yes</source>
<translation>oui</translation>
</message>
<message>
<source>zone centres</source>
<translation>centres des zones</translation>
</message>
<message>
<source>zones</source>
<translation>zones</translation>
</message>
<message>
<source>{boundary} reaches beyond {wind}; only the part on the wind layer is screened.</source>
<translation>{boundary} déborde de {wind} ; seule la partie couverte par la couche de vent est analysée.</translation>
</message>
<message>
<source>{code} is no country's ISO code; give the country's name, or a code such as {others}.</source>
<translation>{code} n'est le code ISO d'aucun pays ; donnez le nom du pays, ou un code tel que {others}.</translation>
</message>
<message>
<source>{count:,} measured capacity factors are zero or over 75 %, and are not used.</source>
<translation>{count:,} facteurs de charge mesurés sont nuls ou supérieurs à 75 %, et ne sont pas utilisés.</translation>
</message>
<message>
<source>{count:,} of {total:,} cells with wind have no result: another layer has no value there, or the power density is too low for the mean speed.</source>
<translation>{count:,} des {total:,} cellules ayant une valeur de vent sont sans résultat : une autre couche n'y a pas de valeur, ou la densité de puissance est trop faible pour la vitesse moyenne.</translation>
</message>
<message>
<source>{count:,} plants are expected to deliver {gwh} GWh a year.</source>
<translation>{count:,} parcs devraient livrer {gwh} GWh par an.</translation>
</message>
<message>
<source>{count:,} plants get no figure ({reason}): {names}.</source>
<translation>{count:,} parcs n'ont pas de chiffre ({reason}) : {names}.</translation>
</message>
<message>
<source>{count:,} plants have no hub height, and get their rotor's diameter, up to 100 m or more.</source>
<translation>{count:,} parcs n'ont pas de hauteur de moyeu, et reçoivent le diamètre de leur rotor, jusqu'à 100 m ou plus.</translation>
</message>
<message>
<source>{count:,} plants lie far from what their neighbours show, as curtailed or broken ones do, and hardly count in the calibration: {names}.</source>
<translation>{count:,} parcs s'écartent beaucoup de leurs voisins, comme le font les parcs bridés ou en panne, et comptent à peine dans le calage : {names}.</translation>
</message>
<message>
<source>{count:,} plants lie just off the coarse coastline. As no other is at sea, they are taken to be on land; a LAND layer would settle it.</source>
<translation>{count:,} centrales sont juste au large du trait de côte grossier. Aucune autre n'étant en mer, elles sont supposées à terre ; une couche LAND trancherait.</translation>
</message>
<message>
<source>{count:,} values from {first} to {last}, every {step:.3g} h, {share:.0f} % complete</source>
<translation>{count:,} valeurs de {first} à {last}, au pas de {step:.3g} h, série complète à {share:.0f} %</translation>
</message>
<message>
<source>{count:g} × {rated:g} kW with a rotor of {rotor:g} m at {hub:g} m</source>
<translation>{count:g} × {rated:g} kW avec un rotor de {rotor:g} m à {hub:g} m</translation>
</message>
<message>
<source>{count} of your turbines are over 2 km from every zone, and are left out.</source>
<translation>{count} de vos éoliennes sont à plus de 2 km de toute zone, et sont écartées.</translation>
</message>
<message>
<source>{count} of your turbines stand outside {zone}, and are not held against the rules.</source>
<translation>{count} de vos éoliennes sont hors de {zone}, et ne sont pas confrontées aux règles.</translation>
</message>
<message>
<source>{count} outlines do not close, and are left out: {names}.</source>
<translation>{count} contours ne se ferment pas, et sont omis : {names}.</translation>
</message>
<message>
<source>{count} tiles do not exist, and are taken as sea.</source>
<translation>{count} tuiles n'existent pas, et sont prises pour de la mer.</translation>
</message>
<message>
<source>{credit}; fetched {date}</source>
<translation>{credit} ; reçu le {date}</translation>
</message>
<message>
<source>{encoding}, split at {words}</source>
<translation>{encoding}, séparateur : {words}</translation>
</message>
<message>
<source>{farm}: {count} of your turbines stand on forbidden ground ({rules}), and are counted all the same: {names}.</source>
<translation>{farm} : {count} de vos éoliennes sont sur un terrain interdit ({rules}), et sont tout de même comptées : {names}.</translation>
</message>
<message>
<source>{field} holds text, in which '20' comes after '110'; write CAST({field} AS float).</source>
<translation>{field} contient du texte, où « 20 » vient après « 110 » ; écrivez CAST({field} AS float).</translation>
</message>
<message>
<source>{file}, row {number} ({name}), column '{column}': {problem}</source>
<translation>{file}, ligne {number} ({name}), colonne « {column} » : {problem}</translation>
</message>
<message>
<source>{folder} holds another place's study, or layers that would be replaced; choose an empty folder.</source>
<translation>{folder} contient l'étude d'un autre lieu, ou des couches qui seraient remplacées ; choisissez un dossier vide.</translation>
</message>
<message>
<source>{folder} holds no study, and its {names} would be replaced; choose an empty folder.</source>
<translation>{folder} ne contient pas d'étude, et {names} y serait remplacé ; choisissez un dossier vide.</translation>
</message>
<message>
<source>{height:g}, from the name</source>
<translation>{height:g}, d'après le nom</translation>
</message>
<message>
<source>{host} is busy or silent; trying again in {seconds:.0f} s.</source>
<translation>{host} est occupé ou ne répond pas ; nouvel essai dans {seconds:.0f} s.</translation>
</message>
<message>
<source>{host} refused the request (HTTP {status}: {reason}); try later, or download the data by hand.</source>
<translation>{host} a refusé la requête (HTTP {status} : {reason}) ; réessayez plus tard, ou téléchargez les données manuellement.</translation>
</message>
<message>
<source>{host} sent something other than the whole data ({reason}). Nothing was kept; try later, or download by hand.</source>
<translation>{host} a envoyé autre chose que les données complètes ({reason}). Rien n'a été conservé ; réessayez plus tard, ou téléchargez manuellement.</translation>
</message>
<message>
<source>{host} was silent for {seconds:g} s; run the study again later.</source>
<translation>{host} est resté muet pendant {seconds:g} s ; relancez l’étude plus tard.</translation>
</message>
<message>
<source>{job} does not take it</source>
<translation>{job} ne le prend pas</translation>
</message>
<message>
<source>{keys} overrides it</source>
<translation>{keys} l'emporte sur lui</translation>
</message>
<message>
<source>{key} ({label}) is required; give it.</source>
<translation>{key} ({label}) est obligatoire ; renseignez ce paramètre.</translation>
</message>
<message>
<source>{key} cannot be '{value}'; choose from {names}.</source>
<translation>{key} ne peut pas valoir « {value} » ; choisissez parmi {names}.</translation>
</message>
<message>
<source>{key} is '{value}', which is not a valid number; write it like {example}.</source>
<translation>{key} vaut « {value} », qui n'est pas un nombre valide ; écrivez-le sous la forme {example}.</translation>
</message>
<message>
<source>{key} is missing or no number</source>
<translation>{key} manque ou n’est pas un nombre</translation>
</message>
<message>
<source>{key} is not a number</source>
<translation>{key} n'est pas un nombre</translation>
</message>
<message>
<source>{key} is not an extent; write it like -2,1,35,37 [EPSG:4326]: west, east, south, north.</source>
<translation>{key} n'est pas une emprise ; écrivez-la sous la forme -2,1,35,37 [EPSG:4326] : ouest, est, sud, nord.</translation>
</message>
<message>
<source>{key} is not used in this run: {reason}.</source>
<translation>{key} ne sert pas dans ce calcul : {reason}.</translation>
</message>
<message>
<source>{key} is {value:g}, but '{label}' must lie between {low:g} and {high:g}; check the unit.</source>
<translation>{key} vaut {value:g}, mais « {label} » doit se situer entre {low:g} et {high:g} ; vérifiez l'unité.</translation>
</message>
<message>
<source>{key} lies across the date line; give each side an extent of its own.</source>
<translation>{key} chevauche la ligne de changement de date ; donnez une emprise à chaque côté.</translation>
</message>
<message>
<source>{key} takes one value, but was given several; keep one.</source>
<translation>{key} n'accepte qu'une valeur, mais en a reçu plusieurs ; n'en gardez qu'une.</translation>
</message>
<message>
<source>{key}: {name} does not open as a {kind} layer; check the path and the file.</source>
<translation>{key} : {name} ne s'ouvre pas comme couche {kind} ; vérifiez le chemin et le fichier.</translation>
</message>
<message>
<source>{km2:,.1f} km² of sea have no depth, and are priced as fixed foundations in {depth:g} m; give BATHYMETRY, or set SURFACE to land.</source>
<translation>{km2:,.1f} km² de mer n'ont pas de profondeur, et sont chiffrés comme des fondations posées par {depth:g} m ; donnez BATHYMETRY, ou mettez SURFACE à land.</translation>
</message>
<message>
<source>{km2:,.2f} km² have no score, because a scored layer has no data there.</source>
<translation>{km2:,.2f} km² n'ont pas de note, car une couche notée n'y a pas de données.</translation>
</message>
<message>
<source>{km2:,.2f} suitable km² get no capacity: a wind layer has no value there, the power density is too low for the mean speed, or no turbine for that surface keeps its setbacks.</source>
<translation>{km2:,.2f} km² favorables ne reçoivent aucune puissance : une couche de vent n'y a pas de valeur, la densité de puissance est trop faible pour la vitesse moyenne, ou aucune éolienne de cette surface ne respecte ses reculs.</translation>
</message>
<message>
<source>{km2} km² are suitable.</source>
<translation>{km2} km² sont favorables.</translation>
</message>
<message>
<source>{label} has no data on {km2:,.2f} km² that pass the rules, and lets them pass.</source>
<translation>{label} n'a pas de données sur {km2:,.2f} km² qui passent les règles, et les laisse passer.</translation>
</message>
<message>
<source>{label}: {km2:,.0f} km² count as unsuitable.</source>
<translation>{label} : {km2:,.0f} km² sont comptés comme défavorables.</translation>
</message>
<message>
<source>{layer} are kept clear of, by {outlines:,.0f} m around outlines and {turbines:,.0f} m around turbines; EXISTING_BUFFER sets both.</source>
<translation>{layer} : on s'en tient à {outlines:,.0f} m autour des contours et à {turbines:,.0f} m autour des éoliennes ; EXISTING_BUFFER règle les deux.</translation>
</message>
<message>
<source>{names} are not built-in turbines, and have no sizes.</source>
<translation>{names} ne sont pas des éoliennes intégrées, et n'ont pas de dimensions.</translation>
</message>
<message>
<source>{names} lie outside the stations or the atlas and get no value; see EXTRAPOLATE.</source>
<translation>{names} : hors du réseau de stations ou de l'atlas, donc sans valeur ; voir EXTRAPOLATE.</translation>
</message>
<message>
<source>{names}: a position is missing; use a point layer, or add longitude and latitude.</source>
<translation>{names} : il manque une position ; utilisez une couche de points, ou ajoutez la longitude et la latitude.</translation>
</message>
<message>
<source>{names}: every speed is missing or zero, so they are left out.</source>
<translation>{names} : toutes les vitesses sont manquantes ou nulles ; ces stations sont écartées.</translation>
</message>
<message>
<source>{names}: shared or disputed waters; remove them if they are not open to you.</source>
<translation>{names} : eaux partagées ou contestées ; retirez-les si elles ne vous sont pas ouvertes.</translation>
</message>
<message>
<source>{name} (corrected)</source>
<translation>{name} (corrigé)</translation>
</message>
<message>
<source>{name} (ideal curve)</source>
<translation>{name} (courbe idéale)</translation>
</message>
<message>
<source>{name} (it fails to load: {reason})</source>
<translation>{name} (son chargement échoue : {reason})</translation>
</message>
<message>
<source>{name} (out of date)</source>
<translation>{name} (périmé)</translation>
</message>
<message>
<source>{name} (short record)</source>
<translation>{name} (série courte)</translation>
</message>
<message>
<source>{name} (synthetic)</source>
<translation>{name} (synthétique)</translation>
</message>
<message>
<source>{name} ({dialect}): speed in {unit} from column {speed}, power in {watts} from column {power}.</source>
<translation>{name} ({dialect}) : vitesse en {unit} dans la colonne {speed}, puissance en {watts} dans la colonne {power}.</translation>
</message>
<message>
<source>{name} ({dialect}): wind from {columns}.</source>
<translation>{name} ({dialect}) : vent lu dans {columns}.</translation>
</message>
<message>
<source>{name} also gives the {quantity}.</source>
<translation>{name} donne aussi : {quantity}.</translation>
</message>
<message>
<source>{name} cannot be read as NetCDF where it is; give it and its folders names without accents or other scripts.</source>
<translation>{name} ne peut pas être lu comme NetCDF à cet endroit ; donnez-lui, ainsi qu’à ses dossiers, des noms sans accents ni autres écritures.</translation>
</message>
<message>
<source>{name} cannot be read as a raster ({reason}); choose a GeoTIFF or NetCDF file that opens in QGIS.</source>
<translation>Impossible de lire {name} comme raster ({reason}) ; choisissez un fichier GeoTIFF ou NetCDF qui s'ouvre dans QGIS.</translation>
</message>
<message>
<source>{name} cannot be read as a vector layer ({reason}); check the file.</source>
<translation>Impossible de lire {name} comme couche vecteur ({reason}) ; vérifiez le fichier.</translation>
</message>
<message>
<source>{name} cannot be read as an OpenStreetMap file ({reason}); download it again.</source>
<translation>{name} est illisible comme fichier OpenStreetMap ({reason}) ; téléchargez-le à nouveau.</translation>
</message>
<message>
<source>{name} cannot hold {capacity:g} MW of {turbine}: a farm needs one turbine or more, at least {spacing:g} rotors apart; change CAPACITY or the zone.</source>
<translation>{name} ne peut pas accueillir {capacity:g} MW de {turbine} : un parc compte au moins une éolienne, avec un écart d'au moins {spacing:g} diamètres ; modifiez CAPACITY ou la zone.</translation>
</message>
<message>
<source>{name} corrects net energy by a factor of {factor:.3f}, and near its {count:,} plants by what they show.</source>
<translation>{name} corrige l'énergie nette d'un facteur {factor:.3f}, et près de ses {count:,} parcs selon ce qu'ils montrent.</translation>
</message>
<message>
<source>{name} crosses the date line; split its features at 180° first.</source>
<translation>{name} franchit l'antiméridien ; coupez d'abord ses entités à 180°.</translation>
</message>
<message>
<source>{name} declares {unit}, so VERTICAL_UNIT is not used for it.</source>
<translation>{name} déclare l'unité {unit} ; VERTICAL_UNIT ne s'y applique donc pas.</translation>
</message>
<message>
<source>{name} does not say where it is; add columns of longitude and latitude.</source>
<translation>{name} n'indique pas sa position ; ajoutez des colonnes de longitude et de latitude.</translation>
</message>
<message>
<source>{name} flags {count:,} values of {column} as wrong or doubtful; they are left out.</source>
<translation>{name} signale {count:,} valeurs de {column} comme fausses ou douteuses ; elles sont écartées.</translation>
</message>
<message>
<source>{name} gives a height of {stated:g} m, but is used as {height:g} m.</source>
<translation>{name} indique une hauteur de {stated:g} m, mais la hauteur utilisée est de {height:g} m.</translation>
</message>
<message>
<source>{name} gives its power as a ratio ({column}), which needs the turbine's size; set {setting}.</source>
<translation>{name} donne sa puissance en proportion ({column}), ce qui demande la taille de l'éolienne ; réglez {setting}.</translation>
</message>
<message>
<source>{name} gives local time, but is read as UTC; set TIME_ZONE.</source>
<translation>{name} est en heure locale, mais est lu en UTC ; réglez TIME_ZONE.</translation>
</message>
<message>
<source>{name} gives no hub height, so the turbine's usual one is taken. If one of {columns} holds it, call that hub_m; or set HUB_HEIGHT.</source>
<translation>{name} ne donne pas de hauteur de moyeu ; celle qui est habituelle pour l’éolienne est retenue. Si l’une des colonnes {columns} la contient, nommez-la hub_m ; ou réglez HUB_HEIGHT.</translation>
</message>
<message>
<source>{name} gives no rating; call the field that holds it rated_kw if it is one turbine's, or capacity_mw if it is a farm's. Its fields are {fields}.</source>
<translation>{name} ne donne pas de puissance nominale ; nommez le champ qui la contient rated_kw si c’est celle d’une éolienne, ou capacity_mw si c’est celle d’un parc. Ses champs sont {fields}.</translation>
</message>
<message>
<source>{name} gives {column} in {own}, but SPEED_UNIT is {given}; leave SPEED_UNIT blank, or correct the header.</source>
<translation>{name} donne {column} en {own}, mais SPEED_UNIT vaut {given} ; laissez SPEED_UNIT vide, ou corrigez l'en-tête.</translation>
</message>
<message>
<source>{name} gives {what} in '{unit}', which is not a known unit for it; check that it is the right data, and convert it to one of {units}.</source>
<translation>{name} donne {what} en « {unit} », unité inconnue pour cette grandeur ; vérifiez que ce sont les bonnes données, et convertissez-les en l'une de celles-ci : {units}.</translation>
</message>
<message>
<source>{name} has a CRS in feet and does not say whether its heights are too; set VERTICAL_UNIT.</source>
<translation>{name} a un SCR en pieds et ne dit pas si ses altitudes le sont aussi ; réglez VERTICAL_UNIT.</translation>
</message>
<message>
<source>{name} has a DOCTYPE, which no .wtg file needs; remove it.</source>
<translation>{name} contient un DOCTYPE, inutile dans un fichier .wtg ; supprimez-le.</translation>
</message>
<message>
<source>{name} has a column '{column}'; call it '{meant}', and put any unit in its cells.</source>
<translation>{name} a une colonne « {column} » ; nommez-la « {meant} », et mettez toute unité dans ses cellules.</translation>
</message>
<message>
<source>{name} has a mean wind of {speed:.3g} m/s, which no place has; check its units and its codes for missing data.</source>
<translation>{name} a un vent moyen de {speed:.3g} m/s, ce qui n'existe nulle part ; vérifiez ses unités et ses codes de valeur manquante.</translation>
</message>
<message>
<source>{name} has cells of {km:.0f} km, too coarse to place a zone by depth; use GEBCO or EMODnet.</source>
<translation>{name} a des cellules de {km:.0f} km, trop grossières pour placer une zone selon la profondeur ; utilisez GEBCO ou EMODnet.</translation>
</message>
<message>
<source>{name} has finer detail than the cells of {size:,.0f} m, and what lies between their centres is missed; set a smaller CELL_SIZE or a larger buffer.</source>
<translation>{name} a des détails plus fins que les cellules de {size:,.0f} m, et ce qui tombe entre leurs centres est manqué ; réduisez CELL_SIZE ou augmentez le recul.</translation>
</message>
<message>
<source>{name} has judgements beyond 9, the end of Saaty's scale.</source>
<translation>{name} a des jugements au-delà de 9, le bout de l'échelle de Saaty.</translation>
</message>
<message>
<source>{name} has no column 'layer'; start it with the header {header}.</source>
<translation>{name} n'a pas de colonne « layer » ; commencez-le par l'en-tête {header}.</translation>
</message>
<message>
<source>{name} has no column '{column}'; set {setting} to one of {columns}.</source>
<translation>{name} n'a pas de colonne « {column} » ; choisissez pour {setting} l'une de celles-ci : {columns}.</translation>
</message>
<message>
<source>{name} has no column of dates; head it 'time', or give year, month and day.</source>
<translation>{name} n'a pas de colonne de dates ; intitulez-la 'time', ou donnez l'année, le mois et le jour (year, month, day).</translation>
</message>
<message>
<source>{name} has no directions, which a .tab file needs; set DIRECTION_COLUMN.</source>
<translation>{name} n'a pas de directions, nécessaires à un fichier .tab ; renseignez DIRECTION_COLUMN.</translation>
</message>
<message>
<source>{name} has no measured curve: power rises with the cube of speed from cut-in to rated, which understates most real turbines.</source>
<translation>{name} n'a pas de courbe mesurée : la puissance croît comme le cube de la vitesse entre le démarrage et la vitesse nominale, ce qui sous-estime la plupart des éoliennes réelles.</translation>
</message>
<message>
<source>{name} has no negative values and is taken as depth; if it is the height of land, set DEPTH_SIGN to elevation.</source>
<translation>{name} n'a pas de valeurs négatives et se lit comme une profondeur ; s'il s'agit de l'altitude du terrain, réglez DEPTH_SIGN sur elevation.</translation>
</message>
<message>
<source>{name} has no position for {stations}; make the names match.</source>
<translation>{name} n'a pas de position pour {stations} ; faites concorder les noms.</translation>
</message>
<message>
<source>{name} has no positions: no header was found with lon and lat, x and y, or WKT. Its columns are {columns}; rename those of the position.</source>
<translation>{name} n’a pas de positions : aucun en-tête avec lon et lat, x et y, ou WKT n’a été trouvé. Ses colonnes sont {columns} ; renommez celles de la position.</translation>
</message>
<message>
<source>{name} has no thrust curve, so a generic one is worked out from its power curve, with a Ct of at most 0.8.</source>
<translation>{name} n'a pas de courbe de poussée : une courbe générique est déduite de sa courbe de puissance, avec un Ct d'au plus 0.8.</translation>
</message>
<message>
<source>{name} has no usable coordinate reference system; set one in the layer's properties.</source>
<translation>{name} n'a pas de système de coordonnées de référence utilisable ; définissez-en un dans les propriétés de la couche.</translation>
</message>
<message>
<source>{name} has no value in the suitable area; check that they overlap, and that suitable cells are 1.</source>
<translation>{name} n'a aucune valeur dans la surface favorable ; vérifiez que les couches se recouvrent et que les cellules favorables valent 1.</translation>
</message>
<message>
<source>{name} has nothing in this area; choose the file of its region.</source>
<translation>{name} ne contient rien dans cette zone ; choisissez le fichier de sa région.</translation>
</message>
<message>
<source>{name} has one height, {own:g} m, and is compared as it is with {height:g} m; set SHEAR to carry it there.</source>
<translation>{name} n'a qu'une hauteur, {own:g} m, comparée telle quelle à {height:g} m ; renseignez SHEAR pour l'y extrapoler.</translation>
</message>
<message>
<source>{name} has over {count:,} turbines or spans over {km:g} km; select one farm, and give the others as NEIGHBOURS.</source>
<translation>{name} compte plus de {count:,} éoliennes ou s'étend sur plus de {km:g} km ; sélectionnez un seul parc, et donnez les autres dans NEIGHBOURS.</translation>
</message>
<message>
<source>{name} has over {limit:,} cells; clip it to your area.</source>
<translation>{name} compte plus de {limit:,} cellules ; découpez la couche selon votre secteur.</translation>
</message>
<message>
<source>{name} has several speeds for the same time, such as {time}. Head the column that tells them apart 'station', 'height' or 'hour'; it has {columns}.</source>
<translation>{name} a plusieurs vitesses pour un même instant, comme {time}. Nommez « station », « height » ou « hour » la colonne qui les distingue ; il contient {columns}.</translation>
</message>
<message>
<source>{name} has sizes that no turbine has, such as {example} ({rows}); give one turbine's rating in kW or with its unit, and lengths in m.</source>
<translation>{name} a des dimensions qu’aucune éolienne n’a, comme {example} ({rows}) ; donnez la puissance d’une seule éolienne en kW ou avec son unité, et les longueurs en m.</translation>
</message>
<message>
<source>{name} has the classes {codes}, which are not those of {legends}; check LAND_COVER_LEGEND, or reclassify it into a ROUGHNESS_LAYER.</source>
<translation>{name} a les classes {codes}, qui ne sont pas celles de {legends} ; vérifiez LAND_COVER_LEGEND, ou reclassez-la en ROUGHNESS_LAYER.</translation>
</message>
<message>
<source>{name} has the column '{column}' twice; keep one.</source>
<translation>{name} a deux fois la colonne « {column} » ; gardez-en une.</translation>
</message>
<message>
<source>{name} has the dimensions {dimensions}; select one map, with the coordinates x and y or lon and lat.</source>
<translation>{name} a les dimensions {dimensions} ; sélectionnez une seule carte, de coordonnées x et y ou lon et lat.</translation>
</message>
<message>
<source>{name} has values of both signs and is taken as elevation; if the sea is positive, set DEPTH_SIGN to depth.</source>
<translation>{name} a des valeurs des deux signes et se lit comme une altitude ; si la mer est positive, réglez DEPTH_SIGN sur depth.</translation>
</message>
<message>
<source>{name} has wind at these heights above the ground in its column {column}: {heights}; set HEIGHT to one of them, or rename that column.</source>
<translation>{name} donne le vent à ces hauteurs au-dessus du sol dans sa colonne {column} : {heights} ; réglez HEIGHT sur l'une d'elles, ou renommez cette colonne.</translation>
</message>
<message>
<source>{name} has wind only at {heights} m; set ATLAS_HEIGHT to one of those.</source>
<translation>{name} n'a de vent qu'à {heights} m ; réglez ATLAS_HEIGHT sur l'une de ces hauteurs.</translation>
</message>
<message>
<source>{name} has wind only at {heights} m; set HEIGHT to one of those.</source>
<translation>{name} n'a de vent qu'à {heights} m ; réglez HEIGHT sur l'une de ces hauteurs.</translation>
</message>
<message>
<source>{name} has {count:,} rules, and the limit is {limit}; merge their layers, or join their filters with OR.</source>
<translation>{name} a {count:,} règles, et la limite est de {limit} ; fusionnez leurs couches, ou joignez leurs filtres par OR.</translation>
</message>
<message>
<source>{name} has {count} bands, like a picture or a time series, where one band of values is needed; extract that band, or give wave files to 'Wave height' first.</source>
<translation>{name} a {count} bandes, comme une image ou une série temporelle, alors qu'il faut une seule bande de valeurs ; extrayez cette bande, ou passez d'abord les fichiers de vagues par « Hauteur des vagues ».</translation>
</message>
<message>
<source>{name} has {count} zones or regions, and a layout takes 1 to {most}; filter it.</source>
<translation>{name} a {count} zones ou régions, et une mise en page en accepte de 1 à {most} ; filtrez la couche.</translation>
</message>
<message>
<source>{name} has {found} but lacks {missing}; download u and v at the same height.</source>
<translation>{name} contient {found} mais pas {missing} ; téléchargez u et v à la même hauteur.</translation>
</message>
<message>
<source>{name} holds closed lines, which are taken as the areas inside them.</source>
<translation>{name} contient des lignes fermées, qui sont prises pour les surfaces qu’elles entourent.</translation>
</message>
<message>
<source>{name} holds daily or monthly means of u and v, and the speed of a mean is not the mean speed; download hourly data.</source>
<translation>{name} contient des moyennes journalières ou mensuelles de u et v, or la vitesse du vecteur moyen n'est pas la vitesse moyenne ; téléchargez des données horaires.</translation>
</message>
<message>
<source>{name} holds fitted climates, not a record; give it to 'Farm yield' or 'Wind pumping'.</source>
<translation>{name} contient des climats ajustés, non une série ; donnez ce fichier à « Productible du parc » ou à « Pompage éolien ».</translation>
</message>
<message>
<source>{name} holds monthly means, which hide storms; download hourly waves.</source>
<translation>{name} contient des moyennes mensuelles, qui masquent les tempêtes ; téléchargez des données de vagues horaires.</translation>
</message>
<message>
<source>{name} holds no A and k; check the fields.</source>
<translation>{name} ne contient pas de A et de k ; vérifiez les champs.</translation>
</message>
<message>
<source>{name} holds no power curve; check that it is a WAsP .wtg file.</source>
<translation>{name} ne contient pas de courbe de puissance ; vérifiez qu'il s'agit d'un fichier WAsP .wtg.</translation>
</message>
<message>
<source>{name} holds no power curve; check the file.</source>
<translation>{name} ne contient pas de courbe de puissance ; vérifiez le fichier.</translation>
</message>
<message>
<source>{name} holds no rules; add a row for each.</source>
<translation>{name} ne contient aucune règle ; ajoutez une ligne pour chacune.</translation>
</message>
<message>
<source>{name} holds no sea; check the layer and DEPTH_SIGN.</source>
<translation>{name} ne contient pas de mer ; vérifiez la couche et DEPTH_SIGN.</translation>
</message>
<message>
<source>{name} holds no table of numbers; check that it is the right file.</source>
<translation>{name} ne contient pas de table de nombres ; vérifiez qu'il s'agit du bon fichier.</translation>
</message>
<message>
<source>{name} holds no values; check the layer.</source>
<translation>{name} ne contient aucune valeur ; vérifiez la couche.</translation>
</message>
<message>
<source>{name} holds no wave height at sea; download a larger area.</source>
<translation>{name} ne contient aucune hauteur de vague en mer ; téléchargez un secteur plus vaste.</translation>
</message>
<message>
<source>{name} holds no wind speed: every value is missing or zero; check the file and SPEED_COLUMN.</source>
<translation>{name} ne contient aucune vitesse de vent : toutes les valeurs sont manquantes ou nulles ; vérifiez le fichier et SPEED_COLUMN.</translation>
</message>
<message>
<source>{name} holds no wind speed; check the file.</source>
<translation>{name} ne contient pas de vitesse du vent ; vérifiez le fichier.</translation>
</message>
<message>
<source>{name} holds no windIO turbine with a 'performance'; if it includes another file, give that one.</source>
<translation>{name} ne contient aucune éolienne windIO avec une 'performance' ; s’il inclut un autre fichier, donnez celui-là.</translation>
</message>
<message>
<source>{name} holds no {what}, only {found}; download that variable.</source>
<translation>{name} ne contient pas de {what}, seulement {found} ; téléchargez cette variable.</translation>
</message>
<message>
<source>{name} holds only maxima or gusts ({columns}), not mean speeds; download hourly wind speed.</source>
<translation>{name} ne contient que des maximums ou des rafales ({columns}), pas de vitesses moyennes ; téléchargez la vitesse horaire du vent.</translation>
</message>
<message>
<source>{name} holds the layers {layers}; end its path in |layername= and one of them.</source>
<translation>{name} contient les couches {layers} ; terminez son chemin par |layername= et l'une d'elles.</translation>
</message>
<message>
<source>{name} holds the same speed for long spells; check that it is a real record.</source>
<translation>{name} garde la même vitesse sur de longues périodes ; vérifiez qu'il s'agit d'une série réelle.</translation>
</message>
<message>
<source>{name} holds the variables {names}; add the right one to QGIS as a layer, or write NETCDF:"file":variable.</source>
<translation>{name} contient les variables {names} ; ajoutez la bonne comme couche dans QGIS, ou écrivez NETCDF:"file":variable.</translation>
</message>
<message>
<source>{name} holds the variables {names}; pass one.</source>
<translation>{name} contient les variables {names} ; passez-en une seule.</translation>
</message>
<message>
<source>{name} is YAML, which this Python cannot read; save its curve as CSV.</source>
<translation>{name} est en YAML, que ce Python ne sait pas lire ; enregistrez sa courbe en CSV.</translation>
</message>
<message>
<source>{name} is a grid, and the station's position is unknown; set LATITUDE and LONGITUDE.</source>
<translation>{name} est une grille, et la position de la station est inconnue ; renseignez LATITUDE et LONGITUDE.</translation>
</message>
<message>
<source>{name} is a ready-made 99th percentile; use it alone, at 99.</source>
<translation>{name} est un 99e centile précalculé ; utilisez-le seul, avec le centile 99.</translation>
</message>
<message>
<source>{name} is a table without geometry, which a shapefile cannot hold; use .gpkg or .csv.</source>
<translation>{name} est une table sans géométrie, qu'un shapefile ne peut pas contenir ; utilisez .gpkg ou .csv.</translation>
</message>
<message>
<source>{name} is a web page or a service's reply, not a table; download it as CSV.</source>
<translation>{name} est une page web ou la réponse d'un service, non une table ; téléchargez les données en CSV.</translation>
</message>
<message>
<source>{name} is a {kind} layer, which holds pictures or tiles rather than values; download the data as a GeoTIFF.</source>
<translation>{name} est une couche {kind}, qui contient des images ou des tuiles plutôt que des valeurs ; téléchargez les données en GeoTIFF.</translation>
</message>
<message>
<source>{name} is a {kind}; pass a path or a {wanted}.</source>
<translation>{name} est un {kind} ; passez un chemin ou un {wanted}.</translation>
</message>
<message>
<source>{name} is at {height:g} m.</source>
<translation>{name} est à {height:g} m.</translation>
</message>
<message>
<source>{name} is carried from {own:g} m to {height:g} m with a shear exponent of {shear:.3f}.</source>
<translation>{name} : extrapolation de {own:g} m à {height:g} m avec un exposant de cisaillement de {shear:.3f}.</translation>
</message>
<message>
<source>{name} is converted from {unit}.</source>
<translation>{name} est converti depuis l'unité {unit}.</translation>
</message>
<message>
<source>{name} is damaged or cut short ({reason}); download or save it again.</source>
<translation>Le fichier {name} est endommagé ou tronqué ({reason}) ; téléchargez-le ou enregistrez-le à nouveau.</translation>
</message>
<message>
<source>{name} is for {period}.</source>
<translation>{name} porte sur {period}.</translation>
</message>
<message>
<source>{name} is from a newer WindScreen; update the plugin.</source>
<translation>{name} vient d'un WindScreen plus récent ; mettez l'extension à jour.</translation>
</message>
<message>
<source>{name} is guessed to be {kind}, but its classes also fit {others}; set LAND_COVER_LEGEND.</source>
<translation>{name} est supposé être {kind}, mais ses classes conviennent aussi à {others} ; réglez LAND_COVER_LEGEND.</translation>
</message>
<message>
<source>{name} is larger than the limit of {limit:,} MB; split it or cut it down.</source>
<translation>{name} dépasse la limite de {limit:,} Mo ; scindez ou réduisez ce fichier.</translation>
</message>
<message>
<source>{name} is listed, but has no record.</source>
<translation>{name} est répertoriée, mais n'a pas de série.</translation>
</message>
<message>
<source>{name} is marked as '{named}' but was given as {quantity}; choose the right layer.</source>
<translation>La couche {name} est marquée « {named} » mais a été fournie comme {quantity} ; choisissez la bonne couche.</translation>
</message>
<message>
<source>{name} is named for {named:g} m, but is used as {height:g} m.</source>
<translation>Le nom de {name} indique {named:g} m, mais la hauteur utilisée est de {height:g} m.</translation>
</message>
<message>
<source>{name} is neither NetCDF nor GRIB; choose the gridded file as downloaded.</source>
<translation>{name} n'est ni en NetCDF ni en GRIB ; choisissez le fichier maillé tel que téléchargé.</translation>
</message>
<message>
<source>{name} is neither a file beside the rule file nor a layer of the project; correct it, or start the row with # to skip it.</source>
<translation>{name} n'est ni un fichier voisin du fichier de règles ni une couche du projet ; corrigez-le, ou commencez la ligne par # pour l'ignorer.</translation>
</message>
<message>
<source>{name} is no supply curve; give the one that 'Technical potential' makes.</source>
<translation>{name} n'est pas une courbe d'offre ; donnez celle que produit « Potentiel technique ».</translation>
</message>
<message>
<source>{name} is not a calibration; give the file that 'Fleet yield' writes.</source>
<translation>{name} n'est pas un calage ; donnez le fichier qu'écrit « Production d'un ensemble de parcs ».</translation>
</message>
<message>
<source>{name} is not a text table; save it as CSV or as an .xlsx workbook.</source>
<translation>{name} n'est pas une table au format texte ; enregistrez ce fichier en CSV ou en classeur .xlsx.</translation>
</message>
<message>
<source>{name} is not on an evenly spaced grid; regrid it first.</source>
<translation>{name} n'est pas sur une grille régulière ; rééchantillonnez d'abord ces données.</translation>
</message>
<message>
<source>{name} is of an earlier run, and could not be removed.</source>
<translation>{name} provient d’un calcul antérieur, et n’a pas pu être supprimé.</translation>
</message>
<message>
<source>{name} is on a model's levels, not at a height above the surface; download the 10 m or 100 m wind.</source>
<translation>{name} est sur les niveaux d'un modèle, et non à une hauteur au-dessus du sol ; téléchargez le vent à 10 m ou à 100 m.</translation>
</message>
<message>
<source>{name} is on a pressure level ({level:g} {unit}), not at a height above the surface; download the 10 m or 100 m wind.</source>
<translation>{name} est sur un niveau de pression ({level:g} {unit}), non à une hauteur au-dessus de la surface ; téléchargez le vent à 10 m ou à 100 m.</translation>
</message>
<message>
<source>{name} is on a projected grid, which gives series at places but no map; regrid it to latitude and longitude first.</source>
<translation>{name} est sur une grille projetée, qui donne des séries en des points mais pas de carte ; rééchantillonnez-la d'abord en latitude et longitude.</translation>
</message>
<message>
<source>{name} is open and cannot be replaced, so the new result is {other}.</source>
<translation>{name} est ouvert et ne peut pas être remplacé ; le nouveau résultat est donc {other}.</translation>
</message>
<message>
<source>{name} is read as depth, positive down.</source>
<translation>{name} se lit comme une profondeur, positive vers le bas.</translation>
</message>
<message>
<source>{name} is read as elevation, negative at sea.</source>
<translation>{name} se lit comme une altitude, négative en mer.</translation>
</message>
<message>
<source>{name} is read as {kind}.</source>
<translation>{name} est lu comme {kind}.</translation>
</message>
<message>
<source>{name} is taken to be a map of slopes in {unit}, and not a terrain model. For its figures as they are, write 'value' in place of 'slope'.</source>
<translation>{name} est pris pour une carte des pentes en {unit}, et non pour un modèle de terrain. Pour ses valeurs telles quelles, écrivez 'value' au lieu de 'slope'.</translation>
</message>
<message>
<source>{name} is taken to be a terrain model, though all its values lie between 0 and 90. If it is a map of slopes, write 'value' in place of 'slope'.</source>
<translation>{name} est pris pour un modèle de terrain, bien que toutes ses valeurs soient entre 0 et 90. Si c’est une carte des pentes, écrivez 'value' au lieu de 'slope'.</translation>
</message>
<message>
<source>{name} is taken to be pitch-controlled.</source>
<translation>L'éolienne {name} est supposée à pas variable.</translation>
</message>
<message>
<source>{name} is used for flat ground of roughness {z0:g} m; hills and coasts are not modelled.</source>
<translation>{name} sert pour un terrain plat de rugosité {z0:g} m ; le relief et les côtes ne sont pas modélisés.</translation>
</message>
<message>
<source>{name} leaves zones uncovered: {zones}. Their figures are for the part with data.</source>
<translation>{name} ne couvre pas entièrement ces zones : {zones}. Leurs résultats portent sur la partie couverte.</translation>
</message>
<message>
<source>{name} lists no wind turbine that stands or is planned; check its status and technology, or remove those fields.</source>
<translation>{name} ne recense aucune éolienne existante ou en projet ; vérifiez son statut et sa technologie, ou retirez ces champs.</translation>
</message>
<message>
<source>{name} lists other hubs than the {hub:g} m that is used for all; leave HUB_HEIGHT blank to keep them.</source>
<translation>{name} indique d'autres moyeux que les {hub:g} m utilisés pour tous ; laissez HUB_HEIGHT vide pour les garder.</translation>
</message>
<message>
<source>{name} lists other rotors than the {rotor:g} m of {turbine}, which is used for them; leave TURBINE blank to follow the layer.</source>
<translation>{name} indique d'autres rotors que les {rotor:g} m de {turbine}, utilisée à leur place ; laissez TURBINE vide pour suivre la couche.</translation>
</message>
<message>
<source>{name} matches best if the station's clock is {lag:+d} h from how it was read (r {best:.3f} against {now:.3f}); check TIME_ZONE.</source>
<translation>{name} concorde le mieux si l'horloge de la station est décalée de {lag:+d} h par rapport à la lecture faite (r {best:.3f} contre {now:.3f}) ; vérifiez TIME_ZONE.</translation>
</message>
<message>
<source>{name} mixes grids, as ERA5 wind and waves do; download them apart, or as NetCDF.</source>
<translation>{name} mélange plusieurs grilles, comme celles du vent et des vagues d'ERA5 ; téléchargez-les séparément, ou en NetCDF.</translation>
</message>
<message>
<source>{name} must have the same criteria, each once, in its first row ({heads}) and its first column ({names}).</source>
<translation>{name} doit avoir les mêmes critères, une fois chacun, dans sa première ligne ({heads}) et sa première colonne ({names}).</translation>
</message>
<message>
<source>{name} names no wind speed, so each of {columns} is read as a station's; else set SPEED_COLUMN.</source>
<translation>{name} ne désigne aucune vitesse du vent : chacune des colonnes {columns} est donc lue comme celle d'une station ; sinon, renseignez SPEED_COLUMN.</translation>
</message>
<message>
<source>{name} needs one column of wind speed and one of power, but has {columns}; head them 'speed (m/s)' and 'power (kW)'.</source>
<translation>{name} doit avoir une colonne de vitesse du vent et une de puissance, mais contient {columns} ; intitulez-les 'speed (m/s)' et 'power (kW)'.</translation>
</message>
<message>
<source>{name} overlaps the station for under a year, so its correction may not hold in other seasons.</source>
<translation>{name} a moins d'un an en commun avec la station : sa correction peut ne pas valoir aux autres saisons.</translation>
</message>
<message>
<source>{name} scores 0 at {worst} and 100 at {best}, with a weight of {percent:.3g} %.</source>
<translation>{name} vaut 0 à {worst} et 100 à {best}, avec un poids de {percent:.3g} %.</translation>
</message>
<message>
<source>{name} seems to be a map of slopes, but heights are needed; give the terrain model, or use it in a rule such as 'value &gt; 10'.</source>
<translation>{name} semble être une carte des pentes, mais il faut des altitudes ; donnez le modèle de terrain, ou utilisez-la dans une règle comme 'value &gt; 10'.</translation>
</message>
<message>
<source>{name} seems to hold no wind speed; if one of {columns} is, set SPEED_COLUMN to it.</source>
<translation>{name} ne semble pas contenir de vitesse de vent ; si l'une des colonnes {columns} en est une, indiquez-la dans SPEED_COLUMN.</translation>
</message>
<message>
<source>{name} states its own time zone, so TIME_ZONE is not used.</source>
<translation>{name} indique son propre fuseau horaire : TIME_ZONE n'est donc pas utilisé.</translation>
</message>
<message>
<source>{name} states no CRS and is read as longitude and latitude.</source>
<translation>{name} n'indique pas de SCR et se lit en longitude et latitude.</translation>
</message>
<message>
<source>{name} states no CRS; set its attribute 'crs', such as 'EPSG:32632'.</source>
<translation>{name} n'indique aucun SCR ; définissez son attribut « crs », par exemple « EPSG:32632 ».</translation>
</message>
<message>
<source>{name} states no coordinate reference system or position that GDAL can read; save it as a GeoTIFF with both.</source>
<translation>{name} n'indique pas de système de coordonnées de référence ou de position lisible par GDAL ; enregistrez ce fichier en GeoTIFF avec les deux.</translation>
</message>
<message>
<source>{name} states no height for {variable}; add it to the variable's name, such as {variable}100, or to the file's, such as _100m.</source>
<translation>{name} n'indique pas de hauteur pour {variable} ; ajoutez-la au nom de la variable, comme {variable}100, ou à celui du fichier, comme _100m.</translation>
</message>
<message>
<source>{name} states no height, so {height:g} m is assumed; else set HEIGHT.</source>
<translation>{name} n'indique pas de hauteur : elle est supposée de {height:g} m ; sinon, renseignez HEIGHT.</translation>
</message>
<message>
<source>{name} states no height, so {height:g} m is assumed; set ATLAS_HEIGHT.</source>
<translation>{name} n'indique pas de hauteur : elle est supposée de {height:g} m ; renseignez ATLAS_HEIGHT.</translation>
</message>
<message>
<source>{name} states no height; set ATLAS_HEIGHT_2.</source>
<translation>{name} n'indique pas de hauteur ; renseignez ATLAS_HEIGHT_2.</translation>
</message>
<message>
<source>{name} states no time zone and is read as UTC; else set TIME_ZONE.</source>
<translation>{name} n'indique pas de fuseau horaire et se lit en UTC ; sinon, renseignez TIME_ZONE.</translation>
</message>
<message>
<source>{name} states no unit of power; its size tells {unit}.</source>
<translation>{name} n'indique pas d'unité de puissance ; l'ordre de grandeur désigne : {unit}.</translation>
</message>
<message>
<source>{name} states no unit of speed, so m/s is assumed; else set SPEED_UNIT.</source>
<translation>{name} n'indique pas d'unité de vitesse : le m/s est supposé ; sinon, renseignez SPEED_UNIT.</translation>
</message>
<message>
<source>{name} states {value:g}, so {setting} is not used for it.</source>
<translation>{name} indique {value:g} ; {setting} ne lui est donc pas appliqué.</translation>
</message>
<message>
<source>{name} was given as {quantity}, but its values ({low:.4g} to {high:.4g}) look like {other}; choose the right layer, or give its band a unit.</source>
<translation>{name} a été donné comme {quantity}, mais ses valeurs ({low:.4g} à {high:.4g}) ressemblent à ceci : {other} ; choisissez la bonne couche, ou donnez une unité à sa bande.</translation>
</message>
<message>
<source>{name} would hold over {count:,} turbines; split it, widen the spacing or set a lower CAPACITY.</source>
<translation>{name} contiendrait plus de {count:,} éoliennes ; scindez la zone, augmentez l'espacement ou réduisez CAPACITY.</translation>
</message>
<message>
<source>{name} {oldest} or later (not {found})</source>
<translation>{name} {oldest} ou plus récent (et non {found})</translation>
</message>
<message>
<source>{name}, given as {role}, has no features; check its filter and selection.</source>
<translation>La couche {name}, fournie comme {role}, n'a aucune entité ; vérifiez son filtre et sa sélection.</translation>
</message>
<message>
<source>{name}, given as {role}, has no row with a usable position; check its coordinates.</source>
<translation>{name}, donné comme {role}, n’a aucune ligne avec une position utilisable ; vérifiez ses coordonnées.</translation>
</message>
<message>
<source>{name}, given as {role}, must hold polygons; choose such a layer.</source>
<translation>La couche {name}, fournie comme {role}, doit contenir des polygones ; choisissez une couche de ce type.</translation>
</message>
<message>
<source>{name}, given as {role}, must hold single points; choose such a layer.</source>
<translation>La couche {name}, fournie comme {role}, doit contenir des points simples ; choisissez une couche de ce type.</translation>
</message>
<message>
<source>{name}, given as {role}, must hold single points; give the outlines of farms as EXISTING_FARMS.</source>
<translation>{name}, donné comme {role}, doit contenir des points simples ; donnez les contours des parcs comme EXISTING_FARMS.</translation>
</message>
<message>
<source>{name}, line {line}: {problem}.</source>
<translation>{name}, ligne {line} : {problem}.</translation>
</message>
<message>
<source>{name}, unpacked,</source>
<translation>{name}, une fois décompressé,</translation>
</message>
<message>
<source>{name}, {row} against {column}: {problem}.</source>
<translation>{name}, {row} face à {column} : {problem}.</translation>
</message>
<message>
<source>{name}: A from '{a}', k from '{k}', calms in % from '{calm}', periods from '{period}'.</source>
<translation>{name} : A lu dans « {a} », k dans « {k} », calmes en % dans « {calm} », périodes dans « {period} ».</translation>
</message>
<message>
<source>{name}: UTM zone {zone} is taken to be north of the equator; else write UTM {zone}S in the header.</source>
<translation>{name} : la zone UTM {zone} est supposée au nord de l’équateur ; sinon, écrivez UTM {zone}S dans l’en-tête.</translation>
</message>
<message>
<source>{name}: a WAsP histogram at {height:g} m, in {count:g} sectors.</source>
<translation>{name} : un histogramme WAsP à {height:g} m, en {count:g} secteurs.</translation>
</message>
<message>
<source>{name}: a generalised WAsP climate at {heights} m.</source>
<translation>{name} : un climat WAsP généralisé à {heights} m.</translation>
</message>
<message>
<source>{name}: a peak power of {peak:g} could be a share of the rating; put the unit in the header, or set RATED_POWER.</source>
<translation>{name} : une puissance maximale de {peak:g} peut être une part de la puissance nominale ; mettez l'unité dans l'en-tête, ou réglez RATED_POWER.</translation>
</message>
<message>
<source>{name}: a peak power of {peak:g} could be kW or MW; put the unit in the header, or set ROTOR_DIAMETER.</source>
<translation>{name} : une puissance maximale de {peak:g} peut être en kW ou en MW ; indiquez l'unité dans l'en-tête, ou renseignez ROTOR_DIAMETER.</translation>
</message>
<message>
<source>{name}: a power curve of {program}.</source>
<translation>{name} : une courbe de puissance de {program}.</translation>
</message>
<message>
<source>{name}: a quarter of it lies above {speed:.0f} m/s, which is very rare; if it is not in m/s, give its band a unit.</source>
<translation>{name} : un quart dépasse {speed:.0f} m/s, ce qui est très rare ; si ce ne sont pas des m/s, donnez une unité à sa bande.</translation>
</message>
<message>
<source>{name}: a rating of {value} could have a decimal mark or a thousands separator; write it as 2350 kW or 2.35 kW.</source>
<translation>{name} : une puissance de {value} peut avoir une marque décimale ou un séparateur de milliers ; écrivez 2350 kW ou 2.35 kW.</translation>
</message>
<message>
<source>{name}: all of {field} is 1 or less; give it in percent.</source>
<translation>{name} : toutes les valeurs de {field} valent 1 ou moins ; donnez-les en pourcentage.</translation>
</message>
<message>
<source>{name}: cells of exactly 0 are taken as no data.</source>
<translation>{name} : les cellules valant exactement 0 sont tenues pour sans donnée.</translation>
</message>
<message>
<source>{name}: dates are in the order {order}.</source>
<translation>{name} : les dates sont dans l'ordre {order}.</translation>
</message>
<message>
<source>{name}: features narrower than a cell ({size:,.0f} m) take every cell that they touch; a smaller CELL_SIZE takes less.</source>
<translation>{name} : les objets plus étroits qu'une cellule ({size:,.0f} m) prennent toutes les cellules qu'ils touchent ; une CELL_SIZE plus petite en prend moins.</translation>
</message>
<message>
<source>{name}: features without a value in {field} get no setback.</source>
<translation>{name} : les objets sans valeur dans {field} n'ont pas de recul.</translation>
</message>
<message>
<source>{name}: half of {column} lies above {speed:.0f} m/s, which is very rare; check its unit.</source>
<translation>{name} : la moitié de {column} dépasse {speed:.0f} m/s, ce qui est très rare ; vérifiez son unité.</translation>
</message>
<message>
<source>{name}: half of {column} lies above {speed:.0f} m/s, which no wind does; check SPEED_COLUMN, and set SPEED_UNIT or correct the header.</source>
<translation>{name} : la moitié de {column} dépasse {speed:.0f} m/s, ce qu'aucun vent ne fait ; vérifiez SPEED_COLUMN, et réglez SPEED_UNIT ou corrigez l'en-tête.</translation>
</message>
<message>
<source>{name}: hour 1 is the one from midnight.</source>
<translation>{name} : l'heure 1 est celle qui commence à minuit.</translation>
</message>
<message>
<source>{name}: it is unclear which column is the wind speed; set SPEED_COLUMN to one of {columns}.</source>
<translation>{name} : la colonne de vitesse du vent est incertaine ; choisissez pour SPEED_COLUMN l'une de celles-ci : {columns}.</translation>
</message>
<message>
<source>{name}: its directions never pass 36, so they cannot be degrees; give that variable a unit, such as radians.</source>
<translation>{name} : ses directions ne dépassent jamais 36 et ne peuvent donc pas être en degrés ; donnez une unité à cette variable, par exemple radians.</translation>
</message>
<message>
<source>{name}: its power peaks at {peak:g} and then falls, as a power coefficient does; head that column 'cp', or give its unit.</source>
<translation>{name} : sa puissance culmine à {peak:g} puis chute, comme un coefficient de puissance ; nommez cette colonne « cp », ou donnez son unité.</translation>
</message>
<message>
<source>{name}: lines without a speed and a power are left out: {lines}.</source>
<translation>{name} : les lignes sans vitesse ou sans puissance sont écartées : {lines}.</translation>
</message>
<message>
<source>{name}: many directions in {column} lie beyond 360; put their unit in the header, such as (0.1 deg), (gon) or (deg).</source>
<translation>{name} : beaucoup de directions de {column} dépassent 360 ; mettez leur unité dans l'en-tête, comme (0.1 deg), (gon) ou (deg).</translation>
</message>
<message>
<source>{name}: no rotor diameter is given, so {rotor:g} m is estimated from the curve. It bears on air gap and wakes; set ROTOR_DIAMETER.</source>
<translation>{name} : faute de diamètre de rotor, il est estimé à {rotor:g} m d'après la courbe. Il influe sur le tirant d'air et les sillages ; renseignez ROTOR_DIAMETER.</translation>
</message>
<message>
<source>{name}: not used: {columns}.</source>
<translation>{name} : non utilisé : {columns}.</translation>
</message>
<message>
<source>{name}: of its curves, that for {chosen} is used, and not {others}.</source>
<translation>{name} : parmi ses courbes, celle de {chosen} est utilisée, et non {others}.</translation>
</message>
<message>
<source>{name}: of its {count} tables, the first for {density:g} kg/m³ is used.</source>
<translation>{name} : sur ses {count} tables, la première pour {density:g} kg/m³ est utilisée.</translation>
</message>
<message>
<source>{name}: of the speeds {columns}, {column} is used; SPEED_COLUMN chooses another.</source>
<translation>{name} : parmi les vitesses {columns}, {column} est utilisée ; SPEED_COLUMN permet d'en choisir une autre.</translation>
</message>
<message>
<source>{name}: only one layer is used, and {layers} are ignored; to choose another, end the path in |layername=NAME.</source>
<translation>{name} : une seule couche est utilisée, et {layers} sont ignorées ; pour en choisir une autre, terminez le chemin par |layername=NOM.</translation>
</message>
<message>
<source>{name}: only the largest sheet is read, and {sheets} are ignored; save each as a file of its own.</source>
<translation>{name} : seule la plus grande feuille est lue, et {sheets} sont ignorées ; enregistrez chacune dans son propre fichier.</translation>
</message>
<message>
<source>{name}: power drawn at standstill is counted as zero.</source>
<translation>{name} : la puissance consommée à l'arrêt est comptée comme nulle.</translation>
</message>
<message>
<source>{name}: rotor {rotor:g} m, curve from {low:g} to {high:g} m/s peaking at {peak:g} kW; the capacity factor divides by {rated:g} kW.</source>
<translation>{name} : rotor de {rotor:g} m, courbe de {low:g} à {high:g} m/s culminant à {peak:g} kW ; le facteur de charge est rapporté à {rated:g} kW.</translation>
</message>
<message>
<source>{name}: rows left out for their status: {rows}.</source>
<translation>{name} : lignes écartées à cause de leur statut : {rows}.</translation>
</message>
<message>
<source>{name}: rows left out: {reasons}.</source>
<translation>{name} : lignes écartées : {reasons}.</translation>
</message>
<message>
<source>{name}: rows that count, though their status does not say that they run: {rows}.</source>
<translation>{name} : lignes qui comptent, bien que leur statut ne dise pas qu’elles fonctionnent : {rows}.</translation>
</message>
<message>
<source>{name}: the anemometer has stood at {heights} m. The last is taken for the whole record; else set HEIGHT.</source>
<translation>{name} : l'anémomètre a été placé à {heights} m. La dernière hauteur vaut pour toute la série ; sinon réglez HEIGHT.</translation>
</message>
<message>
<source>{name}: the column {column} gives the heights {heights} m.</source>
<translation>{name} : la colonne {column} donne les hauteurs {heights} m.</translation>
</message>
<message>
<source>{name}: the curve ends at {speed:g} m/s and gives no power above that. If the turbine runs on, add a row at its cut-out speed.</source>
<translation>{name} : la courbe s'arrête à {speed:g} m/s et ne donne aucune puissance au-delà. Si l'éolienne continue de produire, ajoutez une ligne à sa vitesse de coupure.</translation>
</message>
<message>
<source>{name}: the directions in {column} never pass {top:g}, so they cannot be degrees; set DIRECTION_UNIT.</source>
<translation>{name} : les directions de {column} ne dépassent jamais {top:g} et ne peuvent donc être des degrés ; réglez DIRECTION_UNIT.</translation>
</message>
<message>
<source>{name}: the field {field} is ignored; EXCLUSION_BUFFER holds for all.</source>
<translation>{name} : le champ {field} est ignoré ; EXCLUSION_BUFFER vaut pour tout.</translation>
</message>
<message>
<source>{name}: the filter compares figures, and counts these as less than any: {words}.</source>
<translation>{name} : le filtre compare des nombres, et compte ceux-ci comme inférieurs à tous : {words}.</translation>
</message>
<message>
<source>{name}: the layers of {date} in the folder are used. {reason}</source>
<translation>{name} : les couches du {date} présentes dans le dossier sont utilisées. {reason}</translation>
</message>
<message>
<source>{name}: the power falls at {speed:g} m/s, which is right only if the rotor furls or stalls.</source>
<translation>{name} : la puissance chute à {speed:g} m/s, ce qui n'est juste que si le rotor s'efface ou décroche.</translation>
</message>
<message>
<source>{name}: the ready-made 99th percentile.</source>
<translation>{name} : le 99e centile précalculé.</translation>
</message>
<message>
<source>{name}: the reanalysis is scaled by {factor:.3f}, to the atlas's mean speed.</source>
<translation>{name} : la réanalyse est multipliée par {factor:.3f}, pour retrouver la vitesse moyenne de l'atlas.</translation>
</message>
<message>
<source>{name}: the sensor looks stuck for {count:,} rows, first from {start}; they are left out, not taken as calm.</source>
<translation>{name} : le capteur semble bloqué sur {count:,} lignes, pour la première fois le {start} ; elles sont écartées, et non comptées comme calmes.</translation>
</message>
<message>
<source>{name}: the sizes of {count:,} rows are impossible, such as {example}, and are left out: {rows}.</source>
<translation>{name} : les dimensions de {count:,} lignes sont impossibles, comme {example}, et sont écartées : {rows}.</translation>
</message>
<message>
<source>{name}: the third column is too small for thrust, and is not used.</source>
<translation>{name} : la troisième colonne est trop petite pour une poussée, et n'est pas utilisée.</translation>
</message>
<message>
<source>{name}: the values of {column} ({low:g} to {high:g}) do not fit its unit, so it is not used; put the right unit in its header.</source>
<translation>{name} : les valeurs de {column} ({low:g} à {high:g}) ne conviennent pas à son unité, et elle n'est pas utilisée ; mettez la bonne unité dans son en-tête.</translation>
</message>
<message>
<source>{name}: the vane looks stuck for {count:,} rows, first from {start}; their directions are left out.</source>
<translation>{name} : la girouette semble bloquée sur {count:,} lignes, à partir du {start} ; leurs directions sont écartées.</translation>
</message>
<message>
<source>{name}: times are in the zone {zone}.</source>
<translation>{name} : les heures sont dans le fuseau {zone}.</translation>
</message>
<message>
<source>{name}: u and v are taken to point east and north, not along its grid.</source>
<translation>{name} : u et v sont supposés pointer vers l'est et le nord, non le long de sa grille.</translation>
</message>
<message>
<source>{name}: values outside {low:g} to {high:g} are taken as no data.</source>
<translation>{name} : les valeurs hors de l'intervalle de {low:g} à {high:g} sont traitées comme manquantes.</translation>
</message>
<message>
<source>{name}: wind at {height:g} m, {period}.</source>
<translation>{name} : vent à {height:g} m, {period}.</translation>
</message>
<message>
<source>{name}: {code} is taken as no data.</source>
<translation>{name} : {code} est traité comme valeur manquante.</translation>
</message>
<message>
<source>{name}: {columns} are ignored.</source>
<translation>{name} : {columns} sont ignorées.</translation>
</message>
<message>
<source>{name}: {column} does not count clockwise from north; convert it to the bearing that the wind comes from.</source>
<translation>{name} : {column} ne compte pas dans le sens horaire depuis le nord ; convertissez-la en direction d'où vient le vent.</translation>
</message>
<message>
<source>{name}: {column} is 0 throughout, as without a sensor, and is not used.</source>
<translation>{name} : {column} vaut 0 partout, comme sans capteur, et n’est pas utilisé.</translation>
</message>
<message>
<source>{name}: {column} is often negative, like a component or a temperature; set SPEED_COLUMN to the wind speed.</source>
<translation>{name} : {column} est souvent négative, comme une composante ou une température ; réglez SPEED_COLUMN sur la vitesse du vent.</translation>
</message>
<message>
<source>{name}: {column} is usually in whole tenths of m/s, but has decimals here; put its unit in the header.</source>
<translation>{name} : {column} est d'ordinaire en dixièmes entiers de m/s, mais a ici des décimales ; mettez son unité dans l'en-tête.</translation>
</message>
<message>
<source>{name}: {column} says where the wind goes, and is turned round.</source>
<translation>{name} : {column} dit où va le vent, et est retournée.</translation>
</message>
<message>
<source>{name}: {count:,} areas are known only by a point, and are taken as circles of their REP_AREA.</source>
<translation>{name} : {count:,} aires ne sont connues que par un point, et sont prises pour des cercles de leur REP_AREA.</translation>
</message>
<message>
<source>{name}: {count:,} farms are only points, and are taken as square arrays round them, {spacing:g} rotors apart. Their real towers stand elsewhere.</source>
<translation>{name} : {count:,} parcs ne sont que des points, et sont pris pour des grilles carrées autour de ceux-ci, au pas de {spacing:g} rotors. Leurs vrais mâts sont ailleurs.</translation>
</message>
<message>
<source>{name}: {count:,} lines are not data and are left out: {lines}.</source>
<translation>{name} : {count:,} lignes ne sont pas des données et sont écartées : {lines}.</translation>
</message>
<message>
<source>{name}: {count:,} of its lines are closed, and their insides stay open. If they are areas, convert them to polygons.</source>
<translation>{name} : {count:,} de ses lignes sont fermées, et leur intérieur reste ouvert. Si ce sont des surfaces, convertissez-les en polygones.</translation>
</message>
<message>
<source>{name}: {count:,} points have no setback, so each takes a single cell; give a buffer, or use a layer of polygons.</source>
<translation>{name} : {count:,} points n’ont pas de distance de recul, et ne prennent donc qu’une cellule chacun ; donnez un tampon, ou utilisez une couche de polygones.</translation>
</message>
<message>
<source>{name}: {count:,} positions have no built-in turbine and no sizes, and get the farm's commonest, {turbine}: {rows}. Give their rated_power and rotor_diameter, or a TURBINE_FILE.</source>
<translation>{name} : {count:,} positions n’ont ni éolienne intégrée ni dimensions, et reçoivent la plus courante du parc, {turbine} : {rows}. Donnez leurs rated_power et rotor_diameter, ou un TURBINE_FILE.</translation>
</message>
<message>
<source>{name}: {count:,} rows are not of wind power.</source>
<translation>{name} : {count:,} lignes ne concernent pas l’éolien.</translation>
</message>
<message>
<source>{name}: {count:,} rows give no rotor, and get one of {loading:g} W/m² by their rating; a field rotor_m sets it.</source>
<translation>{name} : {count:,} lignes ne donnent pas de rotor, et en reçoivent un de {loading:g} W/m² d’après leur puissance ; un champ rotor_m le fixe.</translation>
</message>
<message>
<source>{name}: {count:,} rows give only a farm's capacity, and are taken to have turbines of about {megawatts:g} MW; a field 'turbines' sets their number.</source>
<translation>{name} : {count:,} lignes ne donnent que la puissance d’un parc, et sont supposées avoir des éoliennes d’environ {megawatts:g} MW ; un champ 'turbines' fixe leur nombre.</translation>
</message>
<message>
<source>{name}: {count:,} rows have no usable position or geometry, and are left out: {rows}.</source>
<translation>{name} : {count:,} lignes n’ont pas de position ou de géométrie utilisable, et sont écartées : {rows}.</translation>
</message>
<message>
<source>{name}: {count:,} rows repeat an earlier one at the same place, and are left out: {rows}.</source>
<translation>{name} : {count:,} lignes en répètent une précédente au même endroit, et sont écartées : {rows}.</translation>
</message>
<message>
<source>{name}: {count:,} rows say that they are whole farms, but each is taken as one turbine: {rows}. For a row for each farm, use 'Fleet yield'.</source>
<translation>{name} : {count:,} lignes se disent des parcs entiers, mais chacune est prise pour une seule éolienne : {rows}. Pour une ligne par parc, utilisez le rendement de flotte (fleetyield).</translation>
</message>
<message>
<source>{name}: {count:,} turbines have no hub height, and get their turbine's usual one: {rows}.</source>
<translation>{name} : {count:,} éoliennes n’ont pas de hauteur de moyeu, et reçoivent celle qui est habituelle pour leur modèle : {rows}.</translation>
</message>
<message>
<source>{name}: {count:,} turbines share another's position but not its identity, and count; the positions seem to be those of farms or villages.</source>
<translation>{name} : {count:,} éoliennes partagent la position d’une autre mais pas son identifiant, et comptent ; les positions semblent être celles de parcs ou de villages.</translation>
</message>
<message>
<source>{name}: {count:,} values of {column} are left out, as {availability} is under {least} %.</source>
<translation>{name} : {count:,} valeurs de {column} sont écartées, car {availability} est sous {least} %.</translation>
</message>
<message>
<source>{name}: {count:,} values of {column} are not plain numbers and are left out, such as '{value}' on line {line}.</source>
<translation>{name} : {count:,} valeurs de {column} ne sont pas de simples nombres et sont écartées, comme « {value} » à la ligne {line}.</translation>
</message>
<message>
<source>{name}: {count:,} values of {field} are no figures, such as '{value}', and are left out: {rows}.</source>
<translation>{name} : {count:,} valeurs de {field} ne sont pas des nombres, comme '{value}', et sont écartées : {rows}.</translation>
</message>
<message>
<source>{name}: {count:,} wave fields from {first} to {last}; percentile {percentile:g}.</source>
<translation>{name} : {count:,} champs de vagues de {first} à {last} ; centile {percentile:g}.</translation>
</message>
<message>
<source>{name}: {count:,} wind fields at {height:g} m, from {first} to {last}.</source>
<translation>{name} : {count:,} champs de vent à {height:g} m, de {first} à {last}.</translation>
</message>
<message>
<source>{name}: {count} features without a usable geometry are left out.</source>
<translation>{name} : {count} entités sans géométrie utilisable sont écartées.</translation>
</message>
<message>
<source>{name}: {count} invalid polygons were mended.</source>
<translation>{name} : {count} polygones invalides ont été réparés.</translation>
</message>
<message>
<source>{name}: {count} of {total} towers have no wind data, and are left out.</source>
<translation>{name} : {count} mâts sur {total} n'ont pas de données de vent, et sont écartés.</translation>
</message>
<message>
<source>{name}: {count} pins or lines are no areas, and are left out.</source>
<translation>{name} : {count} repères ou lignes ne sont pas des surfaces, et sont écartés.</translation>
</message>
<message>
<source>{name}: {count} turbines stand under {limit:g} rotors from the next (the closest {gap:.1f}), where wake models are poor; check the positions and the turbine.</source>
<translation>{name} : {count} éoliennes sont à moins de {limit:g} diamètres de leur voisine ({gap:.1f} pour la plus proche), où les modèles de sillage sont peu fiables ; vérifiez les positions et l'éolienne.</translation>
</message>
<message>
<source>{name}: {count} turbines, {mw:,.1f} MW, packed about {rotors:.1f} rotors apart, as the ground is too narrow for rows. Rotors may reach over a ragged edge.</source>
<translation>{name} : {count} éoliennes, {mw:,.1f} MW, serrées à environ {rotors:.1f} rotors, le terrain étant trop étroit pour des rangées. Les rotors peuvent dépasser d'un bord découpé.</translation>
</message>
<message>
<source>{name}: {count} turbines, {mw:,.1f} MW, {along:.1f} rotors apart along a bearing of {bearing:g}° and {across:.1f} across it.</source>
<translation>{name} : {count} éoliennes, {mw:,.1f} MW, espacées de {along:.1f} diamètres selon l'azimut {bearing:g}° et de {across:.1f} perpendiculairement.</translation>
</message>
<message>
<source>{name}: {field} states no unit, and by its values is taken to be in {unit}; else put the unit in its name, as in 'rated_kw'.</source>
<translation>{name} : {field} n’indique pas d’unité, et d’après ses valeurs est supposé en {unit} ; sinon, mettez l’unité dans son nom, comme dans 'rated_kw'.</translation>
</message>
<message>
<source>{name}: {near:,} turbines in the layer {layer} lie within {km:g} km and count as neighbours; {own:,} stand on the farm's own positions and are left out.</source>
<translation>{name} : {near:,} éoliennes de la couche {layer} sont à moins de {km:g} km et comptent comme voisines ; {own:,} sont sur les positions du parc lui-même et sont écartées.</translation>
</message>
<message>
<source>{name}: {quantity} on {columns:,} × {rows:,} cells of about {width:,.0f} × {height:,.0f} m.</source>
<translation>{name} : {quantity} sur {columns:,} × {rows:,} cellules d'environ {width:,.0f} × {height:,.0f} m.</translation>
</message>
<message>
<source>{name}: {variable} is not on a grid of latitude, longitude and time (it may be a buoy, an ensemble or several levels); download a gridded product.</source>
<translation>{name} : {variable} n'est pas sur une grille de latitude, longitude et temps (il peut s'agir d'une bouée, d'un ensemble ou de plusieurs niveaux) ; téléchargez un produit maillé.</translation>
</message>
<message>
<source>{name}: {x} and {y} are in {crs}.</source>
<translation>{name} : {x} et {y} sont en {crs}.</translation>
</message>
<message>
<source>{name}: {x} and {y} are not in degrees, and no CRS is stated; put its code in a header, as in 'x (EPSG:32632)', or add the table to QGIS as points.</source>
<translation>{name} : {x} et {y} ne sont pas en degrés, et aucun SCR n’est indiqué ; mettez son code dans un en-tête, comme dans 'x (EPSG:32632)', ou ajoutez le tableau à QGIS en points.</translation>
</message>
<message>
<source>{nodes} places for {years} years are too much for one file; select fewer zones or years.</source>
<translation>{nodes} lieux sur {years} ans, c'est trop pour un seul fichier ; sélectionnez moins de zones ou d'années.</translation>
</message>
<message>
<source>{one} ({first}) and {other} ({second}) share no times; use records that overlap.</source>
<translation>{one} ({first}) et {other} ({second}) n'ont aucune date commune ; utilisez des séries qui se chevauchent.</translation>
</message>
<message>
<source>{one} and {other} are at the same place; keep one row for each station and period.</source>
<translation>{one} et {other} sont au même endroit ; gardez une seule ligne par station et par période.</translation>
</message>
<message>
<source>{one} and {other} are on different grids; use files of one product and one area.</source>
<translation>{one} et {other} sont sur des grilles différentes ; utilisez des fichiers d'un même produit et d'un même secteur.</translation>
</message>
<message>
<source>{one} and {other} do not overlap; check that both cover your area and have the right CRS.</source>
<translation>{one} et {other} ne se recouvrent pas ; vérifiez que les deux couvrent votre secteur et ont le bon SCR.</translation>
</message>
<message>
<source>{one} or {other} has a step of over a day; use hourly or daily data.</source>
<translation>{one} ou {other} a un pas de plus d'un jour ; utilisez des données horaires ou journalières.</translation>
</message>
<message>
<source>{path} holds several files; unpack it and choose one.</source>
<translation>{path} contient plusieurs fichiers ; décompressez l'archive et choisissez-en un.</translation>
</message>
<message>
<source>{path} is a folder; name a file in it.</source>
<translation>{path} est un dossier ; indiquez un fichier de ce dossier.</translation>
</message>
<message>
<source>{path} is both an input and an output; choose another output file.</source>
<translation>{path} est à la fois une entrée et une sortie ; choisissez un autre fichier de sortie.</translation>
</message>
<message>
<source>{path} shows what took the ground.</source>
<translation>{path} montre ce qui a retiré le terrain.</translation>
</message>
<message>
<source>{shallow:g} to {deep:g} m (deep fixed)</source>
<translation>{shallow:g} à {deep:g} m (posé profond)</translation>
</message>
<message>
<source>{share:.1f} % of the area, or {km2:,.0f} km², is of wind class 3 or better.</source>
<translation>{share:.1f} % de la surface, soit {km2:,.0f} km², est en classe de vent 3 ou plus.</translation>
</message>
<message>
<source>{speed} and {power} are for different heights; use both at the same height.</source>
<translation>{speed} et {power} correspondent à des hauteurs différentes ; prenez les deux à la même hauteur.</translation>
</message>
<message>
<source>{speed} and {power} give no plausible Weibull shape; check that both are for the same place and height, and the air density.</source>
<translation>{speed} et {power} ne donnent aucun facteur de forme de Weibull plausible ; vérifiez que les deux correspondent au même lieu et à la même hauteur, et contrôlez la densité de l'air.</translation>
</message>
<message>
<source>{station} has a mean wind of {ws_observed:.2f} m/s at {height_m:g} m. The fit '{method}' keeps its energy best, with A = {weibull_a:.2f} m/s and k = {weibull_k:.2f}.</source>
<translation>{station} a un vent moyen de {ws_observed:.2f} m/s à {height_m:g} m. L'ajustement « {method} » restitue le mieux son énergie, avec A = {weibull_a:.2f} m/s et k = {weibull_k:.2f}.</translation>
</message>
<message>
<source>{station} has the most power in its wind: {pd_mean:.0f} W/m² at a mean of {ws_mean:.2f} m/s, calms counted. That is wind class {wind_class}.</source>
<translation>{station} a le vent le plus énergétique : {pd_mean:.0f} W/m² pour une moyenne de {ws_mean:.2f} m/s, calmes inclus. Cela correspond à la classe de vent {wind_class}.</translation>
</message>
<message>
<source>{suitable_km2} km² could hold {capacity} and deliver {energy} a year, at a capacity factor of {net_cf_pct} % and a mean cost of {lcoe_usd_mwh} USD/MWh. The cheapest quarter costs up to {quarter:.0f} USD/MWh.</source>
<translation>{suitable_km2} km² pourraient accueillir {capacity} et fournir {energy} par an, avec un facteur de charge de {net_cf_pct} % et un coût moyen de {lcoe_usd_mwh} USD/MWh. Le quart le moins cher coûte jusqu'à {quarter:.0f} USD/MWh.</translation>
</message>
<message>
<source>{variable} has no time axis</source>
<translation>{variable} n'a pas d'axe temporel</translation>
</message>
<message>
<source>{wind} and its layers have no wind at {count} turbines of {name} ({names}); give layers that cover them all, or a climate alone.</source>
<translation>{wind} et ses couches n'ont pas de vent à {count} éoliennes de {name} ({names}) ; donnez des couches qui les couvrent toutes, ou un climat seul.</translation>
</message>
<message>
<source>{zones} are taken as one farm; to keep them apart, select one at a time.</source>
<translation>{zones} sont prises comme un seul parc ; pour les séparer, sélectionnez-en une à la fois.</translation>
</message>
<message>
<source>{zones} have no cost, for want of a depth or a distance, and rank last.</source>
<translation>{zones} n'ont pas de coût, faute de profondeur ou de distance, et sont classées en dernier.</translation>
</message>
<message>
<source>{zones} lie off the wind speed layer, so no zone is scaled to it.</source>
<translation>{zones} sont hors de la couche de vitesse du vent ; aucune zone n'est donc mise à son échelle.</translation>
</message>
<message>
<source>{zones} lie outside the wind data and are not ranked.</source>
<translation>{zones} : hors des données de vent, donc hors classement.</translation>
</message>
<message>
<source>{zones} of {layer} lie outside {data}; add wind data that covers them.</source>
<translation>{zones} ({layer}) : hors de ce que couvre {data} ; ajoutez des données de vent à cet endroit.</translation>
</message>
<message>
<source>{zones} share one reanalysis cell and so its yield; the atlas, if given, breaks the tie.</source>
<translation>{zones} partagent une même cellule de réanalyse, et donc son productible ; l'atlas, s'il est fourni, les départage.</translation>
</message>
<message>
<source>{zone} has your own {count} turbine positions.</source>
<translation>{zone} a vos {count} positions d'éoliennes.</translation>
</message>
<message>
<source>{zone} keeps the highest score while any one weight stays in its range, and the others keep their proportions.</source>
<translation>{zone} garde la meilleure note tant qu'un poids reste dans son intervalle, les autres gardant leurs proportions.</translation>
</message>
<message>
<source>{zone} lies on flagged ground: {flags}.</source>
<translation>{zone} se trouve sur un terrain signalé : {flags}.</translation>
</message>
<message>
<source>{zone} ranks first by {measure}.</source>
<translation>{zone} arrive en tête selon {measure}.</translation>
</message>
<message>
<source>{zone} ranks first by {measure}: {value}.</source>
<translation>{zone} arrive en tête selon {measure} : {value}.</translation>
</message>
<message>
<source>{zone}, {farm_turbines} × {turbine}: {farm_aep_gwh} GWh a year expected, a capacity factor of {farm_cf_pct} % after a wake loss of {farm_wake_loss_pct} %. P90 is {farm_p90_gwh}.</source>
<translation>{zone}, {farm_turbines} × {turbine} : {farm_aep_gwh} GWh par an attendus, soit un facteur de charge de {farm_cf_pct} % après une perte de sillage de {farm_wake_loss_pct} %. Le P90 est de {farm_p90_gwh}.</translation>
</message>
<message>
<source>“{name}”</source>
<translation>« {name} »</translation>
</message>
</context>
</TS>