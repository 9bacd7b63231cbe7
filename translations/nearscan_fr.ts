<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>Text</name>
    <message>
        <source>At %1 m</source>
        <translation>À %1 m</translation>
    </message>
    <message>
        <source>It radiates up to %1 dBµV/m at 3 m and %2 dBµV/m at 10 m, at %3.</source>
        <translation>Il rayonne jusqu&apos;à %1 dBµV/m à 3 m et %2 dBµV/m à 10 m, à %3.</translation>
    </message>
    <message>
        <source>Limit at %1 m</source>
        <translation>Limite à %1 m</translation>
    </message>
    <message>
        <source>The least margin to the limit is %1 dB.</source>
        <translation>La plus petite marge à la limite est de %1 dB.</translation>
    </message>
    <message>
        <source>At 3 m (dBµV/m)</source>
        <translation>À 3 m (dBµV/m)</translation>
    </message>
    <message>
        <source>Far field in its worst direction</source>
        <translation>Champ lointain dans la pire direction</translation>
    </message>
    <message>
        <source>Pattern at %1</source>
        <translation>Diagramme à %1</translation>
    </message>
    <message>
        <source>%1 states no unit of frequency; hertz was assumed.</source>
        <translation>%1 n&apos;indique pas d&apos;unité de fréquence&#xa0;; le hertz a été supposé.</translation>
    </message>
    <message>
        <source>Calibrated: %1. The simulator hides %2 mm, and its PF is within %3 dB.</source>
        <translation>Étalonnée&#xa0;: %1. Le simulateur cache %2 mm, et son PF est à %3 dB près.</translation>
    </message>
    <message>
        <source>--out %1: this folder cannot be made.</source>
        <translation>--out %1&#xa0;: ce dossier ne peut pas être créé.</translation>
    </message>
    <message>
        <source>Demo board</source>
        <translation>Carte de démonstration</translation>
    </message>
    <message>
        <source>Scanned %1 points of the simulated board.</source>
        <translation>%1 points de la carte simulée ont été mesurés.</translation>
    </message>
    <message>
        <source>Simulated demo board</source>
        <translation>Carte de démonstration simulée</translation>
    </message>
    <message>
        <source>The report is %1</source>
        <translation>Le rapport est %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>«&#xa0;%1&#xa0;» ne fait pas partie de&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The field model holds up to %1 here.</source>
        <translation>Le modèle de champ vaut ici jusqu&apos;à %1.</translation>
    </message>
    <message>
        <source>only a microstrip and a wire are lines.</source>
        <translation>seuls un microruban et un fil sont des lignes.</translation>
    </message>
    <message>
        <source>it needs the columns %1.</source>
        <translation>il faut les colonnes %1.</translation>
    </message>
    <message>
        <source>a wave needs all four numbers, and comes from above the ground: θ is from 0 to 90°.</source>
        <translation>une onde demande les quatre nombres et vient d&apos;au-dessus du plan de masse&#xa0;: θ va de 0 à 90°.</translation>
    </message>
    <message>
        <source>The command line</source>
        <translation>La ligne de commande</translation>
    </message>
    <message>
        <source>Name one source: --waves, --dipole or --field.</source>
        <translation>Indiquez une seule source&#xa0;: --waves, --dipole ou --field.</translation>
    </message>
    <message>
        <source>This command needs --%1. See its --help.</source>
        <translation>Cette commande demande --%1. Voir son --help.</translation>
    </message>
    <message>
        <source>--%1: &quot;%2&quot; is not a number.</source>
        <translation>--%1&#xa0;: «&#xa0;%2&#xa0;» n&apos;est pas un nombre.</translation>
    </message>
    <message>
        <source>This command takes %1 argument(s), but got %2. See its --help.</source>
        <translation>Cette commande prend %1 argument(s), mais en a reçu %2. Voir son --help.</translation>
    </message>
    <message>
        <source>--out %1: this result can be written as .%2.</source>
        <translation>--out %1&#xa0;: ce résultat peut s&apos;écrire en .%2.</translation>
    </message>
    <message>
        <source>--out %1: its folder does not exist.</source>
        <translation>--out %1&#xa0;: son dossier n&apos;existe pas.</translation>
    </message>
    <message>
        <source>--out %1 would replace the input.</source>
        <translation>--out %1 remplacerait l&apos;entrée.</translation>
    </message>
    <message>
        <source>The result cannot be written: %1.</source>
        <translation>Le résultat ne peut pas être écrit&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Avertissement&#xa0;: %1</translation>
    </message>
    <message>
        <source>[%1] %2 left</source>
        <translation>[%1] encore %2</translation>
    </message>
    <message>
        <source>Write the result to this file.</source>
        <translation>Écrire le résultat dans ce fichier.</translation>
    </message>
    <message>
        <source>Calibrate, scan and report on the simulated bench</source>
        <translation>Étalonner, scanner et rédiger le rapport sur le banc simulé</translation>
    </message>
    <message>
        <source>The folder for the results.</source>
        <translation>Le dossier des résultats.</translation>
    </message>
    <message>
        <source>Print any readable file as CSV, or write it in another format</source>
        <translation>Afficher tout fichier lisible en CSV, ou l&apos;écrire dans un autre format</translation>
    </message>
    <message>
        <source>The scan of a project; by default the last.</source>
        <translation>Le scan d&apos;un projet&#xa0;; par défaut le dernier.</translation>
    </message>
    <message>
        <source>Names for the columns, such as x_mm,y_mm,-,value.</source>
        <translation>Les noms des colonnes, par exemple x_mm,y_mm,-,value.</translation>
    </message>
    <message>
        <source>Of the CSV: comma, semicolon or tab.</source>
        <translation>Du CSV&#xa0;: comma, semicolon ou tab.</translation>
    </message>
    <message>
        <source>The point for a Touchstone file.</source>
        <translation>Le point pour un fichier Touchstone.</translation>
    </message>
    <message>
        <source>The frequency for an .nfd file.</source>
        <translation>La fréquence pour un fichier .nfd.</translation>
    </message>
    <message>
        <source>The component for a format that holds one.</source>
        <translation>La composante pour un format qui n&apos;en contient qu&apos;une.</translation>
    </message>
    <message>
        <source>Print the field of a structure</source>
        <translation>Afficher le champ d&apos;une structure</translation>
    </message>
    <message>
        <source>Print the parameters of a line</source>
        <translation>Afficher les paramètres d&apos;une ligne</translation>
    </message>
    <message>
        <source>Calibrate a probe, and print its file</source>
        <translation>Étalonner une sonde et afficher son fichier</translation>
    </message>
    <message>
        <source>Measure a scan into a project</source>
        <translation>Mesurer un scan dans un projet</translation>
    </message>
    <message>
        <source>Complete the last unfinished scan of this project.</source>
        <translation>Terminer le dernier scan inachevé de ce projet.</translation>
    </message>
    <message>
        <source>Resume this scan instead.</source>
        <translation>Reprendre plutôt ce scan.</translation>
    </message>
    <message>
        <source>The table&apos;s coordinates are still right.</source>
        <translation>Les coordonnées de la table sont toujours justes.</translation>
    </message>
    <message>
        <source>The zero, as it has been set again.</source>
        <translation>L&apos;origine, telle qu&apos;elle a été reprise.</translation>
    </message>
    <message>
        <source>The next probe of the series is mounted.</source>
        <translation>La sonde suivante de la série est montée.</translation>
    </message>
    <message>
        <source>Only go round the area at a safe height.</source>
        <translation>Seulement faire le tour de la zone à une hauteur sûre.</translation>
    </message>
    <message>
        <source>Only print the frequencies that a quick max-hold scan proposes.</source>
        <translation>Seulement afficher les fréquences que propose un scan rapide en max-hold.</translation>
    </message>
    <message>
        <source>Estimate the worst coupling of a plane wave to a trace</source>
        <translation>Estimer le pire couplage d&apos;une onde plane à une piste</translation>
    </message>
    <message>
        <source>Predict the response to a source from complex scans</source>
        <translation>Prédire la réponse à une source à partir de scans complexes</translation>
    </message>
    <message>
        <source>Plane waves, as rows of f_hz,theta_deg,phi_deg,psi_deg.</source>
        <translation>Des ondes planes, en lignes f_hz,theta_deg,phi_deg,psi_deg.</translation>
    </message>
    <message>
        <source>A dipole, from Ex to Hz.</source>
        <translation>Un dipôle, de Ex à Hz.</translation>
    </message>
    <message>
        <source>Its height above the board.</source>
        <translation>Sa hauteur au-dessus de la carte.</translation>
    </message>
    <message>
        <source>Its moment, in A·m or A·m².</source>
        <translation>Son moment, en A·m ou A·m².</translation>
    </message>
    <message>
        <source>A map of Ez, Hx and Hy at the board.</source>
        <translation>Une cartographie de Ez, Hx et Hy au niveau de la carte.</translation>
    </message>
    <message>
        <source>Take a probe&apos;s blur out of its scans</source>
        <translation>Retirer des scans le flou de la sonde</translation>
    </message>
    <message>
        <source>Keep the characterisation in this probe file.</source>
        <translation>Conserver la caractérisation dans ce fichier de sonde.</translation>
    </message>
    <message>
        <source>Fit a source model (JOB), or use one (MODEL POINTS, MODEL VICTIM)</source>
        <translation>Ajuster un modèle de source (JOB), ou en utiliser un (MODEL POINTS, MODEL VICTIM)</translation>
    </message>
    <message>
        <source>Write the report of a project, or the certificate of a probe</source>
        <translation>Écrire le rapport d&apos;un projet, ou le certificat d&apos;une sonde</translation>
    </message>
    <message>
        <source>The lab&apos;s name and address.</source>
        <translation>Le nom et l&apos;adresse du laboratoire.</translation>
    </message>
    <message>
        <source>Its logo.</source>
        <translation>Son logo.</translation>
    </message>
    <message>
        <source>Who measured.</source>
        <translation>Qui a mesuré.</translation>
    </message>
    <message>
        <source>What was measured.</source>
        <translation>Ce qui a été mesuré.</translation>
    </message>
    <message>
        <source>A4 or Letter.</source>
        <translation>A4 ou Letter.</translation>
    </message>
    <message>
        <source>Add a map at this frequency; may be repeated.</source>
        <translation>Ajouter une cartographie à cette fréquence&#xa0;; répétable.</translation>
    </message>
    <message>
        <source>Serve the simulated bench on loopback</source>
        <translation>Servir le banc simulé en boucle locale</translation>
    </message>
    <message>
        <source>The VNA&apos;s model.</source>
        <translation>Le modèle du VNA.</translation>
    </message>
    <message>
        <source>The analyser&apos;s model.</source>
        <translation>Le modèle de l&apos;analyseur.</translation>
    </message>
    <message>
        <source>The generator&apos;s model.</source>
        <translation>Le modèle du générateur.</translation>
    </message>
    <message>
        <source>The power meter&apos;s model.</source>
        <translation>Le modèle du wattmètre.</translation>
    </message>
    <message>
        <source>The table&apos;s firmware.</source>
        <translation>Le micrologiciel de la table.</translation>
    </message>
    <message>
        <source>1 is real time, 0 instant.</source>
        <translation>1 pour le temps réel, 0 pour l&apos;instantané.</translation>
    </message>
    <message>
        <source>A fault to produce; may be repeated.</source>
        <translation>Une panne à produire&#xa0;; répétable.</translation>
    </message>
    <message>
        <source>nearscan [FILE] opens the window. These commands need no display, and each has a --help:</source>
        <translation>nearscan [FILE] ouvre la fenêtre. Ces commandes se passent d&apos;écran, et chacune a un --help&#xa0;:</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Afficher cette aide.</translation>
    </message>
    <message>
        <source>Of messages and reports: en, fr or de.</source>
        <translation>Des messages et des rapports&#xa0;: en, fr ou de.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a command nor a file.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;est ni une commande ni un fichier.</translation>
    </message>
    <message>
        <source>There is no display for the window.</source>
        <translation>Il n&apos;y a pas d&apos;écran pour la fenêtre.</translation>
    </message>
    <message>
        <source>--paper is A4 or Letter.</source>
        <translation>--paper vaut A4 ou Letter.</translation>
    </message>
    <message>
        <source>--at takes x and y in mm, and perhaps z, such as 12,30.</source>
        <translation>--at prend x et y en mm, et éventuellement z, par exemple 12,30.</translation>
    </message>
    <message>
        <source>Every finished point is saved. Go on with: nearscan scan --resume %1</source>
        <translation>Chaque point terminé est enregistré. Poursuivez avec&#xa0;: nearscan scan --resume %1</translation>
    </message>
    <message>
        <source>Go on with: nearscan scan --resume %1 --probe-changed, and --origin or --zero-confirmed</source>
        <translation>Poursuivez avec&#xa0;: nearscan scan --resume %1 --probe-changed, et --origin ou --zero-confirmed</translation>
    </message>
    <message>
        <source>RF may be on: the link was lost. Switch it off by hand.</source>
        <translation>La RF est peut-être active&#xa0;: la liaison a été perdue. Coupez-la à la main.</translation>
    </message>
    <message>
        <source>--origin takes three numbers in mm, such as -150,-100,-40.</source>
        <translation>--origin prend trois nombres en mm, par exemple -150,-100,-40.</translation>
    </message>
    <message>
        <source>Another probe has another length. Give its zero (--origin), or confirm it (--zero-confirmed).</source>
        <translation>Une autre sonde a une autre longueur. Donnez son origine (--origin), ou confirmez-la (--zero-confirmed).</translation>
    </message>
    <message>
        <source>The scan is not part of a series that goes on.</source>
        <translation>Le scan ne fait pas partie d&apos;une série à poursuivre.</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Arrêté.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 min %2 s</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>%1 MB</source>
        <translation>%1 Mo</translation>
    </message>
    <message>
        <source>%1 GB</source>
        <translation>%1 Go</translation>
    </message>
    <message>
        <source>No frequency is both clear of the noise and within the field model&apos;s limit, which is %1 here. Sweep lower frequencies, or raise the power.</source>
        <translation>Aucune fréquence n&apos;est à la fois hors du bruit et dans la limite du modèle de champ, ici %1. Balayez plus bas, ou augmentez la puissance.</translation>
    </message>
    <message>
        <source>The effective height cannot be determined: these sweeps leave it uncertain by %1 mm. Check each sweep&apos;s altitude, and spread them from about 1 to 10 mm.</source>
        <translation>La hauteur effective ne peut pas être déterminée&#xa0;: ces balayages la laissent incertaine de %1 mm. Vérifiez l&apos;altitude de chacun, et étalez-les de 1 à 10 mm environ.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Sweep %1 was %2.</source>
        <translation>Le balayage %1 a été %2.</translation>
    </message>
    <message>
        <source>Points in the noise were left out of: %1.</source>
        <translation>Des points dans le bruit ont été écartés de&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The calibration is valid from %1 only. The rest of the sweep is in the noise or past the field model&apos;s limits.</source>
        <translation>L&apos;étalonnage n&apos;est valide que de %1. Le reste du balayage est dans le bruit ou hors des limites du modèle de champ.</translation>
    </message>
    <message>
        <source>The loop&apos;s diameter was not given, so the probe is taken for a point. That can cost 1 dB or more.</source>
        <translation>Le diamètre de la boucle n&apos;est pas donné, la sonde est donc supposée ponctuelle. Cela peut coûter 1 dB ou plus.</translation>
    </message>
    <message>
        <source>The fitted height puts the probe&apos;s sensor below its tip. Check the zero of altitude and the loop&apos;s diameter.</source>
        <translation>La hauteur ajustée place le capteur de la sonde sous sa pointe. Vérifiez le zéro d&apos;altitude et le diamètre de la boucle.</translation>
    </message>
    <message>
        <source>The structures disagree by %1 dB at %2. Check their dimensions.</source>
        <translation>Les structures diffèrent de %1 dB à %2. Vérifiez leurs dimensions.</translation>
    </message>
    <message>
        <source>The receiver states no uncertainty, so the budget leaves it out.</source>
        <translation>La sonde de réception n&apos;indique pas d&apos;incertitude, le bilan l&apos;omet donc.</translation>
    </message>
    <message>
        <source>The sweeps have different frequencies, and were interpolated onto %1 of them.</source>
        <translation>Les balayages ont des fréquences différentes, et ont été interpolés sur %1 d&apos;entre elles.</translation>
    </message>
    <message>
        <source>These probes cannot be compared: one is in %1, the other in %2.</source>
        <translation>Ces sondes ne sont pas comparables&#xa0;: l&apos;une est en %1, l&apos;autre en %2.</translation>
    </message>
    <message>
        <source>These probes cannot be compared: their valid ranges share no frequency.</source>
        <translation>Ces sondes ne sont pas comparables&#xa0;: leurs plages de validité n&apos;ont aucune fréquence commune.</translation>
    </message>
    <message>
        <source>Performance factor (voltage / field), in %1</source>
        <translation>Facteur de performance (tension / champ), en %1</translation>
    </message>
    <message>
        <source>Antenna factor (field / voltage), in %1</source>
        <translation>Facteur d&apos;antenne (champ / tension), en %1</translation>
    </message>
    <message>
        <source>Antenna factor for the E field of a plane wave, in dB(1/m)</source>
        <translation>Facteur d&apos;antenne pour le champ E d&apos;une onde plane, en dB(1/m)</translation>
    </message>
    <message>
        <source>This unit is for H probes only.</source>
        <translation>Cette unité ne vaut que pour les sondes H.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1: the value %2 cannot be in this unit. Is it the right one?</source>
        <translation>%1&#xa0;: la valeur %2 ne peut pas être dans cette unité. Est-ce la bonne&#xa0;?</translation>
    </message>
    <message>
        <source>%1: the frequencies are not between 1 Hz and 1 THz in this unit.</source>
        <translation>%1&#xa0;: dans cette unité, les fréquences ne sont pas entre 1 Hz et 1 THz.</translation>
    </message>
    <message>
        <source>The effective height cannot be determined: %1</source>
        <translation>La hauteur effective ne peut pas être déterminée&#xa0;: %1</translation>
    </message>
    <message>
        <source>fewer than three altitudes are clear of the noise and of the board. Check the cables, raise the power, or narrow the IF bandwidth.</source>
        <translation>moins de trois altitudes sont hors du bruit et dégagées de la carte. Vérifiez les câbles, augmentez la puissance ou réduisez la bande FI.</translation>
    </message>
    <message>
        <source>the levels do not fall with altitude as this field does, for any height from %1 to %2 mm. Check the altitudes, the probe&apos;s field and the structure.</source>
        <translation>les niveaux ne décroissent avec l&apos;altitude comme ce champ pour aucune hauteur de %1 à %2 mm. Vérifiez les altitudes, le champ de la sonde et la structure.</translation>
    </message>
    <message>
        <source>at the best height the sweeps still disagree by %1 dB. Check the altitudes, the probe&apos;s field and the structure.</source>
        <translation>à la meilleure hauteur, les balayages diffèrent encore de %1 dB. Vérifiez les altitudes, le champ de la sonde et la structure.</translation>
    </message>
    <message>
        <source>The sweeps share no frequencies: compare %1 with %2. Measure every altitude with the same sweep.</source>
        <translation>Les balayages n&apos;ont aucune fréquence commune&#xa0;: comparez %1 et %2. Mesurez chaque altitude avec le même balayage.</translation>
    </message>
    <message>
        <source>%1 mm</source>
        <translation>%1 mm</translation>
    </message>
    <message>
        <source>The sweep (%1) goes outside the valid range of the probe &quot;%2&quot; (%3). Calibrated values cannot be trusted there.</source>
        <translation>Le balayage (%1) sort de la plage de validité de la sonde «&#xa0;%2&#xa0;» (%3). Les valeurs étalonnées n&apos;y sont pas fiables.</translation>
    </message>
    <message>
        <source>PF</source>
        <translation>PF</translation>
    </message>
    <message>
        <source>Moment at 1 W</source>
        <translation>Moment à 1 W</translation>
    </message>
    <message>
        <source>used</source>
        <translation>utilisé</translation>
    </message>
    <message>
        <source>left out on request</source>
        <translation>écarté sur demande</translation>
    </message>
    <message>
        <source>left out: wrong altitude? It reads as at %1 mm</source>
        <translation>écarté&#xa0;: mauvaise altitude&#xa0;? Il se lit comme à %1 mm</translation>
    </message>
    <message>
        <source>left out: the probe seems to have touched the board</source>
        <translation>écarté&#xa0;: la sonde semble avoir touché la carte</translation>
    </message>
    <message>
        <source>left out: it is in the noise</source>
        <translation>écarté&#xa0;: il est dans le bruit</translation>
    </message>
    <message>
        <source>left out: it disagrees with the other sweeps</source>
        <translation>écarté&#xa0;: il contredit les autres balayages</translation>
    </message>
    <message>
        <source>Facing the receiver &quot;%1&quot;</source>
        <translation>Face à la sonde de réception «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>%1, %2 mm to the side</source>
        <translation>%1, décalée de %2 mm</translation>
    </message>
    <message>
        <source>Zero of altitude</source>
        <translation>Zéro d&apos;altitude</translation>
    </message>
    <message>
        <source>Repeatability of altitude</source>
        <translation>Répétabilité de l&apos;altitude</translation>
    </message>
    <message>
        <source>Sideways position</source>
        <translation>Position latérale</translation>
    </message>
    <message>
        <source>Dimensions of the structure</source>
        <translation>Dimensions de la structure</translation>
    </message>
    <message>
        <source>Permittivity</source>
        <translation>Permittivité</translation>
    </message>
    <message>
        <source>Calibration of the receiver</source>
        <translation>Étalonnage de la sonde de réception</translation>
    </message>
    <message>
        <source>VNA</source>
        <translation>VNA</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Bruit</translation>
    </message>
    <message>
        <source>Field model</source>
        <translation>Modèle de champ</translation>
    </message>
    <message>
        <source>%1 needs the components Hx and Hy, or Ex and Ey.</source>
        <translation>%1 doit avoir les composantes Hx et Hy, ou Ex et Ey.</translation>
    </message>
    <message>
        <source>this probe has not been characterised. Give its scans over two known sources as &quot;references&quot;.</source>
        <translation>cette sonde n&apos;a pas été caractérisée. Donnez ses scans sur deux sources connues dans &quot;references&quot;.</translation>
    </message>
    <message>
        <source>must be two known sources.</source>
        <translation>doit être deux sources connues.</translation>
    </message>
    <message>
        <source>The two reference sources are not independent: at %1 their scans are the same but for a factor. Turn one of the sources by 90°, or take another.</source>
        <translation>Les deux sources de référence ne sont pas indépendantes&#xa0;: à %1, leurs scans sont identiques à un facteur près. Tournez l&apos;une de 90°, ou prenez-en une autre.</translation>
    </message>
    <message>
        <source>%1 and %2 lie on grids with different steps. Scan the device with the step of the references.</source>
        <translation>%1 et %2 sont sur des grilles de pas différents. Scannez l&apos;équipement au pas des références.</translation>
    </message>
    <message>
        <source>%1 and %2 share no frequencies. Scan again with the same sweep.</source>
        <translation>%1 et %2 n&apos;ont aucune fréquence commune. Scannez à nouveau avec le même balayage.</translation>
    </message>
    <message>
        <source>Wavenumber (rad/mm)</source>
        <translation>Nombre d&apos;onde (rad/mm)</translation>
    </message>
    <message>
        <source>Response (dB)</source>
        <translation>Réponse (dB)</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>Niveau (dB)</translation>
    </message>
    <message>
        <source>x (mm)</source>
        <translation>x (mm)</translation>
    </message>
    <message>
        <source>y (mm)</source>
        <translation>y (mm)</translation>
    </message>
    <message>
        <source>Below its peak (dB)</source>
        <translation>Sous son maximum (dB)</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>%1 before</source>
        <translation>%1 avant</translation>
    </message>
    <message>
        <source>%1 after</source>
        <translation>%1 après</translation>
    </message>
    <message>
        <source>Cut through the peak of %1</source>
        <translation>Coupe par le maximum de %1</translation>
    </message>
    <message>
        <source>The probe&apos;s characterisation</source>
        <translation>La caractérisation de la sonde</translation>
    </message>
    <message>
        <source>does not fit the grid.</source>
        <translation>ne correspond pas à la grille.</translation>
    </message>
    <message>
        <source>Field at another height</source>
        <translation>Champ à une autre hauteur</translation>
    </message>
    <message>
        <source>Probe compensation</source>
        <translation>Compensation de sonde</translation>
    </message>
    <message>
        <source>All three components, %1 mm above the scan, shown at %2.</source>
        <translation>Les trois composantes, %1 mm au-dessus du scan, montrées à %2.</translation>
    </message>
    <message>
        <source>The damping is %1 of the largest spectral value. The outer tenth of the map is tapered, and reads too low.</source>
        <translation>La régularisation vaut %1 de la plus grande valeur spectrale. Le dixième extérieur de la cartographie est apodisé, et se lit trop bas.</translation>
    </message>
    <message>
        <source>The probe&apos;s response; grey is beyond its resolution</source>
        <translation>Réponse de la sonde&#xa0;; le gris dépasse sa résolution</translation>
    </message>
    <message>
        <source>The probe resolves about %1 mm.</source>
        <translation>La sonde résout environ %1 mm.</translation>
    </message>
    <message>
        <source>The fit is singular. Use fewer dipoles, or more damping.</source>
        <translation>L&apos;ajustement est singulier. Prenez moins de dipôles, ou plus de régularisation.</translation>
    </message>
    <message>
        <source>%1 has no tangential field at %2.</source>
        <translation>%1 n&apos;a pas de champ tangentiel à %2.</translation>
    </message>
    <message>
        <source>This fit would need %1, and the limit is 4 GB. Counts of [%2, %3, %4] would do.</source>
        <translation>Cet ajustement demanderait %1, et la limite est de 4 Go. Les nombres [%2, %3, %4] conviendraient.</translation>
    </message>
    <message>
        <source>%1 does not give x, y and z of its points.</source>
        <translation>%1 ne donne pas x, y et z de ses points.</translation>
    </message>
    <message>
        <source>The field point (%1) mm is inside the box of dipoles, or below the ground. Make the box smaller.</source>
        <translation>Le point de champ (%1) mm est dans la boîte de dipôles, ou sous le plan de masse. Réduisez la boîte.</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>Le modèle</translation>
    </message>
    <message>
        <source>The point (%1) mm is inside the box of dipoles, or below the ground. The model holds outside only.</source>
        <translation>Le point (%1) mm est dans la boîte de dipôles, ou sous le plan de masse. Le modèle ne vaut qu&apos;à l&apos;extérieur.</translation>
    </message>
    <message>
        <source>a value is missing, or is not a finite number.</source>
        <translation>une valeur manque, ou n&apos;est pas un nombre fini.</translation>
    </message>
    <message>
        <source>has %1 values, but f_hz has %2.</source>
        <translation>a %1 valeurs, mais f_hz en a %2.</translation>
    </message>
    <message>
        <source>must be a list of files, or a list of objects.</source>
        <translation>doit être une liste de fichiers, ou une liste d&apos;objets.</translation>
    </message>
    <message>
        <source>%1 does not state its frequencies.</source>
        <translation>%1 n&apos;indique pas ses fréquences.</translation>
    </message>
    <message>
        <source>%1 on top, measured</source>
        <translation>%1 dessus, mesuré</translation>
    </message>
    <message>
        <source>%1 on top, modelled</source>
        <translation>%1 dessus, modélisé</translation>
    </message>
    <message>
        <source>The magnetic dipoles, from above</source>
        <translation>Les dipôles magnétiques, vus de dessus</translation>
    </message>
    <message>
        <source>The electric dipoles, from above</source>
        <translation>Les dipôles électriques, vus de dessus</translation>
    </message>
    <message>
        <source>Moment (dB(%1))</source>
        <translation>Moment (dB(%1))</translation>
    </message>
    <message>
        <source>%1 at z = %2 mm</source>
        <translation>%1 à z = %2 mm</translation>
    </message>
    <message>
        <source>Further away by (mm)</source>
        <translation>Éloigné de (mm)</translation>
    </message>
    <message>
        <source>End %1</source>
        <translation>Extrémité %1</translation>
    </message>
    <message>
        <source>Formulation</source>
        <translation>Formulation</translation>
    </message>
    <message>
        <source>Coupling to the wire at %1, as it is moved away</source>
        <translation>Couplage au fil à %1, à mesure qu&apos;il s&apos;éloigne</translation>
    </message>
    <message>
        <source>Where it lies now</source>
        <translation>À sa place actuelle</translation>
    </message>
    <message>
        <source>must be the numbers of dipoles along x, y and z.</source>
        <translation>doit être les nombres de dipôles selon x, y et z.</translation>
    </message>
    <message>
        <source>The fit is poor. Check that the box encloses every source, or use more dipoles.</source>
        <translation>L&apos;ajustement est médiocre. Vérifiez que la boîte englobe toutes les sources, ou prenez plus de dipôles.</translation>
    </message>
    <message>
        <source>From one plane, the far field at low angles is uncertain.</source>
        <translation>À partir d&apos;un seul plan, le champ lointain aux angles rasants est incertain.</translation>
    </message>
    <message>
        <source>Equivalent dipoles</source>
        <translation>Dipôles équivalents</translation>
    </message>
    <message>
        <source>%1 dipoles give the tangential fields back within %2 % on every face, by Shall&apos;s error measure.</source>
        <translation>%1 dipôles restituent les champs tangentiels à %2 % près sur chaque face, selon l&apos;erreur de Shall.</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>Face</translation>
    </message>
    <message>
        <source>Error of each face and component at %1, in %</source>
        <translation>Erreur par face et par composante à %1, en %</translation>
    </message>
    <message>
        <source>must be two loads: a number from 0 on, &quot;short&quot; or &quot;open&quot;.</source>
        <translation>doit être deux charges&#xa0;: un nombre à partir de 0, &quot;short&quot; ou &quot;open&quot;.</translation>
    </message>
    <message>
        <source>a wire this thick would touch the ground. Its height is that of its axis.</source>
        <translation>un fil aussi épais toucherait le plan de masse. Sa hauteur est celle de son axe.</translation>
    </message>
    <message>
        <source>the two ends are at the same place.</source>
        <translation>les deux extrémités sont au même endroit.</translation>
    </message>
    <message>
        <source>Coupling to a wire needs a model over a ground (ground_z_mm).</source>
        <translation>Le couplage à un fil demande un modèle sur plan de masse (ground_z_mm).</translation>
    </message>
    <message>
        <source>The wire passes through the box of dipoles, or over it. The model holds outside only: move the wire aside.</source>
        <translation>Le fil traverse la boîte de dipôles, ou passe au-dessus. Le modèle ne vaut qu&apos;à l&apos;extérieur&#xa0;: écartez le fil.</translation>
    </message>
    <message>
        <source>The layered model needs a height of at least %1 mm at x = %2, y = %3 mm. Use the closed-form model nearer to the board.</source>
        <translation>Le modèle multicouche demande une hauteur d&apos;au moins %1 mm à x = %2, y = %3 mm. Plus près de la carte, prenez le modèle analytique.</translation>
    </message>
    <message>
        <source>a line&apos;s own network must be a two-port.</source>
        <translation>le réseau d&apos;une ligne doit être un quadripôle.</translation>
    </message>
    <message>
        <source>the S-parameters are not those of a line of this length, or do not reach a frequency at which it is a twentieth of a wavelength long.</source>
        <translation>les paramètres S ne sont pas ceux d&apos;une ligne de cette longueur, ou n&apos;atteignent pas une fréquence où elle mesure un vingtième de longueur d&apos;onde.</translation>
    </message>
    <message>
        <source>the two lines must be measured at the same frequencies.</source>
        <translation>les deux lignes doivent être mesurées aux mêmes fréquences.</translation>
    </message>
    <message>
        <source>the two lines must differ in length.</source>
        <translation>les deux lignes doivent différer en longueur.</translation>
    </message>
    <message>
        <source>Microstrip</source>
        <translation>Microruban</translation>
    </message>
    <message>
        <source>Wire over ground</source>
        <translation>Fil sur plan de masse</translation>
    </message>
    <message>
        <source>Shorted loop</source>
        <translation>Boucle court-circuitée</translation>
    </message>
    <message>
        <source>Square island</source>
        <translation>Îlot carré</translation>
    </message>
    <message>
        <source>Via pad</source>
        <translation>Pastille de via</translation>
    </message>
    <message>
        <source>%1, %2 mm long, %3 mm thick, %4 mm high</source>
        <translation>%1, long de %2 mm, épais de %3 mm, à %4 mm de haut</translation>
    </message>
    <message>
        <source>%1, %2 mm across, on %3 mm of εr %4</source>
        <translation>%1, de %2 mm de diamètre, sur %3 mm de εr %4</translation>
    </message>
    <message>
        <source>%1, %2 × %3 mm, on %4 mm of εr %5</source>
        <translation>%1, %2 × %3 mm, sur %4 mm de εr %5</translation>
    </message>
    <message>
        <source>this is not a ZIP archive, or it is damaged.</source>
        <translation>ce n&apos;est pas une archive ZIP, ou elle est endommagée.</translation>
    </message>
    <message>
        <source>it unpacks to more than the limit of 2 GB.</source>
        <translation>décompressée, elle dépasse la limite de 2 Go.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 ne peut pas être écrit&#xa0;: %2.</translation>
    </message>
    <message>
        <source>the disk seems to be full</source>
        <translation>le disque semble plein</translation>
    </message>
    <message>
        <source>The IEC syntax for thresholds is not confirmed. Export them as CSV.</source>
        <translation>La syntaxe CEI des seuils n&apos;est pas confirmée. Exportez-les en CSV.</translation>
    </message>
    <message>
        <source>a document type, which could define entities, is not accepted.</source>
        <translation>un type de document, qui pourrait définir des entités, n&apos;est pas accepté.</translation>
    </message>
    <message>
        <source>the file is nested deeper than the limit of %1 levels.</source>
        <translation>le fichier dépasse la limite de %1 niveaux d&apos;imbrication.</translation>
    </message>
    <message>
        <source>this is not valid XML (%1).</source>
        <translation>ce n&apos;est pas du XML valide (%1).</translation>
    </message>
    <message>
        <source>this unit is not known.</source>
        <translation>cette unité est inconnue.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a finite number.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;est pas un nombre fini.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, ligne %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>this XML is not a near-field scan: it has no EmissionScan.</source>
        <translation>ce XML n&apos;est pas un scan de champ proche&#xa0;: il n&apos;a pas d&apos;EmissionScan.</translation>
    </message>
    <message>
        <source>only xyz and none can be read.</source>
        <translation>seuls xyz et none sont lisibles.</translation>
    </message>
    <message>
        <source>The syntax of an ImmunityScan is not confirmed. It was read like an EmissionScan.</source>
        <translation>La syntaxe d&apos;un ImmunityScan n&apos;est pas confirmée. Il a été lu comme un EmissionScan.</translation>
    </message>
    <message>
        <source>must hold at most %1 frequencies, each of them once.</source>
        <translation>doit contenir au plus %1 fréquences, chacune une fois.</translation>
    </message>
    <message>
        <source>the grid has %1 points, but there are values for %2. Is the file cut short?</source>
        <translation>la grille a %1 points, mais il y a des valeurs pour %2. Le fichier est-il tronqué&#xa0;?</translation>
    </message>
    <message>
        <source>An H field is given in V/m. A/m was assumed.</source>
        <translation>Un champ H est donné en V/m. A/m a été supposé.</translation>
    </message>
    <message>
        <source>Only the format ri is confirmed. Check the values.</source>
        <translation>Seul le format ri est confirmé. Vérifiez les valeurs.</translation>
    </message>
    <message>
        <source>%1 numbers do not make whole points of %2 each. Is the file cut short?</source>
        <translation>%1 nombres ne font pas des points entiers de %2 chacun. Le fichier est-il tronqué&#xa0;?</translation>
    </message>
    <message>
        <source>The probe&apos;s factor does not fit its frequencies or its field, and was left out.</source>
        <translation>Le facteur de la sonde ne correspond pas à ses fréquences ou à son champ, et a été écarté.</translation>
    </message>
    <message>
        <source>The picture&apos;s offset was taken for its lower left corner, which is not confirmed. Check its place.</source>
        <translation>Le décalage de l&apos;image a été pris pour son coin inférieur gauche, ce qui n&apos;est pas confirmé. Vérifiez sa place.</translation>
    </message>
    <message>
        <source>the archive must hold exactly one XML file.</source>
        <translation>l&apos;archive doit contenir exactement un fichier XML.</translation>
    </message>
    <message>
        <source>the archive lacks &quot;%1&quot;.</source>
        <translation>il manque «&#xa0;%1&#xa0;» dans l&apos;archive.</translation>
    </message>
    <message>
        <source>the key is given twice.</source>
        <translation>la clé est donnée deux fois.</translation>
    </message>
    <message>
        <source>this is not valid JSON (%1).</source>
        <translation>ce n&apos;est pas du JSON valide (%1).</translation>
    </message>
    <message>
        <source>the file must hold one JSON object, in braces.</source>
        <translation>le fichier doit contenir un objet JSON, entre accolades.</translation>
    </message>
    <message>
        <source>unknown key. Did you mean &quot;%1&quot;?</source>
        <translation>clé inconnue. Vouliez-vous dire «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>a newer NearScan wrote this file; this one reads up to format %1. Update NearScan.</source>
        <translation>un NearScan plus récent a écrit ce fichier&#xa0;; celui-ci lit jusqu&apos;au format %1. Mettez NearScan à jour.</translation>
    </message>
    <message>
        <source>this key is missing.</source>
        <translation>cette clé manque.</translation>
    </message>
    <message>
        <source>must be a number, without quotes or a unit.</source>
        <translation>doit être un nombre, sans guillemets ni unité.</translation>
    </message>
    <message>
        <source>must be positive, but is %1.</source>
        <translation>doit être positif, mais vaut %1.</translation>
    </message>
    <message>
        <source>must be between %1 and %2, but is %3.</source>
        <translation>doit être entre %1 et %2, mais vaut %3.</translation>
    </message>
    <message>
        <source>must be a whole number, but is %1.</source>
        <translation>doit être un entier, mais vaut %1.</translation>
    </message>
    <message>
        <source>must be true or false, without quotes.</source>
        <translation>doit être true ou false, sans guillemets.</translation>
    </message>
    <message>
        <source>must be text, in quotes.</source>
        <translation>doit être un texte, entre guillemets.</translation>
    </message>
    <message>
        <source>must be a list, in square brackets.</source>
        <translation>doit être une liste, entre crochets.</translation>
    </message>
    <message>
        <source>the list is empty.</source>
        <translation>la liste est vide.</translation>
    </message>
    <message>
        <source>must be two numbers, the lower one first.</source>
        <translation>doit être deux nombres, le plus petit d&apos;abord.</translation>
    </message>
    <message>
        <source>must be three numbers: [x, y, z].</source>
        <translation>doit être trois nombres&#xa0;: [x, y, z].</translation>
    </message>
    <message>
        <source>must be two numbers: [x, y].</source>
        <translation>doit être deux nombres&#xa0;: [x, y].</translation>
    </message>
    <message>
        <source>must be an object, in braces.</source>
        <translation>doit être un objet, entre accolades.</translation>
    </message>
    <message>
        <source>%1, key %2: %3</source>
        <translation>%1, clé %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>the file ends before the grid that it announces does.</source>
        <translation>le fichier se termine avant la grille qu&apos;il annonce.</translation>
    </message>
    <message>
        <source>%1 does not say what its %2 columns are. Name them, as in --columns x_mm,y_mm,-,value.</source>
        <translation>%1 ne dit pas ce que sont ses %2 colonnes. Nommez-les, comme dans --columns x_mm,y_mm,-,value.</translation>
    </message>
    <message>
        <source>%1: columns with unknown names were skipped.</source>
        <translation>%1&#xa0;: les colonnes de nom inconnu ont été ignorées.</translation>
    </message>
    <message>
        <source>the unit of the column &quot;%1&quot; is not known.</source>
        <translation>l&apos;unité de la colonne «&#xa0;%1&#xa0;» est inconnue.</translation>
    </message>
    <message>
        <source>%1: the column &quot;%2&quot; states no unit; %3 was assumed.</source>
        <translation>%1&#xa0;: la colonne «&#xa0;%2&#xa0;» n&apos;indique pas d&apos;unité&#xa0;; %3 a été supposé.</translation>
    </message>
    <message>
        <source>This format holds one component. Choose one that the map has (--component).</source>
        <translation>Ce format contient une seule composante. Choisissez-en une de la cartographie (--component).</translation>
    </message>
    <message>
        <source>A Touchstone file holds the complex readings of one point. Say which (--at X,Y), of a scan with phase.</source>
        <translation>Un fichier Touchstone contient les mesures complexes d&apos;un point. Dites lequel (--at X,Y), d&apos;un scan avec phase.</translation>
    </message>
    <message>
        <source>An .nfd file holds one frequency. Say which (--frequency).</source>
        <translation>Un fichier .nfd contient une seule fréquence. Dites laquelle (--frequency).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a file in the same folder.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un fichier du même dossier.</translation>
    </message>
    <message>
        <source>this is not a map: it has no columns x_mm and y_mm.</source>
        <translation>ce n&apos;est pas une cartographie&#xa0;: il n&apos;y a pas de colonnes x_mm et y_mm.</translation>
    </message>
    <message>
        <source>Nothing has been measured here yet.</source>
        <translation>Rien n&apos;a encore été mesuré ici.</translation>
    </message>
    <message>
        <source>The IEC syntax for values without phase is not confirmed: other programs may not read it.</source>
        <translation>La syntaxe CEI des valeurs sans phase n&apos;est pas confirmée&#xa0;: d&apos;autres programmes pourraient ne pas la lire.</translation>
    </message>
    <message>
        <source>the frequency %1 is negative or given twice.</source>
        <translation>la fréquence %1 est négative ou donnée deux fois.</translation>
    </message>
    <message>
        <source>this position and frequency came before, with another value. Is a column of z or of frequency not named?</source>
        <translation>cette position et cette fréquence ont déjà figuré, avec une autre valeur. Une colonne de z ou de fréquence n&apos;est-elle pas nommée&#xa0;?</translation>
    </message>
    <message>
        <source>%1 was read as a matrix in mm. Unless its corner says otherwise, as &quot;x\y (cm)&quot; would, x runs along the top.</source>
        <translation>%1 a été lu comme une matrice en mm. Sauf si son coin dit autre chose, comme &quot;x\y (cm)&quot;, x court le long du haut.</translation>
    </message>
    <message>
        <source>it has %1 columns, but %2 were named.</source>
        <translation>il a %1 colonnes, mais %2 ont été nommées.</translation>
    </message>
    <message>
        <source>this is not a MAT file with x_mm, y_mm, z_mm, f_hz and values to match.</source>
        <translation>ce n&apos;est pas un fichier MAT avec x_mm, y_mm, z_mm, f_hz et des valeurs assorties.</translation>
    </message>
    <message>
        <source>the row has %1 values where the rows above have %2.</source>
        <translation>la ligne a %1 valeurs, alors que les précédentes en ont %2.</translation>
    </message>
    <message>
        <source>more than the limit of %1 frequencies.</source>
        <translation>plus que la limite de %1 fréquences.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous, because the file has both points and commas in its numbers. Save it without thousands separators.</source>
        <translation>«&#xa0;%1&#xa0;» est ambigu, car les nombres du fichier ont à la fois des points et des virgules. Enregistrez-le sans séparateur de milliers.</translation>
    </message>
    <message>
        <source>%1, line %2: only the first trace was read.</source>
        <translation>%1, ligne %2&#xa0;: seule la première trace a été lue.</translation>
    </message>
    <message>
        <source>no rows with two or more numbers were found.</source>
        <translation>aucune ligne d&apos;au moins deux nombres n&apos;a été trouvée.</translation>
    </message>
    <message>
        <source>the file ends after %1 of the %2 points that it announces.</source>
        <translation>le fichier se termine après %1 des %2 points qu&apos;il annonce.</translation>
    </message>
    <message>
        <source>an E probe has no loop. Remove this key.</source>
        <translation>une sonde E n&apos;a pas de boucle. Retirez cette clé.</translation>
    </message>
    <message>
        <source>the file does not exist. Check its name and folder.</source>
        <translation>le fichier n&apos;existe pas. Vérifiez son nom et son dossier.</translation>
    </message>
    <message>
        <source>this is not a file.</source>
        <translation>ce n&apos;est pas un fichier.</translation>
    </message>
    <message>
        <source>the file is larger than the limit of 2 GB.</source>
        <translation>le fichier dépasse la limite de 2 Go.</translation>
    </message>
    <message>
        <source>the file cannot be read: %1.</source>
        <translation>le fichier ne peut pas être lu&#xa0;: %1.</translation>
    </message>
    <message>
        <source>this is not a text file.</source>
        <translation>ce n&apos;est pas un fichier texte.</translation>
    </message>
    <message>
        <source>the file is empty.</source>
        <translation>le fichier est vide.</translation>
    </message>
    <message>
        <source>the reference resistance must be positive.</source>
        <translation>la résistance de référence doit être positive.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a Touchstone option.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;est pas une option Touchstone.</translation>
    </message>
    <message>
        <source>the keyword [%1] cannot be used here.</source>
        <translation>le mot-clé [%1] ne peut pas servir ici.</translation>
    </message>
    <message>
        <source>this frequency does not have the %1 numbers of a %2-port. The file is damaged or cut short.</source>
        <translation>cette fréquence n&apos;a pas les %1 nombres d&apos;un réseau à %2 ports. Le fichier est endommagé ou tronqué.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; comes before any option line. A Touchstone file states its units in a line such as &quot;# Hz S RI R 50&quot;.</source>
        <translation>«&#xa0;%1&#xa0;» précède toute ligne d&apos;options. Un fichier Touchstone indique ses unités dans une ligne comme &quot;# Hz S RI R 50&quot;.</translation>
    </message>
    <message>
        <source>the number of ports is not known. Name the file .s1p, .s2p and so on.</source>
        <translation>le nombre de ports est inconnu. Nommez le fichier .s1p, .s2p, etc.</translation>
    </message>
    <message>
        <source>the frequency is negative or given twice.</source>
        <translation>la fréquence est négative ou donnée deux fois.</translation>
    </message>
    <message>
        <source>H and G parameters need exactly two ports.</source>
        <translation>Les paramètres H et G demandent exactement deux ports.</translation>
    </message>
    <message>
        <source>the file holds no network data.</source>
        <translation>le fichier ne contient pas de données de réseau.</translation>
    </message>
    <message>
        <source>the file announces %1 frequencies but holds %2.</source>
        <translation>le fichier annonce %1 fréquences mais en contient %2.</translation>
    </message>
    <message>
        <source>the values do not give finite S-parameters.</source>
        <translation>les valeurs ne donnent pas de paramètres S finis.</translation>
    </message>
    <message>
        <source>%1 has no points over the trace. Draw the trace where the scan passed.</source>
        <translation>%1 n&apos;a pas de points au-dessus de la piste. Tracez la piste là où le scan est passé.</translation>
    </message>
    <message>
        <source>%1 has no value over the trace at %2.</source>
        <translation>%1 n&apos;a pas de valeur au-dessus de la piste à %2.</translation>
    </message>
    <message>
        <source>this needs an Ez scan, and an H scan with the dipole across the trace: Hy for a trace along x, Hx for one along y.</source>
        <translation>il faut un scan Ez, et un scan H dont le dipôle est en travers de la piste&#xa0;: Hy pour une piste selon x, Hx selon y.</translation>
    </message>
    <message>
        <source>both must be threshold scans, or neither.</source>
        <translation>les deux doivent être des scans de seuils, ou aucun.</translation>
    </message>
    <message>
        <source>Measured in a cell</source>
        <translation>Mesuré en cellule</translation>
    </message>
    <message>
        <source>What if: Taylor&apos;s model</source>
        <translation>Et si&#xa0;: modèle de Taylor</translation>
    </message>
    <message>
        <source>At %1 V/m the terminal sees up to %2 V, at %3.</source>
        <translation>À %1 V/m, la borne voit jusqu&apos;à %2 V, à %3.</translation>
    </message>
    <message>
        <source>Terminal voltage (dBV)</source>
        <translation>Tension à la borne (dBV)</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Estimation</translation>
    </message>
    <message>
        <source>Simplified</source>
        <translation>Simplifiée</translation>
    </message>
    <message>
        <source>True value, if matched</source>
        <translation>Valeur vraie, si adaptée</translation>
    </message>
    <message>
        <source>Worst case over all plane waves</source>
        <translation>Pire cas sur toutes les ondes planes</translation>
    </message>
    <message>
        <source>Should fail at</source>
        <translation>Défaillance attendue à</translation>
    </message>
    <message>
        <source>Holds to at least</source>
        <translation>Tient au moins jusqu&apos;à</translation>
    </message>
    <message>
        <source>Test level</source>
        <translation>Niveau d&apos;essai</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>Fails at, V/m</source>
        <translation>Défaillance à, V/m</translation>
    </message>
    <message>
        <source>Test level, V/m</source>
        <translation>Niveau d&apos;essai, V/m</translation>
    </message>
    <message>
        <source>Margin, dB</source>
        <translation>Marge, dB</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>not shown to be safe</source>
        <translation>tenue non démontrée</translation>
    </message>
    <message>
        <source>at risk</source>
        <translation>à risque</translation>
    </message>
    <message>
        <source>The device holds to at least %1 V/m; the bound is lowest at %2.</source>
        <translation>L&apos;équipement tient au moins jusqu&apos;à %1 V/m&#xa0;; la borne est la plus basse à %2.</translation>
    </message>
    <message>
        <source>The device should fail from %1 V/m, at %2.</source>
        <translation>L&apos;équipement devrait défaillir à partir de %1 V/m, à %2.</translation>
    </message>
    <message>
        <source>No frequency is at risk.</source>
        <translation>Aucune fréquence n&apos;est à risque.</translation>
    </message>
    <message>
        <source>At risk: %1.</source>
        <translation>À risque&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It takes the device to fail at a fixed terminal voltage.</source>
        <translation>Elle suppose que l&apos;équipement défaille à une tension de borne fixe.</translation>
    </message>
    <message>
        <source>Field at which the device fails</source>
        <translation>Champ de défaillance de l&apos;équipement</translation>
    </message>
    <message>
        <source>Margins</source>
        <translation>Marges</translation>
    </message>
    <message>
        <source>Worst-case estimate</source>
        <translation>Estimation du pire cas</translation>
    </message>
    <message>
        <source>Share (%)</source>
        <translation>Part (%)</translation>
    </message>
    <message>
        <source>The estimated coupling lies %1 to +%2 dB from the true worst case on a matched line, and up to +%3 dB on a mismatched one; the simplified form can be as low as %4 dB. It holds for a straight trace only.</source>
        <translation>Le couplage estimé s&apos;écarte du vrai pire cas de %1 à +%2 dB sur une ligne adaptée, et jusqu&apos;à +%3 dB sur une ligne désadaptée&#xa0;; la forme simplifiée peut descendre à %4 dB. L&apos;estimation ne vaut que pour une piste droite.</translation>
    </message>
    <message>
        <source>Shares of E and H</source>
        <translation>Parts de E et de H</translation>
    </message>
    <message>
        <source>%1 does not lie at one known altitude. Choose one, or give height_mm.</source>
        <translation>%1 n&apos;est pas à une seule altitude connue. Choisissez-en une, ou donnez height_mm.</translation>
    </message>
    <message>
        <source>%1 was not scanned with a calibrated injector. Calibrate the probe as one, or give dipole, moment and height_mm.</source>
        <translation>%1 n&apos;a pas été scanné avec une sonde d&apos;injection étalonnée. Étalonnez-la comme telle, ou donnez dipole, moment et height_mm.</translation>
    </message>
    <message>
        <source>%1 holds levels in %2. This needs volts, S21 or thresholds.</source>
        <translation>%1 contient des niveaux en %2. Il faut des volts, S21 ou des seuils.</translation>
    </message>
    <message>
        <source>%1 needs the components Ez, Hx and Hy.</source>
        <translation>%1 doit avoir les composantes Ez, Hx et Hy.</translation>
    </message>
    <message>
        <source>%1: the response has not died away at the scan&apos;s edge, where it is %2 % of the peak. Scan a larger area.</source>
        <translation>%1&#xa0;: la réponse ne s&apos;est pas éteinte au bord du scan, où elle vaut %2 % du maximum. Scannez une zone plus grande.</translation>
    </message>
    <message>
        <source>%1: the step is too coarse for the altitude. Use at most %2 mm, or scan higher.</source>
        <translation>%1&#xa0;: le pas est trop grand pour l&apos;altitude. Prenez au plus %2 mm, ou scannez plus haut.</translation>
    </message>
    <message>
        <source>this needs scans with three to six different dipoles, both E and H among them. Ez, Hx and Hy will do.</source>
        <translation>il faut des scans avec trois à six dipôles différents, dont E et H. Ez, Hx et Hy suffisent.</translation>
    </message>
    <message>
        <source>Response to 1 V/m (dBV)</source>
        <translation>Réponse à 1 V/m (dBV)</translation>
    </message>
    <message>
        <source>E along θ</source>
        <translation>E selon θ</translation>
    </message>
    <message>
        <source>E along φ</source>
        <translation>E selon φ</translation>
    </message>
    <message>
        <source>Response to the wave with θ, φ, ψ = %1°</source>
        <translation>Réponse à l&apos;onde θ, φ, ψ = %1°</translation>
    </message>
    <message>
        <source>Response to a %1 dipole %2 mm up, at %3</source>
        <translation>Réponse à un dipôle %1 à %2 mm de haut, à %3</translation>
    </message>
    <message>
        <source>Response to the imported field</source>
        <translation>Réponse au champ importé</translation>
    </message>
    <message>
        <source>%1 does not cover the whole of the scans&apos; area.</source>
        <translation>%1 ne couvre pas toute la zone des scans.</translation>
    </message>
    <message>
        <source>Receiving characteristic</source>
        <translation>Caractéristique de réception</translation>
    </message>
    <message>
        <source>The worst plane wave comes from θ = %1°, φ = %2° at %3, and gives %4 mV for 1 V/m.</source>
        <translation>La pire onde plane vient de θ = %1°, φ = %2° à %3, et donne %4 mV pour 1 V/m.</translation>
    </message>
    <message>
        <source>There the model gives the scans back within %1 % RMS of their peaks; the damping was chosen for noise of that size.</source>
        <translation>Le modèle y restitue les scans à %1 % RMS de leurs maxima&#xa0;; la régularisation a été choisie pour un bruit de cet ordre.</translation>
    </message>
    <message>
        <source>Pattern at θ = %1°, %2</source>
        <translation>Diagramme à θ = %1°, %2</translation>
    </message>
    <message>
        <source>All directions at %1, for the worst polarisation</source>
        <translation>Toutes les directions à %1, pour la pire polarisation</translation>
    </message>
    <message>
        <source>mV for 1 V/m</source>
        <translation>mV pour 1 V/m</translation>
    </message>
    <message>
        <source>Residual, %</source>
        <translation>Résidu, %</translation>
    </message>
    <message>
        <source>Worst response against frequency</source>
        <translation>Pire réponse en fonction de la fréquence</translation>
    </message>
    <message>
        <source>Worst direction against frequency</source>
        <translation>Pire direction en fonction de la fréquence</translation>
    </message>
    <message>
        <source>Response of a cell (dB(m))</source>
        <translation>Réponse d&apos;une cellule (dB(m))</translation>
    </message>
    <message>
        <source>Where %1 couples, at %2</source>
        <translation>Où %1 se couple, à %2</translation>
    </message>
    <message>
        <source>a loss is a positive number of dB.</source>
        <translation>une perte est un nombre positif de dB.</translation>
    </message>
    <message>
        <source>must be above start_hz.</source>
        <translation>doit être au-dessus de start_hz.</translation>
    </message>
    <message>
        <source>give either this, to measure, or &quot;sweeps&quot;, to read files.</source>
        <translation>donnez soit ceci, pour mesurer, soit &quot;sweeps&quot;, pour lire des fichiers.</translation>
    </message>
    <message>
        <source>%1: a one-port file has no S21. Save the sweep as a two-port.</source>
        <translation>%1&#xa0;: un fichier à un port n&apos;a pas de S21. Enregistrez le balayage à deux ports.</translation>
    </message>
    <message>
        <source>%1: the file has no frequency above 0 Hz.</source>
        <translation>%1&#xa0;: le fichier n&apos;a pas de fréquence au-dessus de 0 Hz.</translation>
    </message>
    <message>
        <source>%1: the injector must face a receiver of the same field, %2.</source>
        <translation>%1&#xa0;: la sonde d&apos;injection doit faire face à une sonde de réception du même champ, %2.</translation>
    </message>
    <message>
        <source>A structure of the type &quot;%1&quot; makes next to no %2. Use a microstrip or a wire; a shorted loop suits H probes, an island or a via E probes.</source>
        <translation>Une structure de type «&#xa0;%1&#xa0;» ne produit presque pas de %2. Prenez un microruban ou un fil&#xa0;; une boucle court-circuitée convient aux sondes H, un îlot ou un via aux sondes E.</translation>
    </message>
    <message>
        <source>%1 vanishes over the centre of the structure. Measure it about %2 mm to the side, and state that offset (offset_y_mm).</source>
        <translation>%1 s&apos;annule au-dessus du centre de la structure. Mesurez-le à environ %2 mm sur le côté, et indiquez ce décalage (offset_y_mm).</translation>
    </message>
    <message>
        <source>A measurement has no sweeps. Add some, or remove it.</source>
        <translation>Une mesure n&apos;a pas de balayages. Ajoutez-en, ou retirez-la.</translation>
    </message>
    <message>
        <source>The fit needs sweeps at three or more different altitudes, but has %1. Five or more, from 1 to 10 mm, work best.</source>
        <translation>L&apos;ajustement demande des balayages à au moins trois altitudes différentes, mais en a %1. Cinq ou plus, de 1 à 10 mm, conviennent le mieux.</translation>
    </message>
    <message>
        <source>A calibration takes at most %1 sweeps.</source>
        <translation>Un étalonnage prend au plus %1 balayages.</translation>
    </message>
    <message>
        <source>The scan (%1) goes outside the table of %2 (%3). Extend the table, or narrow the scan.</source>
        <translation>Le scan (%1) sort du tableau pour %2 (%3). Étendez le tableau, ou restreignez le scan.</translation>
    </message>
    <message>
        <source>%1: the second column must be in dB, between -200 and 200.</source>
        <translation>%1&#xa0;: la deuxième colonne doit être en dB, entre -200 et 200.</translation>
    </message>
    <message>
        <source>must ascend, with one entry for each of db.</source>
        <translation>doit être croissant, avec une entrée pour chacune de db.</translation>
    </message>
    <message>
        <source>The last frequency is below the first.</source>
        <translation>La dernière fréquence est sous la première.</translation>
    </message>
    <message>
        <source>This step gives more than the limit of %1 frequencies.</source>
        <translation>Ce pas donne plus que la limite de %1 fréquences.</translation>
    </message>
    <message>
        <source>give exactly one of: %1.</source>
        <translation>donnez exactement un de&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Monitor %1</source>
        <translation>Surveillance %1</translation>
    </message>
    <message>
        <source>The monitor &quot;%1&quot;: %2</source>
        <translation>La surveillance «&#xa0;%1&#xa0;»&#xa0;: %2</translation>
    </message>
    <message>
        <source>it needs a query, such as MEAS:VOLT:DC?.</source>
        <translation>il lui faut une requête, comme MEAS:VOLT:DC?.</translation>
    </message>
    <message>
        <source>it needs limits (min, max) or a tolerance.</source>
        <translation>il lui faut des limites (min, max) ou une tolérance.</translation>
    </message>
    <message>
        <source>its minimum is above its maximum.</source>
        <translation>son minimum dépasse son maximum.</translation>
    </message>
    <message>
        <source>it needs a pattern or a heartbeat.</source>
        <translation>il lui faut un motif ou un signe de vie.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a regular expression.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;est pas une expression régulière.</translation>
    </message>
    <message>
        <source>it needs a program.</source>
        <translation>il lui faut un programme.</translation>
    </message>
    <message>
        <source>The lowest power (min_dbm, %1 dBm) is above the highest (max_dbm, %2 dBm).</source>
        <translation>La puissance minimale (min_dbm, %1 dBm) dépasse la maximale (max_dbm, %2 dBm).</translation>
    </message>
    <message>
        <source>The largest step (max_step_db) is smaller than the resolution (resolution_db).</source>
        <translation>Le plus grand pas (max_step_db) est inférieur à la résolution (resolution_db).</translation>
    </message>
    <message>
        <source>The pulse&apos;s width must be less than its period.</source>
        <translation>La largeur de l&apos;impulsion doit être inférieure à sa période.</translation>
    </message>
    <message>
        <source>A threshold scan needs a monitor, to tell when the device fails.</source>
        <translation>Un scan de seuils demande une surveillance, pour savoir quand l&apos;équipement défaille.</translation>
    </message>
    <message>
        <source>pulses of %1 µs every %2 µs</source>
        <translation>impulsions de %1 µs toutes les %2 µs</translation>
    </message>
    <message>
        <source>80 % AM at 1 kHz, peak level kept</source>
        <translation>AM 80 % à 1 kHz, à niveau crête conservé</translation>
    </message>
    <message>
        <source>CW</source>
        <translation>CW</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>au moins %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>au plus %1</translation>
    </message>
    <message>
        <source>within %1 of its undisturbed value</source>
        <translation>à %1 près de sa valeur non perturbée</translation>
    </message>
    <message>
        <source>within %1 % of its undisturbed value</source>
        <translation>à %1 % près de sa valeur non perturbée</translation>
    </message>
    <message>
        <source>no line like &quot;%1&quot;</source>
        <translation>aucune ligne comme «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>&quot;%1&quot; at least every %2 ms</source>
        <translation>«&#xa0;%1&#xa0;» au moins toutes les %2 ms</translation>
    </message>
    <message>
        <source>serial port</source>
        <translation>port série</translation>
    </message>
    <message>
        <source>the operator&apos;s key</source>
        <translation>la touche de l&apos;opérateur</translation>
    </message>
    <message>
        <source>This kind of scan needs the bench&apos;s &quot;%1&quot;, and the bench has none.</source>
        <translation>Ce type de scan demande le «&#xa0;%1&#xa0;» du banc, et le banc n&apos;en a pas.</translation>
    </message>
    <message>
        <source>the preamplifier&apos;s gain</source>
        <translation>le gain du préamplificateur</translation>
    </message>
    <message>
        <source>the cable&apos;s loss</source>
        <translation>la perte du câble</translation>
    </message>
    <message>
        <source>The frequencies to keep (f_hz) must lie inside the sweep.</source>
        <translation>Les fréquences à garder (f_hz) doivent être dans le balayage.</translation>
    </message>
    <message>
        <source>The VNA&apos;s power is above the probe&apos;s rating.</source>
        <translation>La puissance du VNA dépasse celle que la sonde admet.</translation>
    </message>
    <message>
        <source>Five faces need a rectangle and two or more altitudes, without adaptive sampling or a drift point.</source>
        <translation>Cinq faces demandent un rectangle et au moins deux altitudes, sans échantillonnage adaptatif ni point de dérive.</translation>
    </message>
    <message>
        <source>Mark the device inside the box as a raised zone of its full height, so that the probe keeps clear of it.</source>
        <translation>Marquez l&apos;équipement dans la boîte comme zone surélevée de toute sa hauteur, pour que la sonde l&apos;évite.</translation>
    </message>
    <message>
        <source>A threshold scan needs at least one frequency.</source>
        <translation>Un scan de seuils demande au moins une fréquence.</translation>
    </message>
    <message>
        <source>the amplifier&apos;s gain</source>
        <translation>le gain de l&apos;amplificateur</translation>
    </message>
    <message>
        <source>the coupler</source>
        <translation>le coupleur</translation>
    </message>
    <message>
        <source>The highest power, %1 dBm, is above what the bench&apos;s cap and the probe&apos;s rating allow at %2: %3 dBm at the probe.</source>
        <translation>La puissance maximale, %1 dBm, dépasse ce que le plafond du banc et la sonde admettent à %2&#xa0;: %3 dBm à la sonde.</translation>
    </message>
    <message>
        <source>The scan would have %1 points and take %2 and %3. The limit is %4 points: use a larger step or a smaller area.</source>
        <translation>Le scan aurait %1 points et prendrait %2 et %3. La limite est de %4 points&#xa0;: prenez un pas plus grand ou une zone plus petite.</translation>
    </message>
    <message>
        <source>A scan takes at most %1 altitudes and %2 zones.</source>
        <translation>Un scan prend au plus %1 altitudes et %2 zones.</translation>
    </message>
    <message>
        <source>The altitude of %1 mm is below the lowest that this bench allows, %2 mm.</source>
        <translation>L&apos;altitude de %1 mm est sous le minimum que ce banc permet, %2 mm.</translation>
    </message>
    <message>
        <source>Adaptive sampling is for areas. A line is measured at every step.</source>
        <translation>L&apos;échantillonnage adaptatif est pour les surfaces. Une ligne se mesure à chaque pas.</translation>
    </message>
    <message>
        <source>must be three points at which the tip touches the board.</source>
        <translation>doit être trois points où la pointe touche la carte.</translation>
    </message>
    <message>
        <source>must be 0 or 90.</source>
        <translation>doit valoir 0 ou 90.</translation>
    </message>
    <message>
        <source>is for &quot;sampling&quot;: &quot;adaptive&quot;.</source>
        <translation>est pour &quot;sampling&quot;: &quot;adaptive&quot;.</translation>
    </message>
    <message>
        <source>is for a microstrip or a wire that also has a &quot;network&quot;.</source>
        <translation>est pour un microruban ou un fil qui a aussi un &quot;network&quot;.</translation>
    </message>
    <message>
        <source>S11 is not that of an inductance.</source>
        <translation>S11 n&apos;est pas celui d&apos;une inductance.</translation>
    </message>
    <message>
        <source>S11 is not that of a capacitance.</source>
        <translation>S11 n&apos;est pas celui d&apos;une capacité.</translation>
    </message>
    <message>
        <source>this key is missing. Give it, or the structure&apos;s own S11 as &quot;network&quot;.</source>
        <translation>cette clé manque. Donnez-la, ou le S11 de la structure dans &quot;network&quot;.</translation>
    </message>
    <message>
        <source>only a microstrip has a layered model. Use &quot;closed-form&quot;.</source>
        <translation>seul un microruban a un modèle multicouche. Prenez &quot;closed-form&quot;.</translation>
    </message>
    <message>
        <source>the point (%1) is not above the structure: z must be positive.</source>
        <translation>le point (%1) n&apos;est pas au-dessus de la structure&#xa0;: z doit être positif.</translation>
    </message>
    <message>
        <source>give at least one point, at most %1 frequencies, and at most ten million rows in all.</source>
        <translation>donnez au moins un point, au plus %1 fréquences, et au plus dix millions de lignes en tout.</translation>
    </message>
    <message>
        <source>needs from %1 to %2 corners.</source>
        <translation>demande de %1 à %2 sommets.</translation>
    </message>
    <message>
        <source>This is simulated data, not a measurement.</source>
        <translation>Ce sont des données simulées, pas une mesure.</translation>
    </message>
    <message>
        <source>Magnitude</source>
        <translation>Module</translation>
    </message>
    <message>
        <source>At the terminal for 1 W</source>
        <translation>À la borne pour 1 W</translation>
    </message>
    <message>
        <source>%1 for 1 V forward</source>
        <translation>%1 pour 1 V incident</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>At the probe</source>
        <translation>À la sonde</translation>
    </message>
    <message>
        <source>At the analyser</source>
        <translation>À l&apos;analyseur</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Seuil</translation>
    </message>
    <message>
        <source>Threshold in the board</source>
        <translation>Seuil dans la carte</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>non mesuré</translation>
    </message>
    <message>
        <source>passed at the highest power</source>
        <translation>a tenu à la puissance maximale</translation>
    </message>
    <message>
        <source>%1 has no phase, and this method needs it. Scan with a VNA; magnitudes can feed only the worst-case estimate.</source>
        <translation>%1 n&apos;a pas de phase, et cette méthode en a besoin. Scannez au VNA&#xa0;; les modules ne servent qu&apos;à l&apos;estimation du pire cas.</translation>
    </message>
    <message>
        <source>%1 and %2 lie on different grids, which cannot be aligned. Scan again with the same step, from the same zero.</source>
        <translation>%1 et %2 sont sur des grilles différentes, impossibles à aligner. Scannez à nouveau au même pas, depuis la même origine.</translation>
    </message>
    <message>
        <source>%1: %2 points at %3 frequencies are past the limit of %4 points, %5 frequencies or 2 GB.</source>
        <translation>%1&#xa0;: %2 points à %3 fréquences dépassent la limite de %4 points, %5 fréquences ou 2 Go.</translation>
    </message>
    <message>
        <source>%1 does not say which component of the field it holds. Give it a calibrated receiving probe, or columns such as Hx_re and Hx_im.</source>
        <translation>%1 ne dit pas quelle composante du champ il contient. Donnez-lui une sonde de réception étalonnée, ou des colonnes comme Hx_re et Hx_im.</translation>
    </message>
    <message>
        <source>%1 does not fill an even grid of at least 4 × 4 points in one plane. Scan a whole rectangle at one altitude.</source>
        <translation>%1 ne remplit pas une grille régulière d&apos;au moins 4 × 4 points dans un plan. Scannez un rectangle entier à une seule altitude.</translation>
    </message>
    <message>
        <source>%1 has no data at %2. The nearest frequency is %3.</source>
        <translation>%1 n&apos;a pas de données à %2. La fréquence la plus proche est %3.</translation>
    </message>
    <message>
        <source>The matching points coincide or lie on one line. Take corners of the board.</source>
        <translation>Les points de calage sont confondus ou alignés. Prenez des coins de la carte.</translation>
    </message>
    <message>
        <source>The matching points fold the picture over. Are two of them swapped?</source>
        <translation>Les points de calage replient l&apos;image. Deux d&apos;entre eux sont-ils intervertis&#xa0;?</translation>
    </message>
    <message>
        <source>A picture is placed by two to four matching points.</source>
        <translation>Une image se place par deux à quatre points de calage.</translation>
    </message>
    <message>
        <source>%1 cannot be opened: %2.</source>
        <translation>%1 ne peut pas être ouvert&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 is not a NearScan project, or is damaged.</source>
        <translation>%1 n&apos;est pas un projet NearScan, ou est endommagé.</translation>
    </message>
    <message>
        <source> Is the disk full? Free some space.</source>
        <translation> Le disque est-il plein&#xa0;? Libérez de la place.</translation>
    </message>
    <message>
        <source>%1: %2.%3</source>
        <translation>%1&#xa0;: %2.%3</translation>
    </message>
    <message>
        <source>%1: a scan&apos;s folder has one file for each point, named like x25.0_y10.5.csv, and at most %2 of them. This one has %3.</source>
        <translation>%1&#xa0;: le dossier d&apos;un scan a un fichier par point, nommé comme x25.0_y10.5.csv, et au plus %2. Celui-ci en a %3.</translation>
    </message>
    <message>
        <source>%1 and %2 are at the same position.</source>
        <translation>%1 et %2 sont à la même position.</translation>
    </message>
    <message>
        <source>%1 names an altitude, but %2 does not.</source>
        <translation>%1 indique une altitude, mais pas %2.</translation>
    </message>
    <message>
        <source>Files whose names give no position were skipped: %1.</source>
        <translation>Les fichiers dont le nom ne donne pas de position ont été ignorés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The files state no unit of frequency; hertz was assumed.</source>
        <translation>Les fichiers n&apos;indiquent pas d&apos;unité de fréquence&#xa0;; le hertz a été supposé.</translation>
    </message>
    <message>
        <source>The files have several columns of levels; the first was taken.</source>
        <translation>Les fichiers ont plusieurs colonnes de niveaux&#xa0;; la première a été prise.</translation>
    </message>
    <message>
        <source>%1: its %2 frequencies are not the %3 of the other files. Is it cut short?</source>
        <translation>%1&#xa0;: ses %2 fréquences ne sont pas les %3 des autres fichiers. Est-il tronqué&#xa0;?</translation>
    </message>
    <message>
        <source>%1: its levels are in %2, those of the other files in %3.</source>
        <translation>%1&#xa0;: ses niveaux sont en %2, ceux des autres fichiers en %3.</translation>
    </message>
    <message>
        <source>%1: the file does not exist. Check its name and folder.</source>
        <translation>%1&#xa0;: le fichier n&apos;existe pas. Vérifiez son nom et son dossier.</translation>
    </message>
    <message>
        <source>%1: the positions are too scattered to lie on a grid.</source>
        <translation>%1&#xa0;: les positions sont trop dispersées pour former une grille.</translation>
    </message>
    <message>
        <source>%1 was written by a newer NearScan (format %2; this one reads up to %3). Update NearScan to open it.</source>
        <translation>%1 a été écrit par un NearScan plus récent (format %2&#xa0;; celui-ci lit jusqu&apos;à %3). Mettez NearScan à jour pour l&apos;ouvrir.</translation>
    </message>
    <message>
        <source>%1 holds no scan.</source>
        <translation>%1 ne contient aucun scan.</translation>
    </message>
    <message>
        <source>%1 has no scan &quot;%2&quot;. It has %3.</source>
        <translation>%1 n&apos;a pas de scan «&#xa0;%2&#xa0;». Il a %3.</translation>
    </message>
    <message>
        <source>A reading does not have one value for each of the scan&apos;s frequencies.</source>
        <translation>Une mesure n&apos;a pas une valeur pour chaque fréquence du scan.</translation>
    </message>
    <message>
        <source>To combine components, take two or more scans of the same kind of field, on the same grid and at the same frequencies.</source>
        <translation>Pour combiner des composantes, prenez au moins deux scans du même type de champ, sur la même grille et aux mêmes fréquences.</translation>
    </message>
    <message>
        <source>Some of the cells that were combined are interpolated.</source>
        <translation>Certaines des cellules combinées sont interpolées.</translation>
    </message>
    <message>
        <source>Combined: %1</source>
        <translation>Combiné&#xa0;: %1</translation>
    </message>
    <message>
        <source>Components combined</source>
        <translation>Composantes combinées</translation>
    </message>
    <message>
        <source>The scan is incomplete: %1 of %2 points were measured.</source>
        <translation>Le scan est incomplet&#xa0;: %1 points sur %2 ont été mesurés.</translation>
    </message>
    <message>
        <source>Adaptive scan: the cells with a dot were measured, and the rest are interpolated.</source>
        <translation>Scan adaptatif&#xa0;: les cellules marquées d&apos;un point ont été mesurées, les autres sont interpolées.</translation>
    </message>
    <message>
        <source>The analyser was overloaded at %1 points, which read too low. Add attenuation.</source>
        <translation>L&apos;analyseur était saturé en %1 points, qui se lisent trop bas. Ajoutez de l&apos;atténuation.</translation>
    </message>
    <message>
        <source>%1 is locked: another NearScan is writing to it. Stop that one first.</source>
        <translation>%1 est verrouillé&#xa0;: un autre NearScan y écrit. Arrêtez-le d&apos;abord.</translation>
    </message>
    <message>
        <source>%1 cannot be written. Check that its folder exists, has free space and is not read-only.</source>
        <translation>%1 ne peut pas être écrit. Vérifiez que son dossier existe, a de la place et n&apos;est pas en lecture seule.</translation>
    </message>
    <message>
        <source>homing failed</source>
        <translation>la prise d&apos;origine a échoué</translation>
    </message>
    <message>
        <source>a limit switch tripped</source>
        <translation>un fin de course s&apos;est déclenché</translation>
    </message>
    <message>
        <source>the move is beyond its soft limits</source>
        <translation>le déplacement dépasse ses limites logicielles</translation>
    </message>
    <message>
        <source>it was reset while it moved</source>
        <translation>elle a été réinitialisée en mouvement</translation>
    </message>
    <message>
        <source>the touch probe is already closed</source>
        <translation>le palpeur est déjà fermé</translation>
    </message>
    <message>
        <source>the touch probe found nothing</source>
        <translation>le palpeur n&apos;a rien trouvé</translation>
    </message>
    <message>
        <source>this firmware lacks the command</source>
        <translation>ce micrologiciel n&apos;a pas la commande</translation>
    </message>
    <message>
        <source>homing is not enabled, see $22</source>
        <translation>la prise d&apos;origine n&apos;est pas activée, voir $22</translation>
    </message>
    <message>
        <source>it is busy</source>
        <translation>elle est occupée</translation>
    </message>
    <message>
        <source>it is locked until it is homed</source>
        <translation>elle est verrouillée jusqu&apos;à la prise d&apos;origine</translation>
    </message>
    <message>
        <source>the move is beyond its travel</source>
        <translation>le déplacement dépasse sa course</translation>
    </message>
    <message>
        <source>it is in an alarm.</source>
        <translation>elle est en alarme.</translation>
    </message>
    <message>
        <source>it is %1 at (%2) instead of (%3). Is a limit in the way?</source>
        <translation>elle est %1 à (%2) au lieu de (%3). Une limite gêne-t-elle&#xa0;?</translation>
    </message>
    <message>
        <source>the controller has restarted, and lost its position.</source>
        <translation>le contrôleur a redémarré et perdu sa position.</translation>
    </message>
    <message>
        <source>it refuses &quot;%1&quot;: %2.</source>
        <translation>refus de «&#xa0;%1&#xa0;»&#xa0;: %2.</translation>
    </message>
    <message>
        <source>it reports neither machine positions nor its work offset. Set $10=1.</source>
        <translation>elle ne donne ni ses positions machine ni son décalage pièce. Réglez $10=1.</translation>
    </message>
    <message>
        <source>its answer to M114 holds no position.</source>
        <translation>sa réponse à M114 ne contient pas de position.</translation>
    </message>
    <message>
        <source>it stopped at (%1) instead of (%2). Is a limit in the way?</source>
        <translation>elle s&apos;est arrêtée à (%1) au lieu de (%2). Une limite gêne-t-elle&#xa0;?</translation>
    </message>
    <message>
        <source>it has lost its position, and says &quot;%1&quot;.</source>
        <translation>elle a perdu sa position, et dit «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>There is no table profile &quot;%1&quot;. Use one of: %2.</source>
        <translation>Il n&apos;y a pas de profil de table «&#xa0;%1&#xa0;». Prenez l&apos;un de&#xa0;: %2.</translation>
    </message>
    <message>
        <source>This scan needs an operator, for a key or for recovery. Run it from the window.</source>
        <translation>Ce scan demande un opérateur, pour une touche ou pour le rétablissement. Lancez-le depuis la fenêtre.</translation>
    </message>
    <message>
        <source>Power supply</source>
        <translation>Alimentation</translation>
    </message>
    <message>
        <source>The device fails with RF off (%1). Check the device and the monitor&apos;s limits.</source>
        <translation>L&apos;équipement est en défaut sans RF (%1). Vérifiez-le, ainsi que les limites de la surveillance.</translation>
    </message>
    <message>
        <source>The device has failed, and RF is off. Restart the device, then continue.</source>
        <translation>L&apos;équipement est en défaut, et la RF est coupée. Redémarrez-le, puis continuez.</translation>
    </message>
    <message>
        <source>The device has not recovered with RF off (%1), so no threshold was recorded. Restart it, then resume.</source>
        <translation>L&apos;équipement ne s&apos;est pas rétabli sans RF (%1), aucun seuil n&apos;a donc été noté. Redémarrez-le, puis reprenez.</translation>
    </message>
    <message>
        <source>it is overloaded, or gives no reading.</source>
        <translation>il est saturé, ou ne donne pas de mesure.</translation>
    </message>
    <message>
        <source>its answer &quot;%1&quot; is not a reading.</source>
        <translation>sa réponse «&#xa0;%1&#xa0;» n&apos;est pas une mesure.</translation>
    </message>
    <message>
        <source>The program %1 does not start: %2.</source>
        <translation>Le programme %1 ne démarre pas&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The program %1 did not end in time (timeout_ms).</source>
        <translation>Le programme %1 ne s&apos;est pas terminé à temps (timeout_ms).</translation>
    </message>
    <message>
        <source>The program %1 crashed.</source>
        <translation>Le programme %1 a planté.</translation>
    </message>
    <message>
        <source>%1: the bench has no address for it.</source>
        <translation>%1&#xa0;: le banc n&apos;a pas son adresse.</translation>
    </message>
    <message>
        <source>Analyser</source>
        <translation>Analyseur</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Générateur</translation>
    </message>
    <message>
        <source>Power meter</source>
        <translation>Wattmètre</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Table</translation>
    </message>
    <message>
        <source>VNA: %1</source>
        <translation>VNA&#xa0;: %1</translation>
    </message>
    <message>
        <source>Analyser: %1</source>
        <translation>Analyseur&#xa0;: %1</translation>
    </message>
    <message>
        <source>Generator: %1</source>
        <translation>Générateur&#xa0;: %1</translation>
    </message>
    <message>
        <source>Power meter: %1</source>
        <translation>Wattmètre&#xa0;: %1</translation>
    </message>
    <message>
        <source>Table: %1</source>
        <translation>Table&#xa0;: %1</translation>
    </message>
    <message>
        <source>The VNA&apos;s correction is off for this sweep, so the cables would end up in the probe&apos;s factor. Calibrate the VNA at the ends of its cables, or allow an uncorrected one (allow_uncorrected).</source>
        <translation>La correction du VNA est inactive pour ce balayage, les câbles se retrouveraient donc dans le facteur de la sonde. Étalonnez le VNA au bout de ses câbles, ou autorisez un VNA non corrigé (allow_uncorrected).</translation>
    </message>
    <message>
        <source>The VNA&apos;s correction was off, so the factor includes the cables.</source>
        <translation>La correction du VNA était inactive, le facteur inclut donc les câbles.</translation>
    </message>
    <message>
        <source>The VNA does not say whether its correction is on.</source>
        <translation>Le VNA ne dit pas si sa correction est active.</translation>
    </message>
    <message>
        <source>Finding the centre of the structure</source>
        <translation>Recherche du centre de la structure</translation>
    </message>
    <message>
        <source>Centre found by a sideways scan, %1 mm from the zero</source>
        <translation>Centre trouvé par un scan latéral, à %1 mm de l&apos;origine</translation>
    </message>
    <message>
        <source>Measured at %1 mm</source>
        <translation>Mesuré à %1 mm</translation>
    </message>
    <message>
        <source>The sideways scan did not find the structure near the zero. Set the zero over its centre, and check the cables and which way the probe is turned.</source>
        <translation>Le scan latéral n&apos;a pas trouvé la structure près de l&apos;origine. Prenez l&apos;origine sur son centre, et vérifiez les câbles et l&apos;orientation de la sonde.</translation>
    </message>
    <message>
        <source>%1 points are left out, in or near forbidden zones.</source>
        <translation>%1 points sont écartés, dans des zones interdites ou près d&apos;elles.</translation>
    </message>
    <message>
        <source>%1 points lie higher than the rest, over or near raised zones.</source>
        <translation>%1 points sont plus hauts que les autres, sur des zones surélevées ou près d&apos;elles.</translation>
    </message>
    <message>
        <source>The table is at the end of its travel.</source>
        <translation>La table est en bout de course.</translation>
    </message>
    <message>
        <source>The touch probe found nothing within %1 mm, and the tip was lifted again. Check its wiring, or start nearer to the board.</source>
        <translation>Le palpeur n&apos;a rien trouvé sur %1 mm, et la pointe a été relevée. Vérifiez son câblage, ou partez plus près de la carte.</translation>
    </message>
    <message>
        <source>%1 dBm at %2 would go past the cap on forward power, by the amplifier&apos;s table. Lower the highest power, or correct the table.</source>
        <translation>%1 dBm à %2 dépasserait le plafond de puissance incidente, d&apos;après le tableau de l&apos;amplificateur. Baissez la puissance maximale, ou corrigez le tableau.</translation>
    </message>
    <message>
        <source>The power meter does not follow: it shows %1 dBm at the probe where %2 dBm is due, at %3. Check the amplifier, the coupler and their tables.</source>
        <translation>Le wattmètre ne suit pas&#xa0;: il indique %1 dBm à la sonde au lieu de %2 dBm, à %3. Vérifiez l&apos;amplificateur, le coupleur et leurs tableaux.</translation>
    </message>
    <message>
        <source>Scan %1</source>
        <translation>Scan %1</translation>
    </message>
    <message>
        <source>Background %1</source>
        <translation>Bruit ambiant %1</translation>
    </message>
    <message>
        <source>Emission %1</source>
        <translation>Émission %1</translation>
    </message>
    <message>
        <source>Immunity %1</source>
        <translation>Immunité %1</translation>
    </message>
    <message>
        <source>The scan &quot;%1&quot; was imported, so it cannot be resumed.</source>
        <translation>Le scan «&#xa0;%1&#xa0;» a été importé, il ne peut donc pas être repris.</translation>
    </message>
    <message>
        <source>No point of the grid lies inside the polygon. Use a smaller step.</source>
        <translation>Aucun point de la grille n&apos;est dans le polygone. Prenez un pas plus petit.</translation>
    </message>
    <message>
        <source>Every point of the area is in a forbidden zone, or too near one for the probe&apos;s holder.</source>
        <translation>Chaque point de la zone est dans une zone interdite, ou trop près pour le porte-sonde.</translation>
    </message>
    <message>
        <source>The scan&apos;s points are no longer those that it was started with.</source>
        <translation>Les points du scan ne sont plus ceux de son départ.</translation>
    </message>
    <message>
        <source>The table&apos;s link dropped, and its controller came back at another position.</source>
        <translation>La liaison de la table a été coupée, et son contrôleur est revenu à une autre position.</translation>
    </message>
    <message>
        <source>The reference point has drifted by more than %1 dB.</source>
        <translation>Le point de référence a dérivé de plus de %1 dB.</translation>
    </message>
    <message>
        <source>That place is in a forbidden zone, or too near one.</source>
        <translation>Cet endroit est dans une zone interdite, ou trop près.</translation>
    </message>
    <message>
        <source>A pre-scan is for an emission job.</source>
        <translation>Un pré-scan est pour une tâche d&apos;émission.</translation>
    </message>
    <message>
        <source>The instrument no longer takes the settings that this scan began with.</source>
        <translation>L&apos;instrument n&apos;accepte plus les réglages du début de ce scan.</translation>
    </message>
    <message>
        <source>The instrument gave exactly the same trace at different places. Check that it sweeps.</source>
        <translation>L&apos;instrument a donné exactement la même trace à des endroits différents. Vérifiez qu&apos;il balaye.</translation>
    </message>
    <message>
        <source>The VNA&apos;s correction is off, so the readings include the cables.</source>
        <translation>La correction du VNA est inactive, les mesures incluent donc les câbles.</translation>
    </message>
    <message>
        <source>The points lie further apart than the resolution bandwidth, so the RMS detector reads narrow peaks too low.</source>
        <translation>Les points sont plus espacés que la bande de résolution, le détecteur RMS lit donc les raies étroites trop bas.</translation>
    </message>
    <message>
        <source>There is no power meter, so the forward power comes from the tables of gain and loss.</source>
        <translation>Il n&apos;y a pas de wattmètre, la puissance incidente vient donc des tableaux de gain et de perte.</translation>
    </message>
    <message>
        <source>The instrument returned an empty, short or invalid trace three times running.</source>
        <translation>L&apos;instrument a renvoyé trois fois de suite une trace vide, courte ou invalide.</translation>
    </message>
    <message>
        <source>The instrument keeps returning its old trace: it does not sweep. Check its trigger.</source>
        <translation>L&apos;instrument renvoie toujours son ancienne trace&#xa0;: il ne balaye pas. Vérifiez son déclenchement.</translation>
    </message>
    <message>
        <source>This firmware cannot hold a move. NearScan moves it in short segments, and Stop takes effect when the one in hand ends.</source>
        <translation>Ce micrologiciel ne sait pas suspendre un déplacement. NearScan avance par courts segments, et l&apos;arrêt agit à la fin du segment en cours.</translation>
    </message>
    <message>
        <source>The %1 cannot turn its RF off. It transmits after Stop too.</source>
        <translation>Le %1 ne peut pas couper sa RF. Il émet aussi après l&apos;arrêt.</translation>
    </message>
    <message>
        <source>the probe</source>
        <translation>la sonde</translation>
    </message>
    <message>
        <source>Next in the series: mount %1, turned by 90°.</source>
        <translation>Suite de la série&#xa0;: montez %1, tournée de 90°.</translation>
    </message>
    <message>
        <source>Next in the series: mount %1, not turned.</source>
        <translation>Suite de la série&#xa0;: montez %1, non tournée.</translation>
    </message>
    <message>
        <source>The three tilt points lie nearly on one line. Take them at three corners of the board.</source>
        <translation>Les trois points d&apos;inclinaison sont presque alignés. Prenez-les à trois coins de la carte.</translation>
    </message>
    <message>
        <source>The tilt points give a slope of %1 %, more than the 5 % that can be right. Check them.</source>
        <translation>Les points d&apos;inclinaison donnent une pente de %1 %, plus que les 5 % plausibles. Vérifiez-les.</translation>
    </message>
    <message>
        <source>Forbidden zones leave no way from x = %1, y = %2 mm to x = %3, y = %4 mm. If the probe stands in one, jog it out.</source>
        <translation>Les zones interdites ne laissent aucun chemin de x = %1, y = %2 mm à x = %3, y = %4 mm. Si la sonde est dans l&apos;une d&apos;elles, sortez-la en manuel.</translation>
    </message>
    <message>
        <source>The path leaves the table&apos;s travel: it needs %1 = %2 mm, and the table reaches from %3 to %4 mm. Check the origin and the area.</source>
        <translation>Le trajet sort de la course de la table&#xa0;: il demande %1 = %2 mm, et la table va de %3 à %4 mm. Vérifiez l&apos;origine et la zone.</translation>
    </message>
    <message>
        <source>The probe may not go to (%1) mm: that is in a forbidden zone, or less than %2 mm above the board or a raised zone.</source>
        <translation>La sonde ne peut pas aller à (%1) mm&#xa0;: c&apos;est dans une zone interdite, ou à moins de %2 mm au-dessus de la carte ou d&apos;une zone surélevée.</translation>
    </message>
    <message>
        <source>The table is locked in an alarm, as it is after power-up or a fault. Home it first.</source>
        <translation>La table est verrouillée en alarme, comme après la mise sous tension ou un défaut. Faites d&apos;abord la prise d&apos;origine.</translation>
    </message>
    <message>
        <source>The table may have lost its position since the scan stopped. Home it, or check that its coordinates are still right and confirm the zero (--zero-confirmed).</source>
        <translation>La table a pu perdre sa position depuis l&apos;arrêt du scan. Faites la prise d&apos;origine, ou vérifiez que ses coordonnées sont justes et confirmez l&apos;origine (--zero-confirmed).</translation>
    </message>
    <message>
        <source>The table&apos;s controller has restarted, and its Z axis is not homed, so the height of the probe is unknown. Set the zero again (--origin), or confirm it (--zero-confirmed).</source>
        <translation>Le contrôleur de la table a redémarré, et son axe Z n&apos;est pas référencé&#xa0;: la hauteur de la sonde est inconnue. Reprenez l&apos;origine (--origin), ou confirmez-la (--zero-confirmed).</translation>
    </message>
    <message>
        <source>The analyser does not confirm the detector. Check it on the instrument.</source>
        <translation>L&apos;analyseur ne confirme pas le détecteur. Vérifiez-le sur l&apos;instrument.</translation>
    </message>
    <message>
        <source>A tinySA is read with its peak detector only.</source>
        <translation>Un tinySA ne se lit qu&apos;avec son détecteur crête.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Points</translation>
    </message>
    <message>
        <source>Resolution bandwidth</source>
        <translation>Bande de résolution</translation>
    </message>
    <message>
        <source>Attenuation</source>
        <translation>Atténuation</translation>
    </message>
    <message>
        <source>The profile of the %1 has no such modulation.</source>
        <translation>Le profil du %1 n&apos;a pas cette modulation.</translation>
    </message>
    <message>
        <source>%1 is outside its range.</source>
        <translation>%1 est hors de sa plage.</translation>
    </message>
    <message>
        <source>it stays at %1 dBm where %2 dBm was asked for. Narrow the range of power.</source>
        <translation>il reste à %1 dBm alors que %2 dBm étaient demandés. Restreignez la plage de puissance.</translation>
    </message>
    <message>
        <source>its RF does not come on. Has its protection tripped?</source>
        <translation>sa RF ne s&apos;active pas. Sa protection s&apos;est-elle déclenchée&#xa0;?</translation>
    </message>
    <message>
        <source>its RF does not go off. Switch it off by hand.</source>
        <translation>sa RF ne se coupe pas. Coupez-la à la main.</translation>
    </message>
    <message>
        <source>%1: the instrument uses %2 where %3 was asked for.</source>
        <translation>%1&#xa0;: l&apos;instrument utilise %2 alors que %3 était demandé.</translation>
    </message>
    <message>
        <source>A NanoVNA has no power setting in dBm. It drives as its own menu says.</source>
        <translation>Un NanoVNA n&apos;a pas de réglage de puissance en dBm. Il émet selon son propre menu.</translation>
    </message>
    <message>
        <source>this is not a regular expression: %1.</source>
        <translation>ce n&apos;est pas une expression régulière&#xa0;: %1.</translation>
    </message>
    <message>
        <source>needs one setting whose value is %1.</source>
        <translation>demande un réglage dont la valeur est %1.</translation>
    </message>
    <message>
        <source>No profile of the kind &quot;%1&quot; knows the instrument &quot;%2&quot;.</source>
        <translation>Aucun profil de type «&#xa0;%1&#xa0;» ne connaît l&apos;instrument «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>There is no profile &quot;%2&quot; of the kind &quot;%1&quot;.</source>
        <translation>Il n&apos;y a pas de profil «&#xa0;%2&#xa0;» de type «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>%1 Name one as its &quot;profile&quot; (%2), or put your own into %3.</source>
        <translation>%1 Indiquez-en un comme &quot;profile&quot; (%2), ou placez le vôtre dans %3.</translation>
    </message>
    <message>
        <source>it reports %1 for %2.</source>
        <translation>il signale %1 pour %2.</translation>
    </message>
    <message>
        <source>The %1 sweeps at most %2 points.</source>
        <translation>Le %1 balaye au plus %2 points.</translation>
    </message>
    <message>
        <source>it cannot sweep this range: it stays at %1.</source>
        <translation>il ne peut pas balayer cette plage&#xa0;: il reste à %1.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Plage</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Puissance</translation>
    </message>
    <message>
        <source>IF bandwidth</source>
        <translation>Bande FI</translation>
    </message>
    <message>
        <source>The %1 has linear sweeps only.</source>
        <translation>Le %1 n&apos;a que des balayages linéaires.</translation>
    </message>
    <message>
        <source>The simulated bench cannot listen on this computer: %1.</source>
        <translation>Le banc simulé ne peut pas écouter sur cet ordinateur&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The simulated bench cannot open a pseudo-terminal.</source>
        <translation>Le banc simulé ne peut pas ouvrir de pseudo-terminal.</translation>
    </message>
    <message>
        <source>The simulator has no &quot;%1&quot;. Use one of: %2.</source>
        <translation>Le simulateur n&apos;a pas de «&#xa0;%1&#xa0;». Prenez l&apos;un de&#xa0;: %2.</translation>
    </message>
    <message>
        <source>There is no simulated VNA &quot;%1&quot;. Use one of: %2.</source>
        <translation>Il n&apos;y a pas de VNA simulé «&#xa0;%1&#xa0;». Prenez l&apos;un de&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 at %2: %3</source>
        <translation>%1 à %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>timed out, with no answer to &quot;%1&quot;. Is it switched on and ready, and is this the right port?</source>
        <translation>délai dépassé, sans réponse à «&#xa0;%1&#xa0;». L&apos;appareil est-il allumé et prêt, et est-ce le bon port&#xa0;?</translation>
    </message>
    <message>
        <source>its reply has no end.</source>
        <translation>sa réponse n&apos;a pas de fin.</translation>
    </message>
    <message>
        <source>%1 needs an &quot;adapter&quot;: the serial port or the socket of its Prologix adapter, such as TCPIP0::192.0.2.7::1234::SOCKET.</source>
        <translation>%1 demande un &quot;adapter&quot;&#xa0;: le port série ou la socket de son adaptateur Prologix, comme TCPIP0::192.0.2.7::1234::SOCKET.</translation>
    </message>
    <message>
        <source>%1: this build of NearScan cannot use that bus. Use a raw socket.</source>
        <translation>%1&#xa0;: cette version de NearScan ne gère pas ce bus. Prenez une socket brute.</translation>
    </message>
    <message>
        <source>no answer in time. Is it switched on, and is the address right?</source>
        <translation>pas de réponse à temps. L&apos;appareil est-il allumé, et l&apos;adresse est-elle la bonne&#xa0;?</translation>
    </message>
    <message>
        <source>it takes no more data.</source>
        <translation>il n&apos;accepte plus de données.</translation>
    </message>
    <message>
        <source>the connection was lost.</source>
        <translation>la connexion a été perdue.</translation>
    </message>
    <message>
        <source>there is no such port. Is it plugged in and switched on?</source>
        <translation>ce port n&apos;existe pas. L&apos;appareil est-il branché et allumé&#xa0;?</translation>
    </message>
    <message>
        <source>permission denied. Join the group &quot;%1&quot; and log in again.</source>
        <translation>accès refusé. Rejoignez le groupe «&#xa0;%1&#xa0;» et reconnectez-vous.</translation>
    </message>
    <message>
        <source>the port cannot be opened (%1). Is another program using it?</source>
        <translation>le port ne peut pas être ouvert (%1). Un autre programme l&apos;utilise-t-il&#xa0;?</translation>
    </message>
    <message>
        <source>cannot connect (%1). Is it switched on, and is the address right?</source>
        <translation>connexion impossible (%1). L&apos;appareil est-il allumé, et l&apos;adresse est-elle la bonne&#xa0;?</translation>
    </message>
    <message>
        <source>timed out</source>
        <translation>délai dépassé</translation>
    </message>
    <message>
        <source>no such USB instrument was found. Is it plugged in and switched on?</source>
        <translation>cet instrument USB est introuvable. Est-il branché et allumé&#xa0;?</translation>
    </message>
    <message>
        <source>%1 cannot be opened (%2). A udev rule can give you access.</source>
        <translation>%1 ne peut pas être ouvert (%2). Une règle udev peut vous en donner l&apos;accès.</translation>
    </message>
    <message>
        <source>%1: NearScan does not speak HiSLIP. Use the instrument&apos;s raw socket, usually TCPIP0::%2::5025::SOCKET.</source>
        <translation>%1&#xa0;: NearScan ne parle pas HiSLIP. Prenez la socket brute de l&apos;instrument, en général TCPIP0::%2::5025::SOCKET.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a VISA address. Examples: TCPIP0::192.0.2.7::5025::SOCKET, ASRL/dev/ttyUSB0::INSTR, GPIB0::16::INSTR.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;est pas une adresse VISA. Exemples&#xa0;: TCPIP0::192.0.2.7::5025::SOCKET, ASRL/dev/ttyUSB0::INSTR, GPIB0::16::INSTR.</translation>
    </message>
    <message>
        <source>cannot connect over VXI-11. Is it switched on, and is the address right?</source>
        <translation>connexion VXI-11 impossible. L&apos;appareil est-il allumé, et l&apos;adresse est-elle la bonne&#xa0;?</translation>
    </message>
    <message>
        <source>Stop (Esc)</source>
        <translation>Arrêt (Échap)</translation>
    </message>
    <message>
        <source>This scan runs these programs: %1</source>
        <translation>Ce scan lance ces programmes&#xa0;: %1</translation>
    </message>
    <message>
        <source>The zero</source>
        <translation>L&apos;origine</translation>
    </message>
    <message>
        <source>The table has been connected all along</source>
        <translation>La table est restée connectée</translation>
    </message>
    <message>
        <source>Home the table, then use the stored zero</source>
        <translation>Faire la prise d&apos;origine, puis garder l&apos;origine enregistrée</translation>
    </message>
    <message>
        <source>I have checked: the stored zero is still right</source>
        <translation>J&apos;ai vérifié&#xa0;: l&apos;origine enregistrée est toujours juste</translation>
    </message>
    <message>
        <source>I set it again, below</source>
        <translation>Je la reprends ci-dessous</translation>
    </message>
    <message>
        <source>Zero at x; y; z</source>
        <translation>Origine à x; y; z</translation>
    </message>
    <message>
        <source>Before the probe moves</source>
        <translation>Avant que la sonde bouge</translation>
    </message>
    <message>
        <source>Another probe has another length. Set the zero again, or check it.</source>
        <translation>Une autre sonde a une autre longueur. Reprenez l&apos;origine, ou vérifiez-la.</translation>
    </message>
    <message>
        <source>Move the table</source>
        <translation>Déplacer la table</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>Il n&apos;y a pas assez de mémoire pour cela.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Example of a calibration</source>
        <translation>Exemple d&apos;étalonnage</translation>
    </message>
    <message>
        <source>Example of an immunity prediction</source>
        <translation>Exemple de prédiction d&apos;immunité</translation>
    </message>
    <message>
        <source>Example of an emission model</source>
        <translation>Exemple de modèle d&apos;émission</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>Seuils</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Boîte</translation>
    </message>
    <message>
        <source>forbidden</source>
        <translation>interdite</translation>
    </message>
    <message>
        <source>the picture is larger than the limit of 100 megapixels.</source>
        <translation>l&apos;image dépasse la limite de 100 mégapixels.</translation>
    </message>
    <message>
        <source>%1 cannot be read as a picture: %2.</source>
        <translation>%1 n&apos;est pas lisible comme image&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 en fonction de %2</translation>
    </message>
    <message>
        <source>%1, structure %2</source>
        <translation>%1, structure %2</translation>
    </message>
    <message>
        <source>Valid from %1.</source>
        <translation>Valide de %1.</translation>
    </message>
    <message>
        <source>It states no uncertainty.</source>
        <translation>Elle n&apos;indique pas d&apos;incertitude.</translation>
    </message>
    <message>
        <source>%1 is known to ± %2 dB at best and ± %3 dB at worst (k = 2).</source>
        <translation>%1 est connu à ± %2 dB au mieux et ± %3 dB au pire (k = 2).</translation>
    </message>
    <message>
        <source>The structures agree within %1 dB.</source>
        <translation>Les structures concordent à %1 dB près.</translation>
    </message>
    <message>
        <source>%1 ± uncertainty</source>
        <translation>%1 ± incertitude</translation>
    </message>
    <message>
        <source>Structure %1</source>
        <translation>Structure %1</translation>
    </message>
    <message>
        <source>Deviation from the fit, dB</source>
        <translation>Écart à l&apos;ajustement, dB</translation>
    </message>
    <message>
        <source>Altitude (mm), at %1</source>
        <translation>Altitude (mm), à %1</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Écarté</translation>
    </message>
    <message>
        <source>After the fit</source>
        <translation>Après l&apos;ajustement</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Mesuré</translation>
    </message>
    <message>
        <source>Dipole law</source>
        <translation>Loi du dipôle</translation>
    </message>
    <message>
        <source>Distance between the probes&apos; centres (mm)</source>
        <translation>Distance entre les centres des sondes (mm)</translation>
    </message>
    <message>
        <source>|S21| at %1, dB</source>
        <translation>|S21| à %1, dB</translation>
    </message>
    <message>
        <source>Field in the board for 1 W, %1</source>
        <translation>Champ dans la carte pour 1 W, %1</translation>
    </message>
    <message>
        <source>Difference, dB</source>
        <translation>Différence, dB</translation>
    </message>
    <message>
        <source>Uncertainty (k = 2), dB</source>
        <translation>Incertitude (k = 2), dB</translation>
    </message>
    <message>
        <source>Phase, °</source>
        <translation>Phase, °</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Remarque</translation>
    </message>
    <message>
        <source>outside the valid range</source>
        <translation>hors de la plage de validité</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>Structure</translation>
    </message>
    <message>
        <source>Altitude, mm</source>
        <translation>Altitude, mm</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>|S21|, dB</source>
        <translation>|S21|, dB</translation>
    </message>
    <message>
        <source>In the fit</source>
        <translation>Dans l&apos;ajustement</translation>
    </message>
    <message>
        <source>Source (k = 2)</source>
        <translation>Source (k = 2)</translation>
    </message>
    <message>
        <source>dB at %1</source>
        <translation>dB à %1</translation>
    </message>
    <message>
        <source>Combined</source>
        <translation>Composée</translation>
    </message>
    <message>
        <source>%1 dBm, IF bandwidth %2</source>
        <translation>%1 dBm, bande FI %2</translation>
    </message>
    <message>
        <source>RBW %1, %2 detector, attenuation %3 dB</source>
        <translation>RBW %1, détecteur %2, atténuation %3 dB</translation>
    </message>
    <message>
        <source>peak</source>
        <translation>crête</translation>
    </message>
    <message>
        <source>RMS</source>
        <translation>RMS</translation>
    </message>
    <message>
        <source>quasi-peak</source>
        <translation>quasi-crête</translation>
    </message>
    <message>
        <source>Forward power</source>
        <translation>Puissance incidente</translation>
    </message>
    <message>
        <source>%1 to %2 dBm, to %3 dB; %4; dwell %5 ms</source>
        <translation>%1 à %2 dBm, à %3 dB près&#xa0;; %4&#xa0;; maintien %5 ms</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Surveillance</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>%1 dwells; worst overshoot %2 dB</source>
        <translation>%1 paliers&#xa0;; pire dépassement %2 dB</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>%1 mm thick, εr %2</source>
        <translation>épaisseur %1 mm, εr %2</translation>
    </message>
    <message>
        <source>Worst on the board</source>
        <translation>Pire cas sur la carte</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>Points measured</source>
        <translation>Points mesurés</translation>
    </message>
    <message>
        <source>Drift, dB</source>
        <translation>Dérive, dB</translation>
    </message>
    <message>
        <source>x, mm</source>
        <translation>x, mm</translation>
    </message>
    <message>
        <source>y, mm</source>
        <translation>y, mm</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>The device passed at the highest power wherever it was tried.</source>
        <translation>L&apos;équipement a tenu à la puissance maximale partout où il a été essayé.</translation>
    </message>
    <message>
        <source>Weakest: %1 at x = %2, y = %3 mm, %4</source>
        <translation>Point le plus faible&#xa0;: %1 à x = %2, y = %3 mm, %4</translation>
    </message>
    <message>
        <source>Peak: %1 at x = %2, y = %3 mm, %4</source>
        <translation>Maximum&#xa0;: %1 à x = %2, y = %3 mm, %4</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Zone</translation>
    </message>
    <message>
        <source>x %1, y %2 mm, in steps of %3 mm</source>
        <translation>x %1, y %2 mm, par pas de %3 mm</translation>
    </message>
    <message>
        <source>Altitude</source>
        <translation>Altitude</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>Fréquences</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, de %2</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>Sonde</translation>
    </message>
    <message>
        <source>%1, as %2</source>
        <translation>%1, en %2</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>These scans cannot be compared as %1 and %2. Choose a unit that both have.</source>
        <translation>Ces scans ne sont pas comparables en %1 et %2. Choisissez une unité commune.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not measured near %2. Choose frequencies that both scans have.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;a pas été mesuré près de %2. Choisissez des fréquences communes aux deux scans.</translation>
    </message>
    <message>
        <source>First less second (dB)</source>
        <translation>Premier moins second (dB)</translation>
    </message>
    <message>
        <source>The probe&apos;s file does not say how it was calibrated.</source>
        <translation>Le fichier de la sonde ne dit pas comment elle a été étalonnée.</translation>
    </message>
    <message>
        <source>Imported from %1.</source>
        <translation>Importée de %1.</translation>
    </message>
    <message>
        <source>The probe faced a calibrated receiver at several distances. h_inj is the height above its tip from which its field falls as that of a dipole, and the moment follows from that field (Boyer 2022). Uncertainties are expanded, k = 2.</source>
        <translation>La sonde a fait face à une sonde de réception étalonnée, à plusieurs distances. h_inj est la hauteur au-dessus de sa pointe à partir de laquelle son champ décroît comme celui d&apos;un dipôle, et le moment découle de ce champ (Boyer 2022). Les incertitudes sont élargies, k = 2.</translation>
    </message>
    <message>
        <source>S21 was measured at several altitudes above a structure whose field is computed. h_eff is the height above the tip at which the performance factor (PF, probe voltage over field) varies least with altitude (Boyer 2021). Uncertainties are expanded, k = 2.</source>
        <translation>S21 a été mesuré à plusieurs altitudes au-dessus d&apos;une structure dont le champ est calculé. h_eff est la hauteur au-dessus de la pointe à laquelle le facteur de performance (PF, tension de la sonde sur champ) varie le moins avec l&apos;altitude (Boyer 2021). Les incertitudes sont élargies, k = 2.</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Opérateur</translation>
    </message>
    <message>
        <source>Date of issue</source>
        <translation>Date d&apos;émission</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Loop&apos;s diameter</source>
        <translation>Diamètre de la boucle</translation>
    </message>
    <message>
        <source>Calibrated on</source>
        <translation>Étalonnée le</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>layered-medium model</source>
        <translation>modèle multicouche</translation>
    </message>
    <message>
        <source>closed forms</source>
        <translation>formules analytiques</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>Instruments</translation>
    </message>
    <message>
        <source>Not recorded: the sweeps came from files.</source>
        <translation>Non relevés&#xa0;: les balayages venaient de fichiers.</translation>
    </message>
    <message>
        <source>%1 against frequency; grey is outside the valid range</source>
        <translation>%1 en fonction de la fréquence&#xa0;; le gris est hors de la plage de validité</translation>
    </message>
    <message>
        <source>%1 against altitude, before and after the fit</source>
        <translation>%1 en fonction de l&apos;altitude, avant et après l&apos;ajustement</translation>
    </message>
    <message>
        <source>The dipole law</source>
        <translation>La loi du dipôle</translation>
    </message>
    <message>
        <source>Spread between the structures</source>
        <translation>Dispersion entre les structures</translation>
    </message>
    <message>
        <source>Calibration table</source>
        <translation>Tableau d&apos;étalonnage</translation>
    </message>
    <message>
        <source>Uncertainty budget</source>
        <translation>Bilan d&apos;incertitude</translation>
    </message>
    <message>
        <source>Sweeps, at %1</source>
        <translation>Balayages, à %1</translation>
    </message>
    <message>
        <source>Probe calibration certificate</source>
        <translation>Certificat d&apos;étalonnage de sonde</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Near-field scan report</source>
        <translation>Rapport de scan en champ proche</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Équipement</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Remarques</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Résumé</translation>
    </message>
    <message>
        <source>The project holds no scan.</source>
        <translation>Le projet ne contient aucun scan.</translation>
    </message>
    <message>
        <source>Calibration of the probe &quot;%1&quot;</source>
        <translation>Étalonnage de la sonde «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>, at an altitude of %1 mm</source>
        <translation>, à une altitude de %1 mm</translation>
    </message>
    <message>
        <source>; grey cells passed at the highest power</source>
        <translation>&#xa0;; les cellules grises ont tenu à la puissance maximale</translation>
    </message>
    <message>
        <source>Map, %1</source>
        <translation>Cartographie, %1</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N°</translation>
    </message>
    <message>
        <source>Hot spots</source>
        <translation>Points chauds</translation>
    </message>
    <message>
        <source>Spot %1</source>
        <translation>Point %1</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Spectres</translation>
    </message>
    <message>
        <source>Drift of the reference point</source>
        <translation>Dérive du point de référence</translation>
    </message>
    <message>
        <source>Comparison of &quot;%1&quot; (first) and &quot;%2&quot; (second)</source>
        <translation>Comparaison de «&#xa0;%1&#xa0;» (premier) et «&#xa0;%2&#xa0;» (second)</translation>
    </message>
    <message>
        <source>Difference, %1</source>
        <translation>Différence, %1</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 sur %2</translation>
    </message>
    <message>
        <source>SIMULATED DATA, NOT A MEASUREMENT</source>
        <translation>DONNÉES SIMULÉES, PAS UNE MESURE</translation>
    </message>
    <message>
        <source>worst of %1</source>
        <translation>pire cas de %1</translation>
    </message>
    <message>
        <source>Phase (°)</source>
        <translation>Phase (°)</translation>
    </message>
    <message>
        <source>%1, simulated</source>
        <translation>%1, simulé</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Colonne %1</translation>
    </message>
    <message>
        <source>It is a matrix, with x along the top and y down the side</source>
        <translation>C&apos;est une matrice, avec x en haut et y sur le côté</translation>
    </message>
    <message>
        <source>Say what each column is, with its unit. A dash skips it.</source>
        <translation>Dites ce qu&apos;est chaque colonne, avec son unité. Un tiret l&apos;ignore.</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importer %1</translation>
    </message>
    <message>
        <source>Name a column of positions, or one of frequencies.</source>
        <translation>Nommez une colonne de positions, ou une de fréquences.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Touchstone, of one point</source>
        <translation>Touchstone, d&apos;un point</translation>
    </message>
    <message>
        <source>IEC .nfs, with the picture</source>
        <translation>CEI .nfs, avec l&apos;image</translation>
    </message>
    <message>
        <source>Ansys .nfd, of one frequency</source>
        <translation>Ansys .nfd, d&apos;une fréquence</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Séparateur</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Virgule</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Point-virgule</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulation</translation>
    </message>
    <message>
        <source>Point x; y</source>
        <translation>Point x; y</translation>
    </message>
    <message>
        <source>Export the scan</source>
        <translation>Exporter le scan</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Enregistré sous %1</translation>
    </message>
    <message>
        <source>Tutorial</source>
        <translation>Tutoriel</translation>
    </message>
    <message>
        <source>Benches</source>
        <translation>Bancs</translation>
    </message>
    <message>
        <source>Calibrating</source>
        <translation>Étalonner</translation>
    </message>
    <message>
        <source>Scanning</source>
        <translation>Scanner</translation>
    </message>
    <message>
        <source>Predicting</source>
        <translation>Prédire</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Commandes</translation>
    </message>
    <message>
        <source>Formats</source>
        <translation>Formats</translation>
    </message>
    <message>
        <source>Adding an instrument</source>
        <translation>Ajouter un instrument</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Méthodes</translation>
    </message>
    <message>
        <source>Accuracy and speed</source>
        <translation>Exactitude et vitesse</translation>
    </message>
    <message>
        <source>Architecture</source>
        <translation>Architecture</translation>
    </message>
    <message>
        <source>Manual, in English</source>
        <translation>Manuel, en anglais</translation>
    </message>
    <message>
        <source>Certificate…</source>
        <translation>Certificat…</translation>
    </message>
    <message>
        <source>Add to the probe library</source>
        <translation>Ajouter à la bibliothèque de sondes</translation>
    </message>
    <message>
        <source>The file states no unit of frequency.</source>
        <translation>Le fichier n&apos;indique pas d&apos;unité de fréquence.</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Import…</translation>
    </message>
    <message>
        <source>Those names did not make one value for each point.</source>
        <translation>Ces noms ne donnaient pas une valeur par point.</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Ouverture…</translation>
    </message>
    <message>
        <source>The result</source>
        <translation>Le résultat</translation>
    </message>
    <message>
        <source>Keep it, and it appears in the project and in its report.</source>
        <translation>Gardez-le, et il apparaît dans le projet et dans son rapport.</translation>
    </message>
    <message>
        <source>Keep with a probe…</source>
        <translation>Garder avec une sonde…</translation>
    </message>
    <message>
        <source>Keep the characterisation with a probe</source>
        <translation>Garder la caractérisation avec une sonde</translation>
    </message>
    <message>
        <source>Trace above its ground</source>
        <translation>Piste au-dessus de sa masse</translation>
    </message>
    <message>
        <source>Keep the result</source>
        <translation>Garder le résultat</translation>
    </message>
    <message>
        <source>Tables (*.csv *.txt *.dat)</source>
        <translation>Tableaux (*.csv *.txt *.dat)</translation>
    </message>
    <message>
        <source>dB, or a table&apos;s file</source>
        <translation>dB, ou le fichier d&apos;un tableau</translation>
    </message>
    <message>
        <source>the table as it is</source>
        <translation>le tableau tel quel</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Connexion…</translation>
    </message>
    <message>
        <source>Testing a connection</source>
        <translation>Test d&apos;une connexion</translation>
    </message>
    <message>
        <source>Test the connection</source>
        <translation>Tester la connexion</translation>
    </message>
    <message>
        <source>%1 answers, and is driven as &quot;%2&quot;.</source>
        <translation>%1 répond, et est piloté comme «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>The table</source>
        <translation>La table</translation>
    </message>
    <message>
        <source>GRBL 1.1, grblHAL, FluidNC or Marlin. Testing moves nothing.</source>
        <translation>GRBL 1.1, grblHAL, FluidNC ou Marlin. Le test ne déplace rien.</translation>
    </message>
    <message>
        <source>%1 answers, and stands at %2 mm.</source>
        <translation>%1 répond, et se trouve à %2 mm.</translation>
    </message>
    <message>
        <source>pick a serial port, or type a VISA name</source>
        <translation>choisissez un port série, ou tapez un nom VISA</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Settling</source>
        <translation>Stabilisation</translation>
    </message>
    <message>
        <source>Z homes</source>
        <translation>Origine de Z</translation>
    </message>
    <message>
        <source>As usual for this firmware</source>
        <translation>Comme d&apos;habitude pour ce micrologiciel</translation>
    </message>
    <message>
        <source>Upward: it is safe to home</source>
        <translation>Vers le haut&#xa0;: sans danger</translation>
    </message>
    <message>
        <source>Downward or not at all: never home it</source>
        <translation>Vers le bas ou aucune&#xa0;: ne jamais la prendre</translation>
    </message>
    <message>
        <source>Travel in %1, from; to</source>
        <translation>Course en %1, de; à</translation>
    </message>
    <message>
        <source>as the controller says</source>
        <translation>selon le contrôleur</translation>
    </message>
    <message>
        <source>What the table carries</source>
        <translation>Ce que porte la table</translation>
    </message>
    <message>
        <source>Every path keeps the tip and its holder clear of the board&apos;s zones.</source>
        <translation>Chaque trajet tient la pointe et son support à l&apos;écart des zones de la carte.</translation>
    </message>
    <message>
        <source>Radius of the tip</source>
        <translation>Rayon de la pointe</translation>
    </message>
    <message>
        <source>Radius of the holder</source>
        <translation>Rayon du support</translation>
    </message>
    <message>
        <source>Holder above the tip</source>
        <translation>Support au-dessus de la pointe</translation>
    </message>
    <message>
        <source>Clearance on long moves</source>
        <translation>Garde sur les longs trajets</translation>
    </message>
    <message>
        <source>Lowest altitude allowed</source>
        <translation>Altitude minimale permise</translation>
    </message>
    <message>
        <source>The VNA</source>
        <translation>Le VNA</translation>
    </message>
    <message>
        <source>For calibrating and for coupling scans. Connecting changes nothing on it.</source>
        <translation>Pour l&apos;étalonnage et les scans de couplage. La connexion n&apos;y change rien.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>The spectrum analyser</source>
        <translation>L&apos;analyseur de spectre</translation>
    </message>
    <message>
        <source>For emission scans.</source>
        <translation>Pour les scans d&apos;émission.</translation>
    </message>
    <message>
        <source>Preamplifier&apos;s gain</source>
        <translation>Gain du préamplificateur</translation>
    </message>
    <message>
        <source>Cable&apos;s loss</source>
        <translation>Perte du câble</translation>
    </message>
    <message>
        <source>The generator</source>
        <translation>Le générateur</translation>
    </message>
    <message>
        <source>For immunity scans: generator, amplifier, the meter&apos;s coupler, cable, probe.</source>
        <translation>Pour les scans d&apos;immunité&#xa0;: générateur, amplificateur, coupleur du wattmètre, câble, sonde.</translation>
    </message>
    <message>
        <source>Amplifier&apos;s gain</source>
        <translation>Gain de l&apos;amplificateur</translation>
    </message>
    <message>
        <source>Cap after the amplifier</source>
        <translation>Plafond après l&apos;amplificateur</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sans limite</translation>
    </message>
    <message>
        <source>Coupling factor</source>
        <translation>Facteur de couplage</translation>
    </message>
    <message>
        <source>The bench and the sweep</source>
        <translation>Le banc et le balayage</translation>
    </message>
    <message>
        <source>Calibrate the VNA at the ends of its cables first. NearScan checks that its correction is on.</source>
        <translation>Étalonnez d&apos;abord le VNA au bout de ses câbles. NearScan vérifie que sa correction est active.</translation>
    </message>
    <message>
        <source>Altitudes</source>
        <translation>Altitudes</translation>
    </message>
    <message>
        <source>Find the structure&apos;s centre by a short sideways scan</source>
        <translation>Trouver le centre de la structure par un court scan latéral</translation>
    </message>
    <message>
        <source>Go on even if the VNA&apos;s correction is off</source>
        <translation>Continuer même si la correction du VNA est inactive</translation>
    </message>
    <message>
        <source>The zero of altitude</source>
        <translation>Le zéro d&apos;altitude</translation>
    </message>
    <message>
        <source>Bring the tip over the middle of the structure. Lower it in small steps until it just pinches a slip of paper, take the paper out, and go down by its thickness. An error here goes straight into the fitted height.</source>
        <translation>Amenez la pointe au-dessus du milieu de la structure. Descendez par petits pas jusqu&apos;à pincer tout juste un papier, retirez-le, et descendez de son épaisseur. Une erreur ici passe tout droit dans la hauteur ajustée.</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Mesurer</translation>
    </message>
    <message>
        <source>Structure %1 at x; y; z</source>
        <translation>Structure %1 à x; y; z</translation>
    </message>
    <message>
        <source>Next, the table moves by itself between %1 and %2 mm above each structure, and the VNA transmits %3 dBm from %4. It takes about %5.</source>
        <translation>Ensuite, la table se déplace seule entre %1 et %2 mm au-dessus de chaque structure, et le VNA émet %3 dBm de %4. Cela prend environ %5.</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>From the highest altitude down. The fit appears after three, and follows each new one.</source>
        <translation>De la plus haute altitude vers le bas. L&apos;ajustement apparaît après trois, et suit chaque nouvelle.</translation>
    </message>
    <message>
        <source>Go back to try again.</source>
        <translation>Revenez en arrière pour réessayer.</translation>
    </message>
    <message>
        <source>The fit</source>
        <translation>L&apos;ajustement</translation>
    </message>
    <message>
        <source>At the right height the factor is the same at every altitude. Under Sweeps you can overrule what was left out.</source>
        <translation>À la bonne hauteur, le facteur est le même à chaque altitude. Sous Balayages, vous pouvez revenir sur ce qui a été écarté.</translation>
    </message>
    <message>
        <source>Try another height</source>
        <translation>Essayer une autre hauteur</translation>
    </message>
    <message>
        <source>Tolerances…</source>
        <translation>Tolérances…</translation>
    </message>
    <message>
        <source>as fitted</source>
        <translation>telle qu&apos;ajustée</translation>
    </message>
    <message>
        <source>%1 mm; the fitted one is saved</source>
        <translation>%1 mm&#xa0;; c&apos;est l&apos;ajustée qui est enregistrée</translation>
    </message>
    <message>
        <source>Width or diameter</source>
        <translation>Largeur ou diamètre</translation>
    </message>
    <message>
        <source>Height above ground</source>
        <translation>Hauteur sur la masse</translation>
    </message>
    <message>
        <source>Keep the points that are in the noise</source>
        <translation>Garder les points qui sont dans le bruit</translation>
    </message>
    <message>
        <source>Tolerances (k = 2)</source>
        <translation>Tolérances (k = 2)</translation>
    </message>
    <message>
        <source>Save the probe</source>
        <translation>Enregistrer la sonde</translation>
    </message>
    <message>
        <source>It goes into your probe library, beside its earlier calibrations, where the scan wizard finds it.</source>
        <translation>Elle va dans votre bibliothèque de sondes, à côté de ses étalonnages précédents, où l&apos;assistant de scan la trouve.</translation>
    </message>
    <message>
        <source>Also as a file</source>
        <translation>Aussi dans un fichier</translation>
    </message>
    <message>
        <source>Probes (*.json)</source>
        <translation>Sondes (*.json)</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>facultatif</translation>
    </message>
    <message>
        <source>The probe</source>
        <translation>La sonde</translation>
    </message>
    <message>
        <source>z is up, and x runs along the trace. A loop that stands in the plane of the trace measures Hy; a tip that points down, Ez.</source>
        <translation>z est vers le haut, et x suit la piste. Une boucle dressée dans le plan de la piste mesure Hy&#xa0;; une pointe vers le bas, Ez.</translation>
    </message>
    <message>
        <source>It is used to</source>
        <translation>Elle sert à</translation>
    </message>
    <message>
        <source>Measure fields (a receiver)</source>
        <translation>Mesurer des champs (réception)</translation>
    </message>
    <message>
        <source>Inject fields (an injector)</source>
        <translation>Injecter des champs (injection)</translation>
    </message>
    <message>
        <source>The structure</source>
        <translation>La structure</translation>
    </message>
    <message>
        <source>What the probe is held over. With two or more, their agreement shows how far to trust the result.</source>
        <translation>Ce au-dessus de quoi la sonde est tenue. À partir de deux, leur accord montre à quel point se fier au résultat.</translation>
    </message>
    <message>
        <source>Add a structure</source>
        <translation>Ajouter une structure</translation>
    </message>
    <message>
        <source>The most exact: layered for a microstrip</source>
        <translation>Le plus exact&#xa0;: multicouche pour un microruban</translation>
    </message>
    <message>
        <source>The closed forms of Boyer 2021</source>
        <translation>Les formules analytiques de Boyer 2021</translation>
    </message>
    <message>
        <source>The receiver</source>
        <translation>La sonde de réception</translation>
    </message>
    <message>
        <source>The injector faces a calibrated probe of the same field, tip to tip. The altitude is the gap between the tips.</source>
        <translation>La sonde d&apos;injection fait face à une sonde étalonnée du même champ, pointe contre pointe. L&apos;altitude est l&apos;écart entre les pointes.</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Sonde de réception</translation>
    </message>
    <message>
        <source>The sweeps</source>
        <translation>Les balayages</translation>
    </message>
    <message>
        <source>The fit needs S21 at three or more altitudes. Five or more, from 1 to 10 mm, work best.</source>
        <translation>L&apos;ajustement demande S21 à au moins trois altitudes. Cinq ou plus, de 1 à 10 mm, conviennent le mieux.</translation>
    </message>
    <message>
        <source>Measure them now, on a bench or on the simulated one</source>
        <translation>Les mesurer maintenant, sur un banc réel ou simulé</translation>
    </message>
    <message>
        <source>I have them as Touchstone files</source>
        <translation>Je les ai en fichiers Touchstone</translation>
    </message>
    <message>
        <source>The files</source>
        <translation>Les fichiers</translation>
    </message>
    <message>
        <source>Drop the Touchstone files here, all together. Check the altitudes, which are guessed from their names.</source>
        <translation>Déposez ici les fichiers Touchstone, tous ensemble. Vérifiez les altitudes, devinées d&apos;après leurs noms.</translation>
    </message>
    <message>
        <source>Structure no.</source>
        <translation>Structure n°</translation>
    </message>
    <message>
        <source>New files belong to</source>
        <translation>Les nouveaux fichiers vont à</translation>
    </message>
    <message>
        <source>Touchstone (*.s2p *.ts)</source>
        <translation>Touchstone (*.s2p *.ts)</translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation>Ajouter des fichiers…</translation>
    </message>
    <message>
        <source>Remove the selected</source>
        <translation>Retirer la sélection</translation>
    </message>
    <message>
        <source>%1 needs an altitude from 0 to 200 mm, and the number of its structure.</source>
        <translation>%1 demande une altitude de 0 à 200 mm, et le numéro de sa structure.</translation>
    </message>
    <message>
        <source>The device&apos;s scans</source>
        <translation>Les scans de l&apos;équipement</translation>
    </message>
    <message>
        <source>They need phase, and an even grid that reaches well beyond the device.</source>
        <translation>Il leur faut la phase, et une grille régulière qui déborde largement de l&apos;équipement.</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Characterise the probe over two known sources, and compensate</source>
        <translation>Caractériser la sonde sur deux sources connues, et compenser</translation>
    </message>
    <message>
        <source>Compensate with a probe that has been characterised</source>
        <translation>Compenser avec une sonde déjà caractérisée</translation>
    </message>
    <message>
        <source>Only move a field, or derive its normal component</source>
        <translation>Seulement déplacer un champ, ou déduire sa composante normale</translation>
    </message>
    <message>
        <source>Probe at 0°, or the x component</source>
        <translation>Sonde à 0°, ou composante x</translation>
    </message>
    <message>
        <source>Probe at 90°, or the y component</source>
        <translation>Sonde à 90°, ou composante y</translation>
    </message>
    <message>
        <source>Move the result up by</source>
        <translation>Monter le résultat de</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Régularisation</translation>
    </message>
    <message>
        <source>from the noise</source>
        <translation>d&apos;après le bruit</translation>
    </message>
    <message>
        <source>The two known sources</source>
        <translation>Les deux sources connues</translation>
    </message>
    <message>
        <source>Scan each at the device&apos;s step and altitude. The same line, turned by 90°, makes a good second source.</source>
        <translation>Scannez chacune au pas et à l&apos;altitude de l&apos;équipement. La même ligne, tournée de 90°, fait une bonne seconde source.</translation>
    </message>
    <message>
        <source>Source %1</source>
        <translation>Source %1</translation>
    </message>
    <message>
        <source>Probe at 0°</source>
        <translation>Sonde à 0°</translation>
    </message>
    <message>
        <source>Probe at 90°</source>
        <translation>Sonde à 90°</translation>
    </message>
    <message>
        <source>Its true field</source>
        <translation>Son champ vrai</translation>
    </message>
    <message>
        <source>Computed from a structure</source>
        <translation>Calculé d&apos;après une structure</translation>
    </message>
    <message>
        <source>Turned about the zero by</source>
        <translation>Tournée autour de l&apos;origine de</translation>
    </message>
    <message>
        <source>The probe senses</source>
        <translation>La sonde capte</translation>
    </message>
    <message>
        <source>At a height of</source>
        <translation>À une hauteur de</translation>
    </message>
    <message>
        <source>Dimensions…</source>
        <translation>Dimensions…</translation>
    </message>
    <message>
        <source>Give the structure&apos;s dimensions, or choose its true field.</source>
        <translation>Donnez les dimensions de la structure, ou choisissez son champ vrai.</translation>
    </message>
    <message>
        <source>The measured field</source>
        <translation>Le champ mesuré</translation>
    </message>
    <message>
        <source>Take a scan for each component, or one file with all of them: on five faces or a plane, with phase; E and H, or H alone.</source>
        <translation>Prenez un scan par composante, ou un fichier qui les a toutes&#xa0;: sur cinq faces ou un plan, avec la phase&#xa0;; E et H, ou H seul.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Ground plane at z</source>
        <translation>Plan de masse à z</translation>
    </message>
    <message>
        <source>none: free space</source>
        <translation>aucun&#xa0;: espace libre</translation>
    </message>
    <message>
        <source>all</source>
        <translation>toutes</translation>
    </message>
    <message>
        <source>Choose a scan or a file.</source>
        <translation>Choisissez un scan ou un fichier.</translation>
    </message>
    <message>
        <source>The box of dipoles</source>
        <translation>La boîte de dipôles</translation>
    </message>
    <message>
        <source>It must enclose every source, and lie inside the measured faces. With equal ends in z it is one plane.</source>
        <translation>Elle doit englober toutes les sources, et tenir à l&apos;intérieur des faces mesurées. Avec des bornes égales en z, c&apos;est un seul plan.</translation>
    </message>
    <message>
        <source>x from; to</source>
        <translation>x de; à</translation>
    </message>
    <message>
        <source>y from; to</source>
        <translation>y de; à</translation>
    </message>
    <message>
        <source>z from; to</source>
        <translation>z de; à</translation>
    </message>
    <message>
        <source>Dipoles along x; y; z</source>
        <translation>Dipôles selon x; y; z</translation>
    </message>
    <message>
        <source>What to predict</source>
        <translation>Que prédire</translation>
    </message>
    <message>
        <source>The far field is always given. All of this is optional.</source>
        <translation>Le champ lointain est toujours donné. Tout ceci est facultatif.</translation>
    </message>
    <message>
        <source>Or a table of limits</source>
        <translation>Ou un tableau de limites</translation>
    </message>
    <message>
        <source>frequency and dBµV/m</source>
        <translation>fréquence et dBµV/m</translation>
    </message>
    <message>
        <source>Valid at</source>
        <translation>Valable à</translation>
    </message>
    <message>
        <source>Field on the plane z</source>
        <translation>Champ dans le plan z</translation>
    </message>
    <message>
        <source>Field at points</source>
        <translation>Champ en des points</translation>
    </message>
    <message>
        <source>a file with x_mm, y_mm and z_mm</source>
        <translation>un fichier avec x_mm, y_mm et z_mm</translation>
    </message>
    <message>
        <source>Coupling to a wire over the ground</source>
        <translation>Couplage à un fil sur le plan de masse</translation>
    </message>
    <message>
        <source>From x; y</source>
        <translation>De x; y</translation>
    </message>
    <message>
        <source>To x; y</source>
        <translation>À x; y</translation>
    </message>
    <message>
        <source>Its height</source>
        <translation>Sa hauteur</translation>
    </message>
    <message>
        <source>Its diameter</source>
        <translation>Son diamètre</translation>
    </message>
    <message>
        <source>Load at end %1</source>
        <translation>Charge à l&apos;extrémité %1</translation>
    </message>
    <message>
        <source>open</source>
        <translation>ouvert</translation>
    </message>
    <message>
        <source>Move it away by up to</source>
        <translation>L&apos;éloigner jusqu&apos;à</translation>
    </message>
    <message>
        <source>The scans</source>
        <translation>Les scans</translation>
    </message>
    <message>
        <source>Take an Ez scan, and an H scan with its dipole across the trace. Magnitudes or thresholds will do.</source>
        <translation>Prenez un scan Ez, et un scan H dont le dipôle est en travers de la piste. Des modules ou des seuils suffisent.</translation>
    </message>
    <message>
        <source>Ez scan</source>
        <translation>Scan Ez</translation>
    </message>
    <message>
        <source>Hy scan, for a trace along x</source>
        <translation>Scan Hy, pour une piste selon x</translation>
    </message>
    <message>
        <source>Hx scan, for a trace along y</source>
        <translation>Scan Hx, pour une piste selon y</translation>
    </message>
    <message>
        <source>The trace</source>
        <translation>La piste</translation>
    </message>
    <message>
        <source>Drag along it on the map, from one end to the other, or type its ends.</source>
        <translation>Suivez-la à la souris sur la cartographie, d&apos;un bout à l&apos;autre, ou tapez ses extrémités.</translation>
    </message>
    <message>
        <source>Its width</source>
        <translation>Sa largeur</translation>
    </message>
    <message>
        <source>The field</source>
        <translation>Le champ</translation>
    </message>
    <message>
        <source>From thresholds it is the test level; otherwise the field for which the voltage is given.</source>
        <translation>Avec des seuils, c&apos;est le niveau d&apos;essai&#xa0;; sinon, le champ pour lequel la tension est donnée.</translation>
    </message>
    <message>
        <source>Another</source>
        <translation>Autre</translation>
    </message>
    <message>
        <source>Or a table of test levels</source>
        <translation>Ou un tableau de niveaux d&apos;essai</translation>
    </message>
    <message>
        <source>frequency and V/m; optional</source>
        <translation>fréquence et V/m&#xa0;; facultatif</translation>
    </message>
    <message>
        <source>S21 in a GTEM or TEM cell</source>
        <translation>S21 en cellule GTEM ou TEM</translation>
    </message>
    <message>
        <source>to lay over the estimate; optional</source>
        <translation>à superposer à l&apos;estimation&#xa0;; facultatif</translation>
    </message>
    <message>
        <source>Height of its septum</source>
        <translation>Hauteur de son septum</translation>
    </message>
    <message>
        <source>What if: add Taylor&apos;s model of this trace with these loads</source>
        <translation>Et si&#xa0;: ajouter le modèle de Taylor de cette piste avec ces charges</translation>
    </message>
    <message>
        <source>At the terminal; far end</source>
        <translation>À la borne; à l&apos;autre bout</translation>
    </message>
    <message>
        <source>In parallel with them</source>
        <translation>En parallèle</translation>
    </message>
    <message>
        <source>Take three to six VNA scans with injectors, on one grid. Ez, Hx and Hy will do.</source>
        <translation>Prenez trois à six scans au VNA avec des sondes d&apos;injection, sur une même grille. Ez, Hx et Hy suffisent.</translation>
    </message>
    <message>
        <source>%1 scan</source>
        <translation>Scan %1</translation>
    </message>
    <message>
        <source>I have measured maps of the probes&apos; fields</source>
        <translation>J&apos;ai des cartographies mesurées du champ des sondes</translation>
    </message>
    <message>
        <source>Field of the %1 probe</source>
        <translation>Champ de la sonde %1</translation>
    </message>
    <message>
        <source>that of a dipole</source>
        <translation>celui d&apos;un dipôle</translation>
    </message>
    <message>
        <source>Choose at least three scans.</source>
        <translation>Choisissez au moins trois scans.</translation>
    </message>
    <message>
        <source>What disturbs the board</source>
        <translation>Ce qui perturbe la carte</translation>
    </message>
    <message>
        <source>Plane waves from all directions are always tried. All of this is optional.</source>
        <translation>Les ondes planes de toutes directions sont toujours essayées. Tout ceci est facultatif.</translation>
    </message>
    <message>
        <source>One wave: θ; φ; ψ</source>
        <translation>Une onde&#xa0;: θ; φ; ψ</translation>
    </message>
    <message>
        <source>A dipole, such as an antenna or a converter</source>
        <translation>Un dipôle, tel qu&apos;une antenne ou un convertisseur</translation>
    </message>
    <message>
        <source>Its height above the trace</source>
        <translation>Sa hauteur sur la piste</translation>
    </message>
    <message>
        <source>Its moment</source>
        <translation>Son moment</translation>
    </message>
    <message>
        <source>A field from a file</source>
        <translation>Un champ lu dans un fichier</translation>
    </message>
    <message>
        <source>Ez, Hx and Hy at the bare board</source>
        <translation>Ez, Hx et Hy sur la carte nue</translation>
    </message>
    <message>
        <source>Where to measure</source>
        <translation>Où mesurer</translation>
    </message>
    <message>
        <source>Type the area, draw it, or teach its corners by jogging. Mark tall parts as raised zones, and what the probe must avoid as forbidden.</source>
        <translation>Tapez la zone, dessinez-la, ou apprenez ses coins en manuel. Marquez les composants hauts comme zones surélevées, et ce que la sonde doit éviter comme interdit.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>Five faces of a box round the device</source>
        <translation>Cinq faces d&apos;une boîte autour de l&apos;objet</translation>
    </message>
    <message>
        <source>Give the lowest and the highest altitude, and mark the device as a raised zone. For a source model, add the probe&apos;s turn by 90° and a z probe on the first page; NearScan asks for each in turn.</source>
        <translation>Donnez l&apos;altitude la plus basse et la plus haute, et marquez l&apos;équipement comme zone surélevée. Pour un modèle de source, ajoutez à la première page la rotation de 90° et une sonde z&#xa0;; NearScan les demande tour à tour.</translation>
    </message>
    <message>
        <source>Adaptive: measure where it matters</source>
        <translation>Adaptatif&#xa0;: mesurer là où il faut</translation>
    </message>
    <message>
        <source>Share of the grid</source>
        <translation>Part de la grille</translation>
    </message>
    <message>
        <source>Drift point x; y</source>
        <translation>Point de dérive x; y</translation>
    </message>
    <message>
        <source>Again after</source>
        <translation>À nouveau après</translation>
    </message>
    <message>
        <source>points</source>
        <translation>points</translation>
    </message>
    <message>
        <source>Teach corners by jogging…</source>
        <translation>Apprendre les coins en manuel…</translation>
    </message>
    <message>
        <source>Teach corners</source>
        <translation>Apprendre les coins</translation>
    </message>
    <message>
        <source>Jog to each corner of what the mouse would draw. Two make a rectangle or a zone.</source>
        <translation>Allez à chaque coin de ce que la souris dessinerait. Deux font un rectangle ou une zone.</translation>
    </message>
    <message>
        <source>The tip is over a corner</source>
        <translation>La pointe est sur un coin</translation>
    </message>
    <message>
        <source>The sweep</source>
        <translation>Le balayage</translation>
    </message>
    <message>
        <source>Port 1 and port 2 go to the probe and to the board&apos;s terminal. The VNA is put back as it was afterwards.</source>
        <translation>Les ports 1 et 2 vont à la sonde et à la borne de la carte. Le VNA est ensuite remis dans son état.</translation>
    </message>
    <message>
        <source>The analyser</source>
        <translation>L&apos;analyseur</translation>
    </message>
    <message>
        <source>A pre-scan holds the maximum over a few places, and proposes the frequencies that are worth mapping.</source>
        <translation>Un pré-scan garde le maximum sur quelques endroits, et propose les fréquences qui méritent une cartographie.</translation>
    </message>
    <message>
        <source>Detector</source>
        <translation>Détecteur</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Crête</translation>
    </message>
    <message>
        <source>Quasi-peak</source>
        <translation>Quasi-crête</translation>
    </message>
    <message>
        <source>Keep only</source>
        <translation>Ne garder que</translation>
    </message>
    <message>
        <source>all frequencies</source>
        <translation>toutes les fréquences</translation>
    </message>
    <message>
        <source>A background scan: the device is switched off</source>
        <translation>Scan du bruit ambiant&#xa0;: l&apos;équipement est éteint</translation>
    </message>
    <message>
        <source>Pre-scan…</source>
        <translation>Pré-scan…</translation>
    </message>
    <message>
        <source>Pre-scan</source>
        <translation>Pré-scan</translation>
    </message>
    <message>
        <source>The probe will now go down to the scan&apos;s altitude. Have you checked the zero for this board and this probe?</source>
        <translation>La sonde va descendre à l&apos;altitude du scan. Avez-vous vérifié l&apos;origine pour cette carte et cette sonde&#xa0;?</translation>
    </message>
    <message>
        <source>Proposed</source>
        <translation>Proposées</translation>
    </message>
    <message>
        <source>Max hold</source>
        <translation>Max hold</translation>
    </message>
    <message>
        <source>Frequencies and power</source>
        <translation>Fréquences et puissance</translation>
    </message>
    <message>
        <source>Powers are forward power at the probe, at the modulation&apos;s peak. Each search starts below what its neighbours suggest.</source>
        <translation>Les puissances sont incidentes à la sonde, à la crête de la modulation. Chaque recherche part sous ce que suggèrent les points voisins.</translation>
    </message>
    <message>
        <source>In linear steps</source>
        <translation>Par pas linéaires</translation>
    </message>
    <message>
        <source>In logarithmic steps</source>
        <translation>Par pas logarithmiques</translation>
    </message>
    <message>
        <source>In percentage steps</source>
        <translation>Par pas en pourcentage</translation>
    </message>
    <message>
        <source>As listed</source>
        <translation>Selon une liste</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>From; to</source>
        <translation>De; à</translation>
    </message>
    <message>
        <source>Per decade</source>
        <translation>Par décade</translation>
    </message>
    <message>
        <source>Lowest power</source>
        <translation>Puissance minimale</translation>
    </message>
    <message>
        <source>Highest power</source>
        <translation>Puissance maximale</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Résolution</translation>
    </message>
    <message>
        <source>Largest step up</source>
        <translation>Plus grand pas montant</translation>
    </message>
    <message>
        <source>Start lower by</source>
        <translation>Partir plus bas de</translation>
    </message>
    <message>
        <source>Dwell</source>
        <translation>Temps de maintien</translation>
    </message>
    <message>
        <source>Plain ramp, for a device that fails only in a window of levels</source>
        <translation>Rampe simple, si la défaillance n&apos;a lieu que dans une plage de niveaux</translation>
    </message>
    <message>
        <source>Modulation</source>
        <translation>Modulation</translation>
    </message>
    <message>
        <source>80 % AM at 1 kHz</source>
        <translation>AM 80 % à 1 kHz</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Impulsions</translation>
    </message>
    <message>
        <source>Width; period</source>
        <translation>Largeur; période</translation>
    </message>
    <message>
        <source>Board&apos;s thickness</source>
        <translation>Épaisseur de la carte</translation>
    </message>
    <message>
        <source>Permittivity εr</source>
        <translation>Permittivité εr</translation>
    </message>
    <message>
        <source>It is above the highest power.</source>
        <translation>Elle dépasse la puissance maximale.</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programme</translation>
    </message>
    <message>
        <source>Its arguments</source>
        <translation>Ses arguments</translation>
    </message>
    <message>
        <source>Enter a value.</source>
        <translation>Saisissez une valeur.</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Surveiller</translation>
    </message>
    <message>
        <source>An SCPI reading</source>
        <translation>Une mesure SCPI</translation>
    </message>
    <message>
        <source>A serial port</source>
        <translation>Un port série</translation>
    </message>
    <message>
        <source>My own program&apos;s exit status</source>
        <translation>Le code de sortie de mon programme</translation>
    </message>
    <message>
        <source>The operator&apos;s key, F8</source>
        <translation>La touche de l&apos;opérateur, F8</translation>
    </message>
    <message>
        <source>not needed on the simulated bench</source>
        <translation>inutile sur le banc simulé</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Requête</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Au moins</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Au plus</translation>
    </message>
    <message>
        <source>Undisturbed ±</source>
        <translation>Non perturbé ±</translation>
    </message>
    <message>
        <source>Failure line</source>
        <translation>Ligne de défaut</translation>
    </message>
    <message>
        <source>a regular expression</source>
        <translation>une expression régulière</translation>
    </message>
    <message>
        <source>Heartbeat line</source>
        <translation>Ligne de signe de vie</translation>
    </message>
    <message>
        <source>At least every</source>
        <translation>Au moins toutes les</translation>
    </message>
    <message>
        <source>It also gets x, y and z in mm, the frequency in Hz and the power in dBm. Exit status 0 means that the device works.</source>
        <translation>Il reçoit aussi x, y et z en mm, la fréquence en Hz et la puissance en dBm. Le code de sortie 0 signifie que l&apos;équipement fonctionne.</translation>
    </message>
    <message>
        <source>After a failure</source>
        <translation>Après une défaillance</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Attendre</translation>
    </message>
    <message>
        <source>Cycle an SCPI power supply</source>
        <translation>Couper et rallumer une alimentation SCPI</translation>
    </message>
    <message>
        <source>Run my own program</source>
        <translation>Lancer mon programme</translation>
    </message>
    <message>
        <source>Ask the operator</source>
        <translation>Demander à l&apos;opérateur</translation>
    </message>
    <message>
        <source>Command for off</source>
        <translation>Commande d&apos;arrêt</translation>
    </message>
    <message>
        <source>Command for on</source>
        <translation>Commande de marche</translation>
    </message>
    <message>
        <source>Off for</source>
        <translation>Coupée pendant</translation>
    </message>
    <message>
        <source>Healthy within</source>
        <translation>Rétabli en</translation>
    </message>
    <message>
        <source>Failure and recovery</source>
        <translation>Défaillance et rétablissement</translation>
    </message>
    <message>
        <source>Any one monitor can report a failure. RF then goes off, and the steps of recovery are tried in turn until all read healthy.</source>
        <translation>Chaque surveillance peut signaler une défaillance. La RF est alors coupée, et les étapes de rétablissement sont essayées tour à tour jusqu&apos;au retour à la normale.</translation>
    </message>
    <message>
        <source>Add a monitor</source>
        <translation>Ajouter une surveillance</translation>
    </message>
    <message>
        <source>Recovery %1</source>
        <translation>Rétablissement %1</translation>
    </message>
    <message>
        <source>Add a step</source>
        <translation>Ajouter une étape</translation>
    </message>
    <message>
        <source>What to measure</source>
        <translation>Que mesurer</translation>
    </message>
    <message>
        <source>With a calibrated probe, the map also shows the field itself.</source>
        <translation>Avec une sonde étalonnée, la cartographie montre aussi le champ lui-même.</translation>
    </message>
    <message>
        <source>Not calibrated</source>
        <translation>Non étalonnée</translation>
    </message>
    <message>
        <source>Then, %1</source>
        <translation>Ensuite, %1</translation>
    </message>
    <message>
        <source>Kind of scan</source>
        <translation>Type de scan</translation>
    </message>
    <message>
        <source>Coupling: S21 between the probe and the board, with a VNA</source>
        <translation>Couplage&#xa0;: S21 entre la sonde et la carte, au VNA</translation>
    </message>
    <message>
        <source>Emission: what the board gives off, with an analyser</source>
        <translation>Émission&#xa0;: ce que la carte émet, à l&apos;analyseur</translation>
    </message>
    <message>
        <source>Immunity: the power at which the device fails, with a generator</source>
        <translation>Immunité&#xa0;: la puissance de défaillance, au générateur</translation>
    </message>
    <message>
        <source>Turned by 90° from the way that it was calibrated</source>
        <translation>Tournée de 90° par rapport à son étalonnage</translation>
    </message>
    <message>
        <source>Then repeat it with another probe, or a turn</source>
        <translation>Puis recommencer avec une autre sonde, ou une rotation</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>La même</translation>
    </message>
    <message>
        <source>The board&apos;s zero</source>
        <translation>L&apos;origine de la carte</translation>
    </message>
    <message>
        <source>Bring the tip down until it just touches the board where x = 0, y = 0 is to be. If the board is not level, also touch it at three corners.</source>
        <translation>Descendez la pointe jusqu&apos;à effleurer la carte là où sera x = 0, y = 0. Si la carte n&apos;est pas de niveau, touchez-la aussi à trois coins.</translation>
    </message>
    <message>
        <source>Tilt point %1</source>
        <translation>Point d&apos;inclinaison %1</translation>
    </message>
    <message>
        <source>Home the table before the scan, and on resuming</source>
        <translation>Prise d&apos;origine avant le scan, et à la reprise</translation>
    </message>
    <message>
        <source>Ready to scan</source>
        <translation>Prêt à scanner</translation>
    </message>
    <message>
        <source>Nothing has moved or transmitted for this scan yet.</source>
        <translation>Rien n&apos;a encore bougé ni émis pour ce scan.</translation>
    </message>
    <message>
        <source>Into the project</source>
        <translation>Dans le projet</translation>
    </message>
    <message>
        <source>Projects (*.nearscan)</source>
        <translation>Projets (*.nearscan)</translation>
    </message>
    <message>
        <source>I have checked the zero and the zones for this very board and this very probe</source>
        <translation>J&apos;ai vérifié l&apos;origine et les zones pour cette carte-ci et cette sonde-ci</translation>
    </message>
    <message>
        <source>Dry run: go round the area at a safe height</source>
        <translation>Essai à vide&#xa0;: faire le tour de la zone à une hauteur sûre</translation>
    </message>
    <message>
        <source>The VNA transmits %1 dBm, from %2.</source>
        <translation>Le VNA émet %1 dBm, de %2.</translation>
    </message>
    <message>
        <source>Nothing transmits. The analyser sweeps %1.</source>
        <translation>Rien n&apos;émet. L&apos;analyseur balaye de %1.</translation>
    </message>
    <message>
        <source>The generator drives the probe with up to %1 dBm (%2), from %3. RF is off while the table moves.</source>
        <translation>Le générateur alimente la sonde jusqu&apos;à %1 dBm (%2), de %3. La RF est coupée pendant les déplacements.</translation>
    </message>
    <message>
        <source>The table homes first.</source>
        <translation>La table fait d&apos;abord sa prise d&apos;origine.</translation>
    </message>
    <message>
        <source>The probe moves over x = %1 to %2 and y = %3 to %4 mm, as low as %5 mm above the board.</source>
        <translation>La sonde parcourt x = %1 à %2 et y = %3 à %4 mm, jusqu&apos;à %5 mm au-dessus de la carte.</translation>
    </message>
    <message>
        <source>Confirm the zero first. On a taller board, an old zero would drive the probe into it; a dry run shows that safely.</source>
        <translation>Confirmez d&apos;abord l&apos;origine. Sur une carte plus haute, une ancienne origine y enfoncerait la sonde&#xa0;; un essai à vide le montre sans danger.</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>Connexion</translation>
    </message>
    <message>
        <source>Dry run</source>
        <translation>Essai à vide</translation>
    </message>
    <message>
        <source>The dry run is done.</source>
        <translation>L&apos;essai à vide est terminé.</translation>
    </message>
    <message>
        <source>%1 points, about %2, %3</source>
        <translation>%1 points, environ %2, %3</translation>
    </message>
    <message>
        <source>Injector</source>
        <translation>Sonde d&apos;injection</translation>
    </message>
    <message>
        <source>Wire</source>
        <translation>Fil</translation>
    </message>
    <message>
        <source>Ground plane</source>
        <translation>Plan de masse</translation>
    </message>
    <message>
        <source>Measured faces</source>
        <translation>Faces mesurées</translation>
    </message>
    <message>
        <source>diameter</source>
        <translation>diamètre</translation>
    </message>
    <message>
        <source>width</source>
        <translation>largeur</translation>
    </message>
    <message>
        <source>height</source>
        <translation>hauteur</translation>
    </message>
    <message>
        <source>From above</source>
        <translation>Vue de dessus</translation>
    </message>
    <message>
        <source>length</source>
        <translation>longueur</translation>
    </message>
    <message>
        <source>port 1</source>
        <translation>port 1</translation>
    </message>
    <message>
        <source>shorted</source>
        <translation>court-circuit</translation>
    </message>
    <message>
        <source>load %1 Ω</source>
        <translation>charge %1 Ω</translation>
    </message>
    <message>
        <source>Save the job…</source>
        <translation>Enregistrer la tâche…</translation>
    </message>
    <message>
        <source>Save the job</source>
        <translation>Enregistrer la tâche</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>À</translation>
    </message>
    <message>
        <source>Logarithmic spacing</source>
        <translation>Espacement logarithmique</translation>
    </message>
    <message>
        <source>It must be above the first frequency.</source>
        <translation>Elle doit dépasser la première fréquence.</translation>
    </message>
    <message>
        <source>H 4 mm</source>
        <translation>H 4 mm</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>inconnu</translation>
    </message>
    <message>
        <source>Rated for</source>
        <translation>Puissance admissible</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialecte</translation>
    </message>
    <message>
        <source>As it identifies itself</source>
        <translation>Selon son identification</translation>
    </message>
    <message>
        <source>GPIB adapter</source>
        <translation>Adaptateur GPIB</translation>
    </message>
    <message>
        <source>its serial port or socket</source>
        <translation>son port série ou sa socket</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Débit en bauds</translation>
    </message>
    <message>
        <source>Time-out</source>
        <translation>Délai d&apos;attente</translation>
    </message>
    <message>
        <source>used, less its points in the noise (%1)</source>
        <translation>utilisé, sauf ses points dans le bruit (%1)</translation>
    </message>
    <message>
        <source>Field (V/m)</source>
        <translation>Champ (V/m)</translation>
    </message>
    <message>
        <source>Altitudes with too few points for a map: %1 mm.</source>
        <translation>Altitudes avec trop peu de points pour une cartographie&#xa0;: %1 mm.</translation>
    </message>
    <message>
        <source>On the simulated bench the zero is set already: just go on.</source>
        <translation>Sur le banc simulé, le zéro est déjà réglé&#xa0;: il suffit de continuer.</translation>
    </message>
    <message>
        <source>This is the simulated bench: its data is marked as such, and it moves and sweeps faster than this.</source>
        <translation>C&apos;est le banc simulé&#xa0;: ses données sont marquées comme telles, et il se déplace et balaie plus vite qu&apos;indiqué ici.</translation>
    </message>
</context>
<context>
    <name>nearscan::BenchBar</name>
    <message>
        <source>The device has failed (F8)</source>
        <translation>L&apos;équipement est en défaut (F8)</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>%v of %m points, %1 left</source>
        <translation>%v points sur %m, encore %1</translation>
    </message>
    <message>
        <source>RF may be on: the link was lost. Switch it off by hand, or reconnect.</source>
        <translation>La RF est peut-être active&#xa0;: la liaison a été perdue. Coupez-la à la main, ou reconnectez.</translation>
    </message>
    <message>
        <source>Bench: idle</source>
        <translation>Banc&#xa0;: au repos</translation>
    </message>
    <message>
        <source>Bench: %1…</source>
        <translation>Banc&#xa0;: %1…</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Mesure…</translation>
    </message>
</context>
<context>
    <name>nearscan::BenchChooser</name>
    <message>
        <source>Bench</source>
        <translation>Banc</translation>
    </message>
    <message>
        <source>Edit this bench…</source>
        <translation>Modifier ce banc…</translation>
    </message>
    <message>
        <source>Set up a bench…</source>
        <translation>Configurer un banc…</translation>
    </message>
    <message>
        <source>Simulated bench</source>
        <translation>Banc simulé</translation>
    </message>
    <message>
        <source>%1 (as in the job)</source>
        <translation>%1 (comme dans la tâche)</translation>
    </message>
</context>
<context>
    <name>nearscan::BenchControl</name>
    <message>
        <source>The bench is busy: %1. Wait, or stop it.</source>
        <translation>Le banc est occupé&#xa0;: %1. Attendez, ou arrêtez-le.</translation>
    </message>
</context>
<context>
    <name>nearscan::BenchWizard</name>
    <message>
        <source>Set up a bench</source>
        <translation>Configurer un banc</translation>
    </message>
    <message>
        <source>Enter a value.</source>
        <translation>Saisissez une valeur.</translation>
    </message>
    <message>
        <source>Save the bench</source>
        <translation>Enregistrer le banc</translation>
    </message>
    <message>
        <source>It replaces a bench of the same name. No dialect has yet met real hardware, so watch the first moves.</source>
        <translation>Il remplace un banc du même nom. Aucun dialecte n&apos;a encore rencontré de matériel réel&#xa0;: surveillez les premiers déplacements.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>My bench</source>
        <translation>Mon banc</translation>
    </message>
</context>
<context>
    <name>nearscan::CalibrationWizard</name>
    <message>
        <source>Calibrate a probe</source>
        <translation>Étalonner une sonde</translation>
    </message>
</context>
<context>
    <name>nearscan::ChartPlot</name>
    <message>
        <source>Frequency (MHz)</source>
        <translation>Fréquence (MHz)</translation>
    </message>
</context>
<context>
    <name>nearscan::CompareView</name>
    <message>
        <source>First: %1</source>
        <translation>Premier&#xa0;: %1</translation>
    </message>
    <message>
        <source>Second: %1</source>
        <translation>Second&#xa0;: %1</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Différence</translation>
    </message>
    <message>
        <source>First less second (°)</source>
        <translation>Premier moins second (°)</translation>
    </message>
    <message>
        <source>Worst level: %1 in the first, %2 in the second</source>
        <translation>Pire niveau&#xa0;: %1 dans le premier, %2 dans le second</translation>
    </message>
</context>
<context>
    <name>nearscan::FindingsView</name>
    <message>
        <source>Save %1…</source>
        <translation>Enregistrer %1…</translation>
    </message>
    <message>
        <source>Save the result</source>
        <translation>Enregistrer le résultat</translation>
    </message>
</context>
<context>
    <name>nearscan::Form</name>
    <message>
        <source>Browse…</source>
        <translation>Parcourir…</translation>
    </message>
    <message>
        <source>Enter a value.</source>
        <translation>Saisissez une valeur.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;est pas un nombre.</translation>
    </message>
    <message>
        <source>It must be positive.</source>
        <translation>La valeur doit être positive.</translation>
    </message>
    <message>
        <source>It must be between %1 and %2.</source>
        <translation>La valeur doit être entre %1 et %2.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Enter %1 numbers, separated by semicolons.</source>
        <translation>Saisissez %1 nombres, séparés par des points-virgules.</translation>
    </message>
    <message>
        <source>The lower number comes first.</source>
        <translation>Le plus petit nombre vient d&apos;abord.</translation>
    </message>
    <message>
        <source>It must be a whole number.</source>
        <translation>La valeur doit être entière.</translation>
    </message>
</context>
<context>
    <name>nearscan::JogPanel</name>
    <message>
        <source>Position: not yet read</source>
        <translation>Position&#xa0;: pas encore lue</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>Homing</source>
        <translation>Prise d&apos;origine</translation>
    </message>
    <message>
        <source>Probing</source>
        <translation>Palpage</translation>
    </message>
    <message>
        <source>Keys: the arrows, Page Up and Page Down. Z goes down by 1 mm at most. Jogging knows nothing of the board: watch the probe.</source>
        <translation>Touches&#xa0;: les flèches, Page préc. et Page suiv. Z descend de 1 mm au plus. Le mode manuel ignore tout de la carte&#xa0;: surveillez la sonde.</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Prise d&apos;origine</translation>
    </message>
    <message>
        <source>Touch probe</source>
        <translation>Palpeur</translation>
    </message>
    <message>
        <source>Position: %1 mm</source>
        <translation>Position&#xa0;: %1 mm</translation>
    </message>
    <message>
        <source>Reading the position</source>
        <translation>Lecture de la position</translation>
    </message>
    <message>
        <source>Jogging</source>
        <translation>Déplacement manuel</translation>
    </message>
</context>
<context>
    <name>nearscan::MainWindow</name>
    <message>
        <source>Main</source>
        <translation>Principale</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>Open or import…</source>
        <translation>Ouvrir ou importer…</translation>
    </message>
    <message>
        <source>Open or import</source>
        <translation>Ouvrir ou importer</translation>
    </message>
    <message>
        <source>A project, a probe, a job, a Touchstone file, a map or a table. For a scan with a file for each point, pick any one of its files.</source>
        <translation>Un projet, une sonde, une tâche, un fichier Touchstone, une cartographie ou un tableau. Pour un scan à un fichier par point, choisissez-en un.</translation>
    </message>
    <message>
        <source>Import a folder of traces…</source>
        <translation>Importer un dossier de traces…</translation>
    </message>
    <message>
        <source>Import a folder of traces</source>
        <translation>Importer un dossier de traces</translation>
    </message>
    <message>
        <source>Import into this project…</source>
        <translation>Importer dans ce projet…</translation>
    </message>
    <message>
        <source>A map, or any one file of a folder of traces</source>
        <translation>Une cartographie, ou un fichier d&apos;un dossier de traces</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>Enregistrer une copie…</translation>
    </message>
    <message>
        <source>Save a copy</source>
        <translation>Enregistrer une copie</translation>
    </message>
    <message>
        <source>Saving a copy…</source>
        <translation>Enregistrement d&apos;une copie…</translation>
    </message>
    <message>
        <source>Export the scan…</source>
        <translation>Exporter le scan…</translation>
    </message>
    <message>
        <source>PDF now</source>
        <translation>PDF immédiat</translation>
    </message>
    <message>
        <source>Writes the report beside the project, with the settings of the last one.</source>
        <translation>Écrit le rapport à côté du projet, avec les réglages du précédent.</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Rapport…</translation>
    </message>
    <message>
        <source>Close the project</source>
        <translation>Fermer le projet</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Quitter</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Édition</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Photo of the board…</source>
        <translation>Photo de la carte…</translation>
    </message>
    <message>
        <source>Compare…</source>
        <translation>Comparer…</translation>
    </message>
    <message>
        <source>Combine the selected components</source>
        <translation>Combiner les composantes sélectionnées</translation>
    </message>
    <message>
        <source>&amp;Bench</source>
        <translation>&amp;Banc</translation>
    </message>
    <message>
        <source>Calibrate a probe…</source>
        <translation>Étalonner une sonde…</translation>
    </message>
    <message>
        <source>Find its effective height and its performance factor, from files or on the bench.</source>
        <translation>Trouver sa hauteur effective et son facteur de performance, d&apos;après des fichiers ou sur le banc.</translation>
    </message>
    <message>
        <source>Scan a board…</source>
        <translation>Scanner une carte…</translation>
    </message>
    <message>
        <source>Map its coupling, its emission, or the power at which it fails.</source>
        <translation>Cartographier son couplage, son émission, ou sa puissance de défaillance.</translation>
    </message>
    <message>
        <source>Try it on the simulated bench</source>
        <translation>Essayer sur le banc simulé</translation>
    </message>
    <message>
        <source>Watch a demo board being scanned. It needs no hardware.</source>
        <translation>Regarder le scan d&apos;une carte de démonstration. Aucun matériel n&apos;est requis.</translation>
    </message>
    <message>
        <source>Probe library…</source>
        <translation>Bibliothèque de sondes…</translation>
    </message>
    <message>
        <source>Set up a bench…</source>
        <translation>Configurer un banc…</translation>
    </message>
    <message>
        <source>Move the table…</source>
        <translation>Déplacer la table…</translation>
    </message>
    <message>
        <source>Instrument traffic…</source>
        <translation>Échanges avec les instruments…</translation>
    </message>
    <message>
        <source>&amp;Predict</source>
        <translation>&amp;Prédire</translation>
    </message>
    <message>
        <source>Radiated immunity of a trace, in the worst case…</source>
        <translation>Immunité rayonnée d&apos;une piste, au pire cas…</translation>
    </message>
    <message>
        <source>Radiated immunity to any wave or source…</source>
        <translation>Immunité rayonnée à toute onde ou source…</translation>
    </message>
    <message>
        <source>Sharpen an emission map, or move it…</source>
        <translation>Affiner une cartographie d&apos;émission, ou la déplacer…</translation>
    </message>
    <message>
        <source>Source model, far field and coupling to a wire…</source>
        <translation>Modèle de source, champ lointain et couplage à un fil…</translation>
    </message>
    <message>
        <source>&amp;Settings</source>
        <translation>&amp;Réglages</translation>
    </message>
    <message>
        <source>System colours</source>
        <translation>Couleurs du système</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Clair</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Sombre</translation>
    </message>
    <message>
        <source>The bench is busy: %1. Wait, or stop it.</source>
        <translation>Le banc est occupé&#xa0;: %1. Attendez, ou arrêtez-le.</translation>
    </message>
    <message>
        <source>Measuring the example on the simulated bench…</source>
        <translation>Mesure de l&apos;exemple sur le banc simulé…</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Aide</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>About NearScan</source>
        <translation>À propos de NearScan</translation>
    </message>
    <message>
        <source>NearScan %1, free software under the GNU GPL, version 3 or later.</source>
        <translation>NearScan %1, logiciel libre sous GNU GPL, version 3 ou ultérieure. Le texte français est une traduction automatique.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in your probe library, ready for a scan.</source>
        <translation>«&#xa0;%1&#xa0;» est dans votre bibliothèque de sondes, prête pour un scan.</translation>
    </message>
    <message>
        <source>A comparison needs two scans in the project. Scan again, or import one into it.</source>
        <translation>Une comparaison demande deux scans dans le projet. Scannez à nouveau, ou importez-en un.</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Premier</translation>
    </message>
    <message>
        <source>Less the second</source>
        <translation>Moins le second</translation>
    </message>
    <message>
        <source>Compare two scans</source>
        <translation>Comparer deux scans</translation>
    </message>
    <message>
        <source>comparison</source>
        <translation>comparaison</translation>
    </message>
    <message>
        <source>Select a scan first.</source>
        <translation>Sélectionnez d&apos;abord un scan.</translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation>Écriture du rapport…</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Enregistré sous %1</translation>
    </message>
</context>
<context>
    <name>nearscan::MapControls</name>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>At</source>
        <translation>À</translation>
    </message>
    <message>
        <source>One frequency</source>
        <translation>Une fréquence</translation>
    </message>
    <message>
        <source>Worst over a band</source>
        <translation>Pire cas d&apos;une bande</translation>
    </message>
    <message>
        <source>Worst over all</source>
        <translation>Pire cas global</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Bande</translation>
    </message>
    <message>
        <source>Altitude</source>
        <translation>Altitude</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Lock the colours</source>
        <translation>Figer les couleurs</translation>
    </message>
    <message>
        <source>From; to</source>
        <translation>De; à</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Fréquence</translation>
    </message>
</context>
<context>
    <name>nearscan::MapPlot</name>
    <message>
        <source>x (mm)</source>
        <translation>x (mm)</translation>
    </message>
    <message>
        <source>y (mm)</source>
        <translation>y (mm)</translation>
    </message>
</context>
<context>
    <name>nearscan::PhotoDialog</name>
    <message>
        <source>Photo of the board</source>
        <translation>Photo de la carte</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>Pictures (*.jpg *.jpeg *.png *.bmp)</source>
        <translation>Images (*.jpg *.jpeg *.png *.bmp)</translation>
    </message>
    <message>
        <source>Point %1 is at x; y</source>
        <translation>Le point %1 est à x; y</translation>
    </message>
    <message>
        <source>Click two to four places that you know on the board, such as its corners, and enter where each is. Two place a picture taken from straight above; four also correct its perspective.</source>
        <translation>Cliquez deux à quatre endroits connus de la carte, comme ses coins, et saisissez leur position. Deux placent une image prise à la verticale&#xa0;; quatre corrigent aussi sa perspective.</translation>
    </message>
    <message>
        <source>Clear the points</source>
        <translation>Effacer les points</translation>
    </message>
    <message>
        <source>No picture</source>
        <translation>Pas d&apos;image</translation>
    </message>
    <message>
        <source>photo</source>
        <translation>photo</translation>
    </message>
</context>
<context>
    <name>nearscan::PlanEditor</name>
    <message>
        <source>Mouse</source>
        <translation>Souris</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Regarder</translation>
    </message>
    <message>
        <source>Cut along a line</source>
        <translation>Couper selon une ligne</translation>
    </message>
    <message>
        <source>Move or resize</source>
        <translation>Déplacer ou redimensionner</translation>
    </message>
    <message>
        <source>Draw the area</source>
        <translation>Dessiner la zone</translation>
    </message>
    <message>
        <source>Draw a polygon</source>
        <translation>Dessiner un polygone</translation>
    </message>
    <message>
        <source>Draw a line</source>
        <translation>Dessiner une ligne</translation>
    </message>
    <message>
        <source>Draw a raised zone</source>
        <translation>Zone surélevée</translation>
    </message>
    <message>
        <source>Draw a forbidden zone</source>
        <translation>Zone interdite</translation>
    </message>
    <message>
        <source>Remove a zone</source>
        <translation>Retirer une zone</translation>
    </message>
    <message>
        <source>Its height</source>
        <translation>Sa hauteur</translation>
    </message>
    <message>
        <source>Drag from corner to corner.</source>
        <translation>Glissez d&apos;un coin à l&apos;autre.</translation>
    </message>
    <message>
        <source>Click each corner in turn.</source>
        <translation>Cliquez chaque sommet tour à tour.</translation>
    </message>
    <message>
        <source>The wheel zooms, dragging pans, and a double click shows all.</source>
        <translation>La molette zoome, glisser déplace, et un double clic montre tout.</translation>
    </message>
    <message>
        <source>Drag along the line.</source>
        <translation>Glissez le long de la ligne.</translation>
    </message>
    <message>
        <source>Drag a corner, or the whole shape.</source>
        <translation>Glissez un coin, ou toute la forme.</translation>
    </message>
    <message>
        <source>Click the zone.</source>
        <translation>Cliquez la zone.</translation>
    </message>
</context>
<context>
    <name>nearscan::Plot</name>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Save its data…</source>
        <translation>Enregistrer ses données…</translation>
    </message>
    <message>
        <source>Save as %1…</source>
        <translation>Enregistrer en %1…</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Graphique</translation>
    </message>
</context>
<context>
    <name>nearscan::ProbeChooser</name>
    <message>
        <source>%1 (%2, %3)</source>
        <translation>%1 (%2, %3)</translation>
    </message>
    <message>
        <source>From a file</source>
        <translation>D&apos;un fichier</translation>
    </message>
    <message>
        <source>Its file</source>
        <translation>Son fichier</translation>
    </message>
    <message>
        <source>Probes (*.json)</source>
        <translation>Sondes (*.json)</translation>
    </message>
    <message>
        <source>Choose a probe file.</source>
        <translation>Choisissez un fichier de sonde.</translation>
    </message>
</context>
<context>
    <name>nearscan::ProbeLibrary</name>
    <message>
        <source>Probe library</source>
        <translation>Bibliothèque de sondes</translation>
    </message>
    <message>
        <source>Select a probe to see it, or two to compare them.</source>
        <translation>Sélectionnez une sonde pour la voir, ou deux pour les comparer.</translation>
    </message>
    <message>
        <source>Probes (*.json)</source>
        <translation>Sondes (*.json)</translation>
    </message>
    <message>
        <source>Add a probe file…</source>
        <translation>Ajouter un fichier de sonde…</translation>
    </message>
    <message>
        <source>Import a maker&apos;s table…</source>
        <translation>Importer un tableau du fabricant…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Certificate…</source>
        <translation>Certificat…</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Select one probe first.</source>
        <translation>Sélectionnez d&apos;abord une sonde.</translation>
    </message>
    <message>
        <source>The later one (%1) differs by at most %2 dB, at %3, and its height by %4 mm.</source>
        <translation>La plus récente (%1) diffère d&apos;au plus %2 dB, à %3, et sa hauteur de %4 mm.</translation>
    </message>
    <message>
        <source>The table</source>
        <translation>La table</translation>
    </message>
    <message>
        <source>Tables (*.csv *.txt *.dat)</source>
        <translation>Tableaux (*.csv *.txt *.dat)</translation>
    </message>
    <message>
        <source>It holds</source>
        <translation>Il contient</translation>
    </message>
    <message>
        <source>Frequencies, if it does not say</source>
        <translation>Fréquences, s&apos;il ne le dit pas</translation>
    </message>
    <message>
        <source>h_eff</source>
        <translation>h_eff</translation>
    </message>
    <message>
        <source>Choose what the maker states</source>
        <translation>Choisissez ce qu&apos;indique le fabricant</translation>
    </message>
    <message>
        <source>Import a maker&apos;s table</source>
        <translation>Importer un tableau du fabricant</translation>
    </message>
    <message>
        <source>The numbers alone do not tell. See the maker&apos;s sheet.</source>
        <translation>Les nombres seuls ne le disent pas. Voyez la fiche du fabricant.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Probe file (*.json);;Table (*.csv)</source>
        <translation>Fichier de sonde (*.json);;Tableau (*.csv)</translation>
    </message>
</context>
<context>
    <name>nearscan::ProbeView</name>
    <message>
        <source>Board&apos;s thickness</source>
        <translation>Épaisseur de la carte</translation>
    </message>
    <message>
        <source>Permittivity εr</source>
        <translation>Permittivité εr</translation>
    </message>
    <message>
        <source>Altitude</source>
        <translation>Altitude</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustement</translation>
    </message>
    <message>
        <source>Uncertainty and spread</source>
        <translation>Incertitude et dispersion</translation>
    </message>
    <message>
        <source>Injection</source>
        <translation>Injection</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>Balayages</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Bilan</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>This is simulated data, not a measurement.</source>
        <translation>Ce sont des données simulées, pas une mesure.</translation>
    </message>
</context>
<context>
    <name>nearscan::ProjectPage</name>
    <message>
        <source>Scans</source>
        <translation>Scans</translation>
    </message>
    <message>
        <source>Comparisons</source>
        <translation>Comparaisons</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Probes</source>
        <translation>Sondes</translation>
    </message>
    <message>
        <source>Remove the result</source>
        <translation>Retirer le résultat</translation>
    </message>
    <message>
        <source>Remove this result from the project? Its scans stay.</source>
        <translation>Retirer ce résultat du projet&#xa0;? Ses scans restent.</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Retirer…</translation>
    </message>
    <message>
        <source>Select a scan or a probe on the left.</source>
        <translation>Sélectionnez un scan ou une sonde à gauche.</translation>
    </message>
    <message>
        <source>Compute again…</source>
        <translation>Recalculer…</translation>
    </message>
</context>
<context>
    <name>nearscan::ReportDialog</name>
    <message>
        <source>Certificate of %1</source>
        <translation>Certificat de %1</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Rapport</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Certificat</translation>
    </message>
    <message>
        <source>Lab</source>
        <translation>Laboratoire</translation>
    </message>
    <message>
        <source>name; street; town</source>
        <translation>nom; rue; ville</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Pictures (*.jpg *.jpeg *.png *.bmp)</source>
        <translation>Images (*.jpg *.jpeg *.png *.bmp)</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Opérateur</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Équipement</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Remarques</translation>
    </message>
    <message>
        <source>Maps at</source>
        <translation>Cartographies à</translation>
    </message>
    <message>
        <source>the worst frequency</source>
        <translation>la pire fréquence</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Enregistrer sous</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Save the PDF</source>
        <translation>Enregistrer le PDF</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>report settings</source>
        <translation>réglages du rapport</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Écriture…</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Enregistré sous %1</translation>
    </message>
</context>
<context>
    <name>nearscan::ScanActions</name>
    <message>
        <source>area and zones</source>
        <translation>zone de scan et zones</translation>
    </message>
    <message>
        <source>The device needs you</source>
        <translation>L&apos;équipement a besoin de vous</translation>
    </message>
    <message>
        <source>Resume the scan</source>
        <translation>Reprendre le scan</translation>
    </message>
    <message>
        <source>Go on with the next probe…</source>
        <translation>Passer à la sonde suivante…</translation>
    </message>
    <message>
        <source>Scan the region in view finer…</source>
        <translation>Rescanner la vue plus finement…</translation>
    </message>
    <message>
        <source>Spot mode…</source>
        <translation>Mode ponctuel…</translation>
    </message>
    <message>
        <source>The bench is busy: %1. Wait, or stop it.</source>
        <translation>Le banc est occupé&#xa0;: %1. Attendez, ou arrêtez-le.</translation>
    </message>
    <message>
        <source>Demo board</source>
        <translation>Carte de démonstration</translation>
    </message>
    <message>
        <source>Simulated board</source>
        <translation>Carte simulée</translation>
    </message>
    <message>
        <source>%1, finer</source>
        <translation>%1, plus fin</translation>
    </message>
    <message>
        <source>%1 of %2 points are saved, and the scan can be resumed.</source>
        <translation>%1 points sur %2 sont enregistrés, et le scan peut être repris.</translation>
    </message>
    <message>
        <source>The scan is complete: %1 points in %2.</source>
        <translation>Le scan est terminé&#xa0;: %1 points en %2.</translation>
    </message>
    <message>
        <source>Paused.</source>
        <translation>En pause.</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Arrêté.</translation>
    </message>
    <message>
        <source>The scan has paused. %1</source>
        <translation>Le scan est en pause. %1</translation>
    </message>
    <message>
        <source>Turning RF off</source>
        <translation>Coupure de la RF</translation>
    </message>
    <message>
        <source>RF is off.</source>
        <translation>La RF est coupée.</translation>
    </message>
    <message>
        <source>RF may be on: NearScan ended without turning it off. Resuming turns it off first.</source>
        <translation>La RF est peut-être active&#xa0;: NearScan s&apos;est terminé sans la couper. La reprise commence par la couper.</translation>
    </message>
    <message>
        <source>Turn RF off now</source>
        <translation>Couper la RF maintenant</translation>
    </message>
    <message>
        <source>The scan &quot;%1&quot; was not finished. Resume it?</source>
        <translation>Le scan «&#xa0;%1&#xa0;» n&apos;est pas terminé. Le reprendre&#xa0;?</translation>
    </message>
    <message>
        <source>Unfinished scan</source>
        <translation>Scan inachevé</translation>
    </message>
</context>
<context>
    <name>nearscan::ScanDriver</name>
    <message>
        <source>Scanning</source>
        <translation>Scanner</translation>
    </message>
</context>
<context>
    <name>nearscan::ScanView</name>
    <message>
        <source>Spectrum</source>
        <translation>Spectre</translation>
    </message>
    <message>
        <source>Hot spots</source>
        <translation>Points chauds</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Coupe</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Dérive</translation>
    </message>
    <message>
        <source>Contours</source>
        <translation>Isolignes</translation>
    </message>
    <message>
        <source>Planned path</source>
        <translation>Trajet prévu</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Opacité</translation>
    </message>
    <message>
        <source>opacity</source>
        <translation>opacité</translation>
    </message>
    <message>
        <source>Photo…</source>
        <translation>Photo…</translation>
    </message>
    <message>
        <source>Limit line…</source>
        <translation>Gabarit…</translation>
    </message>
    <message>
        <source>area and zones</source>
        <translation>zone de scan et zones</translation>
    </message>
    <message>
        <source>Looking for the worst case…</source>
        <translation>Recherche du pire cas…</translation>
    </message>
    <message>
        <source>Grey cells passed at the highest power.</source>
        <translation>Les cellules grises ont tenu à la puissance maximale.</translation>
    </message>
    <message>
        <source>Along the cut (mm)</source>
        <translation>Le long de la coupe (mm)</translation>
    </message>
    <message>
        <source>Under the pointer</source>
        <translation>Sous le pointeur</translation>
    </message>
    <message>
        <source>note</source>
        <translation>note</translation>
    </message>
    <message>
        <source>x = %1, y = %2 mm: %3</source>
        <translation>x = %1, y = %2 mm&#xa0;: %3</translation>
    </message>
    <message>
        <source>, interpolated</source>
        <translation>, interpolé</translation>
    </message>
    <message>
        <source>. Click to pin its spectrum.</source>
        <translation>. Cliquez pour épingler son spectre.</translation>
    </message>
    <message>
        <source>One level</source>
        <translation>Un seul niveau</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>Or a table</source>
        <translation>Ou un tableau</translation>
    </message>
    <message>
        <source>Tables (*.csv *.txt *.dat)</source>
        <translation>Tableaux (*.csv *.txt *.dat)</translation>
    </message>
    <message>
        <source>frequency and level in %1</source>
        <translation>fréquence et niveau en %1</translation>
    </message>
    <message>
        <source>Limit line</source>
        <translation>Gabarit</translation>
    </message>
    <message>
        <source>limit line</source>
        <translation>gabarit</translation>
    </message>
</context>
<context>
    <name>nearscan::ScanWizard</name>
    <message>
        <source>Scan a board</source>
        <translation>Scanner une carte</translation>
    </message>
    <message>
        <source>Start the scan</source>
        <translation>Lancer le scan</translation>
    </message>
</context>
<context>
    <name>nearscan::SourceForm</name>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message>
        <source>A file…</source>
        <translation>Un fichier…</translation>
    </message>
    <message>
        <source>Its moment</source>
        <translation>Son moment</translation>
    </message>
    <message>
        <source>Its height above the trace</source>
        <translation>Sa hauteur sur la piste</translation>
    </message>
    <message>
        <source>Choose a scan or a file.</source>
        <translation>Choisissez un scan ou un fichier.</translation>
    </message>
</context>
<context>
    <name>nearscan::SpotDialog</name>
    <message>
        <source>Click the map to send the probe there.</source>
        <translation>Cliquez la cartographie pour y envoyer la sonde.</translation>
    </message>
    <message>
        <source>Spot mode</source>
        <translation>Mode ponctuel</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Puissance</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Baisser</translation>
    </message>
    <message>
        <source>Raise by %1 dB</source>
        <translation>Monter de %1 dB</translation>
    </message>
    <message>
        <source>RF on</source>
        <translation>RF active</translation>
    </message>
    <message>
        <source>RF on, at %1 dBm</source>
        <translation>RF active, à %1 dBm</translation>
    </message>
    <message>
        <source>The spot mode has ended.</source>
        <translation>Le mode ponctuel est terminé.</translation>
    </message>
    <message>
        <source>The device failed at %1 dBm (%2). RF is off.</source>
        <translation>L&apos;équipement a défailli à %1 dBm (%2). La RF est coupée.</translation>
    </message>
    <message>
        <source>The probe is at %1 mm.</source>
        <translation>La sonde est à %1 mm.</translation>
    </message>
    <message>
        <source>The device works at %1 dBm.</source>
        <translation>L&apos;équipement fonctionne à %1 dBm.</translation>
    </message>
</context>
<context>
    <name>nearscan::StartPage</name>
    <message>
        <source>Examples</source>
        <translation>Exemples</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>Projets récents</translation>
    </message>
    <message>
        <source>Find where a circuit board is susceptible, and where it emits.</source>
        <translation>Trouvez où une carte électronique est susceptible, et où elle émet.</translation>
    </message>
</context>
<context>
    <name>nearscan::StructureDrawing</name>
    <message>
        <source>altitude</source>
        <translation>altitude</translation>
    </message>
    <message>
        <source>(is fitted)</source>
        <translation>(est ajustée)</translation>
    </message>
    <message>
        <source>probe, to port 2</source>
        <translation>sonde, vers le port 2</translation>
    </message>
    <message>
        <source>injector, on port 1</source>
        <translation>injection, sur le port 1</translation>
    </message>
    <message>
        <source>offset</source>
        <translation>décalage</translation>
    </message>
    <message>
        <source>In section</source>
        <translation>En coupe</translation>
    </message>
    <message>
        <source>calibrated receiver, to port 2</source>
        <translation>sonde étalonnée, vers le port 2</translation>
    </message>
</context>
<context>
    <name>nearscan::StructureForm</name>
    <message>
        <source>Touchstone (*.s1p *.s2p *.ts)</source>
        <translation>Touchstone (*.s1p *.s2p *.ts)</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>Structure</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diamètre</translation>
    </message>
    <message>
        <source>Height above ground</source>
        <translation>Hauteur sur la masse</translation>
    </message>
    <message>
        <source>Permittivity εr</source>
        <translation>Permittivité εr</translation>
    </message>
    <message>
        <source>Loss tangent</source>
        <translation>Tangente de pertes</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Charge</translation>
    </message>
    <message>
        <source>Electrical values</source>
        <translation>Valeurs électriques</translation>
    </message>
    <message>
        <source>From the geometry</source>
        <translation>D&apos;après la géométrie</translation>
    </message>
    <message>
        <source>As I enter them</source>
        <translation>Telles que je les saisis</translation>
    </message>
    <message>
        <source>From its Touchstone file</source>
        <translation>D&apos;après son fichier Touchstone</translation>
    </message>
    <message>
        <source>From two lines of different lengths</source>
        <translation>D&apos;après deux lignes de longueurs différentes</translation>
    </message>
    <message>
        <source>Impedance Zc</source>
        <translation>Impédance Zc</translation>
    </message>
    <message>
        <source>from the geometry</source>
        <translation>d&apos;après la géométrie</translation>
    </message>
    <message>
        <source>Effective εr</source>
        <translation>εr effectif</translation>
    </message>
    <message>
        <source>Inductance</source>
        <translation>Inductance</translation>
    </message>
    <message>
        <source>Capacitance</source>
        <translation>Capacité</translation>
    </message>
    <message>
        <source>Its file</source>
        <translation>Son fichier</translation>
    </message>
    <message>
        <source>The other line&apos;s file</source>
        <translation>Fichier de l&apos;autre ligne</translation>
    </message>
    <message>
        <source>The other line&apos;s length</source>
        <translation>Longueur de l&apos;autre ligne</translation>
    </message>
    <message>
        <source>Probe to the side by</source>
        <translation>Sonde décalée de</translation>
    </message>
    <message>
        <source>A wire this thick would touch the ground. Its height is that of its axis.</source>
        <translation>Un fil aussi épais toucherait le plan de masse. Sa hauteur est celle de son axe.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Ce fichier n&apos;existe pas.</translation>
    </message>
    <message>
        <source>%1, as proposed</source>
        <translation>%1, comme proposé</translation>
    </message>
    <message>
        <source>Zc = %1 Ω, εeff = %2</source>
        <translation>Zc = %1 Ω, εeff = %2</translation>
    </message>
    <message>
        <source>By the geometry alone: %1</source>
        <translation>D&apos;après la seule géométrie&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>nearscan::TrafficWindow</name>
    <message>
        <source>Instrument traffic</source>
        <translation>Échanges avec les instruments</translation>
    </message>
    <message>
        <source>Nothing has been sent yet.</source>
        <translation>Rien n&apos;a encore été envoyé.</translation>
    </message>
    <message>
        <source>The file gets the last %1 entries.</source>
        <translation>Le fichier reçoit les %1 dernières entrées.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Enregistrer…</translation>
    </message>
</context>
<context>
    <name>nearscan::ZeroPanel</name>
    <message>
        <source>optional</source>
        <translation>facultatif</translation>
    </message>
    <message>
        <source>The tip is here</source>
        <translation>La pointe est ici</translation>
    </message>
</context>
</TS>
