<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Text</name>
    <message>
        <source>At %1 m</source>
        <translation>In %1 m</translation>
    </message>
    <message>
        <source>It radiates up to %1 dBµV/m at 3 m and %2 dBµV/m at 10 m, at %3.</source>
        <translation>Es strahlt bis zu %1 dBµV/m in 3 m und %2 dBµV/m in 10 m ab, bei %3.</translation>
    </message>
    <message>
        <source>Limit at %1 m</source>
        <translation>Grenzwert in %1 m</translation>
    </message>
    <message>
        <source>The least margin to the limit is %1 dB.</source>
        <translation>Der kleinste Abstand zum Grenzwert ist %1 dB.</translation>
    </message>
    <message>
        <source>At 3 m (dBµV/m)</source>
        <translation>In 3 m (dBµV/m)</translation>
    </message>
    <message>
        <source>Far field in its worst direction</source>
        <translation>Fernfeld in der ungünstigsten Richtung</translation>
    </message>
    <message>
        <source>Pattern at %1</source>
        <translation>Richtdiagramm bei %1</translation>
    </message>
    <message>
        <source>%1 states no unit of frequency; hertz was assumed.</source>
        <translation>%1 nennt keine Frequenzeinheit; Hertz wurde angenommen.</translation>
    </message>
    <message>
        <source>Calibrated: %1. The simulator hides %2 mm, and its PF is within %3 dB.</source>
        <translation>Kalibriert: %1. Der Simulator verbirgt %2 mm, und sein PF stimmt auf %3 dB.</translation>
    </message>
    <message>
        <source>--out %1: this folder cannot be made.</source>
        <translation>--out %1: Dieser Ordner lässt sich nicht anlegen.</translation>
    </message>
    <message>
        <source>Demo board</source>
        <translation>Demo-Platine</translation>
    </message>
    <message>
        <source>Scanned %1 points of the simulated board.</source>
        <translation>%1 Punkte der simulierten Platine wurden gemessen.</translation>
    </message>
    <message>
        <source>Simulated demo board</source>
        <translation>Simulierte Demo-Platine</translation>
    </message>
    <message>
        <source>The report is %1</source>
        <translation>Der Bericht ist %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>„%1“ ist keines von: %2.</translation>
    </message>
    <message>
        <source>The field model holds up to %1 here.</source>
        <translation>Das Feldmodell gilt hier bis %1.</translation>
    </message>
    <message>
        <source>only a microstrip and a wire are lines.</source>
        <translation>nur Mikrostreifen und Draht sind Leitungen.</translation>
    </message>
    <message>
        <source>it needs the columns %1.</source>
        <translation>die Spalten %1 werden gebraucht.</translation>
    </message>
    <message>
        <source>a wave needs all four numbers, and comes from above the ground: θ is from 0 to 90°.</source>
        <translation>eine Welle braucht alle vier Zahlen und kommt von oberhalb der Masse: θ reicht von 0 bis 90°.</translation>
    </message>
    <message>
        <source>The command line</source>
        <translation>Die Befehlszeile</translation>
    </message>
    <message>
        <source>Name one source: --waves, --dipole or --field.</source>
        <translation>Nennen Sie genau eine Quelle: --waves, --dipole oder --field.</translation>
    </message>
    <message>
        <source>This command needs --%1. See its --help.</source>
        <translation>Dieser Befehl braucht --%1. Siehe --help.</translation>
    </message>
    <message>
        <source>--%1: &quot;%2&quot; is not a number.</source>
        <translation>--%1: „%2“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>This command takes %1 argument(s), but got %2. See its --help.</source>
        <translation>Dieser Befehl nimmt %1 Argument(e), erhielt aber %2. Siehe --help.</translation>
    </message>
    <message>
        <source>--out %1: this result can be written as .%2.</source>
        <translation>--out %1: Dieses Ergebnis lässt sich als .%2 schreiben.</translation>
    </message>
    <message>
        <source>--out %1: its folder does not exist.</source>
        <translation>--out %1: Der Ordner existiert nicht.</translation>
    </message>
    <message>
        <source>--out %1 would replace the input.</source>
        <translation>--out %1 würde die Eingabe ersetzen.</translation>
    </message>
    <message>
        <source>The result cannot be written: %1.</source>
        <translation>Das Ergebnis lässt sich nicht schreiben: %1.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>[%1] %2 left</source>
        <translation>[%1] noch %2</translation>
    </message>
    <message>
        <source>Write the result to this file.</source>
        <translation>Das Ergebnis in diese Datei schreiben.</translation>
    </message>
    <message>
        <source>Calibrate, scan and report on the simulated bench</source>
        <translation>Auf dem simulierten Messplatz kalibrieren, scannen und berichten</translation>
    </message>
    <message>
        <source>The folder for the results.</source>
        <translation>Der Ordner für die Ergebnisse.</translation>
    </message>
    <message>
        <source>Print any readable file as CSV, or write it in another format</source>
        <translation>Jede lesbare Datei als CSV ausgeben oder in einem anderen Format schreiben</translation>
    </message>
    <message>
        <source>The scan of a project; by default the last.</source>
        <translation>Der Scan eines Projekts; sonst der letzte.</translation>
    </message>
    <message>
        <source>Names for the columns, such as x_mm,y_mm,-,value.</source>
        <translation>Namen der Spalten, etwa x_mm,y_mm,-,value.</translation>
    </message>
    <message>
        <source>Of the CSV: comma, semicolon or tab.</source>
        <translation>Der CSV-Datei: comma, semicolon oder tab.</translation>
    </message>
    <message>
        <source>The point for a Touchstone file.</source>
        <translation>Der Punkt für eine Touchstone-Datei.</translation>
    </message>
    <message>
        <source>The frequency for an .nfd file.</source>
        <translation>Die Frequenz für eine .nfd-Datei.</translation>
    </message>
    <message>
        <source>The component for a format that holds one.</source>
        <translation>Die Komponente für ein Format, das nur eine fasst.</translation>
    </message>
    <message>
        <source>Print the field of a structure</source>
        <translation>Das Feld einer Struktur ausgeben</translation>
    </message>
    <message>
        <source>Print the parameters of a line</source>
        <translation>Die Kenngrößen einer Leitung ausgeben</translation>
    </message>
    <message>
        <source>Calibrate a probe, and print its file</source>
        <translation>Eine Sonde kalibrieren und ihre Datei ausgeben</translation>
    </message>
    <message>
        <source>Measure a scan into a project</source>
        <translation>Einen Scan in ein Projekt messen</translation>
    </message>
    <message>
        <source>Complete the last unfinished scan of this project.</source>
        <translation>Den letzten unfertigen Scan dieses Projekts abschließen.</translation>
    </message>
    <message>
        <source>Resume this scan instead.</source>
        <translation>Stattdessen diesen Scan fortsetzen.</translation>
    </message>
    <message>
        <source>The table&apos;s coordinates are still right.</source>
        <translation>Die Koordinaten des Tisches stimmen noch.</translation>
    </message>
    <message>
        <source>The zero, as it has been set again.</source>
        <translation>Der Nullpunkt, wie er neu gesetzt wurde.</translation>
    </message>
    <message>
        <source>The next probe of the series is mounted.</source>
        <translation>Die nächste Sonde der Serie ist montiert.</translation>
    </message>
    <message>
        <source>Only go round the area at a safe height.</source>
        <translation>Den Bereich nur in sicherer Höhe umfahren.</translation>
    </message>
    <message>
        <source>Only print the frequencies that a quick max-hold scan proposes.</source>
        <translation>Nur die Frequenzen ausgeben, die ein schneller Max-Hold-Scan vorschlägt.</translation>
    </message>
    <message>
        <source>Estimate the worst coupling of a plane wave to a trace</source>
        <translation>Die stärkste Einkopplung einer ebenen Welle in eine Leiterbahn abschätzen</translation>
    </message>
    <message>
        <source>Predict the response to a source from complex scans</source>
        <translation>Die Antwort auf eine Quelle aus komplexen Scans vorhersagen</translation>
    </message>
    <message>
        <source>Plane waves, as rows of f_hz,theta_deg,phi_deg,psi_deg.</source>
        <translation>Ebene Wellen, als Zeilen f_hz,theta_deg,phi_deg,psi_deg.</translation>
    </message>
    <message>
        <source>A dipole, from Ex to Hz.</source>
        <translation>Ein Dipol, von Ex bis Hz.</translation>
    </message>
    <message>
        <source>Its height above the board.</source>
        <translation>Seine Höhe über der Platine.</translation>
    </message>
    <message>
        <source>Its moment, in A·m or A·m².</source>
        <translation>Sein Moment, in A·m oder A·m².</translation>
    </message>
    <message>
        <source>A map of Ez, Hx and Hy at the board.</source>
        <translation>Eine Karte von Ez, Hx und Hy an der Platine.</translation>
    </message>
    <message>
        <source>Take a probe&apos;s blur out of its scans</source>
        <translation>Die Unschärfe einer Sonde aus ihren Scans herausrechnen</translation>
    </message>
    <message>
        <source>Keep the characterisation in this probe file.</source>
        <translation>Die Charakterisierung in dieser Sondendatei ablegen.</translation>
    </message>
    <message>
        <source>Fit a source model (JOB), or use one (MODEL POINTS, MODEL VICTIM)</source>
        <translation>Ein Quellenmodell anpassen (JOB) oder verwenden (MODEL POINTS, MODEL VICTIM)</translation>
    </message>
    <message>
        <source>Write the report of a project, or the certificate of a probe</source>
        <translation>Den Bericht eines Projekts oder den Kalibrierschein einer Sonde schreiben</translation>
    </message>
    <message>
        <source>The lab&apos;s name and address.</source>
        <translation>Name und Anschrift des Labors.</translation>
    </message>
    <message>
        <source>Its logo.</source>
        <translation>Sein Logo.</translation>
    </message>
    <message>
        <source>Who measured.</source>
        <translation>Wer gemessen hat.</translation>
    </message>
    <message>
        <source>What was measured.</source>
        <translation>Was gemessen wurde.</translation>
    </message>
    <message>
        <source>A4 or Letter.</source>
        <translation>A4 oder Letter.</translation>
    </message>
    <message>
        <source>Add a map at this frequency; may be repeated.</source>
        <translation>Eine Karte bei dieser Frequenz hinzufügen; wiederholbar.</translation>
    </message>
    <message>
        <source>Serve the simulated bench on loopback</source>
        <translation>Den simulierten Messplatz auf Loopback bereitstellen</translation>
    </message>
    <message>
        <source>The VNA&apos;s model.</source>
        <translation>Das Modell des VNA.</translation>
    </message>
    <message>
        <source>The analyser&apos;s model.</source>
        <translation>Das Modell des Analysators.</translation>
    </message>
    <message>
        <source>The generator&apos;s model.</source>
        <translation>Das Modell des Generators.</translation>
    </message>
    <message>
        <source>The power meter&apos;s model.</source>
        <translation>Das Modell des Leistungsmessers.</translation>
    </message>
    <message>
        <source>The table&apos;s firmware.</source>
        <translation>Die Firmware des Tisches.</translation>
    </message>
    <message>
        <source>1 is real time, 0 instant.</source>
        <translation>1 ist Echtzeit, 0 sofort.</translation>
    </message>
    <message>
        <source>A fault to produce; may be repeated.</source>
        <translation>Ein zu erzeugender Fehler; wiederholbar.</translation>
    </message>
    <message>
        <source>nearscan [FILE] opens the window. These commands need no display, and each has a --help:</source>
        <translation>nearscan [FILE] öffnet das Fenster. Diese Befehle brauchen keinen Bildschirm, und jeder hat ein --help:</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe zeigen.</translation>
    </message>
    <message>
        <source>Of messages and reports: en, fr or de.</source>
        <translation>Der Meldungen und Berichte: en, fr oder de.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a command nor a file.</source>
        <translation>„%1“ ist weder ein Befehl noch eine Datei.</translation>
    </message>
    <message>
        <source>There is no display for the window.</source>
        <translation>Es gibt keinen Bildschirm für das Fenster.</translation>
    </message>
    <message>
        <source>--paper is A4 or Letter.</source>
        <translation>--paper ist A4 oder Letter.</translation>
    </message>
    <message>
        <source>--at takes x and y in mm, and perhaps z, such as 12,30.</source>
        <translation>--at nimmt x und y in mm und wahlweise z, etwa 12,30.</translation>
    </message>
    <message>
        <source>Every finished point is saved. Go on with: nearscan scan --resume %1</source>
        <translation>Jeder fertige Punkt ist gespeichert. Weiter mit: nearscan scan --resume %1</translation>
    </message>
    <message>
        <source>Go on with: nearscan scan --resume %1 --probe-changed, and --origin or --zero-confirmed</source>
        <translation>Weiter mit: nearscan scan --resume %1 --probe-changed, dazu --origin oder --zero-confirmed</translation>
    </message>
    <message>
        <source>RF may be on: the link was lost. Switch it off by hand.</source>
        <translation>Die HF kann noch an sein: Die Verbindung ging verloren. Schalten Sie sie von Hand aus.</translation>
    </message>
    <message>
        <source>--origin takes three numbers in mm, such as -150,-100,-40.</source>
        <translation>--origin nimmt drei Zahlen in mm, etwa -150,-100,-40.</translation>
    </message>
    <message>
        <source>Another probe has another length. Give its zero (--origin), or confirm it (--zero-confirmed).</source>
        <translation>Eine andere Sonde hat eine andere Länge. Nennen Sie ihren Nullpunkt (--origin) oder bestätigen Sie ihn (--zero-confirmed).</translation>
    </message>
    <message>
        <source>The scan is not part of a series that goes on.</source>
        <translation>Der Scan gehört zu keiner Serie, die weitergeht.</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Gestoppt.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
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
        <translation>%1 MB</translation>
    </message>
    <message>
        <source>%1 GB</source>
        <translation>%1 GB</translation>
    </message>
    <message>
        <source>No frequency is both clear of the noise and within the field model&apos;s limit, which is %1 here. Sweep lower frequencies, or raise the power.</source>
        <translation>Keine Frequenz liegt zugleich über dem Rauschen und innerhalb der Grenze des Feldmodells, hier %1. Messen Sie tiefere Frequenzen oder erhöhen Sie die Leistung.</translation>
    </message>
    <message>
        <source>The effective height cannot be determined: these sweeps leave it uncertain by %1 mm. Check each sweep&apos;s altitude, and spread them from about 1 to 10 mm.</source>
        <translation>Die effektive Höhe lässt sich nicht bestimmen: Diese Sweeps lassen sie um %1 mm unsicher. Prüfen Sie jede Messhöhe und verteilen Sie sie von etwa 1 bis 10 mm.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Sweep %1 was %2.</source>
        <translation>Sweep %1 wurde %2.</translation>
    </message>
    <message>
        <source>Points in the noise were left out of: %1.</source>
        <translation>Punkte im Rauschen wurden ausgelassen in: %1.</translation>
    </message>
    <message>
        <source>The calibration is valid from %1 only. The rest of the sweep is in the noise or past the field model&apos;s limits.</source>
        <translation>Die Kalibrierung gilt nur von %1. Der Rest des Sweeps liegt im Rauschen oder jenseits der Grenzen des Feldmodells.</translation>
    </message>
    <message>
        <source>The loop&apos;s diameter was not given, so the probe is taken for a point. That can cost 1 dB or more.</source>
        <translation>Der Schleifendurchmesser fehlt, daher gilt die Sonde als punktförmig. Das kann 1 dB oder mehr kosten.</translation>
    </message>
    <message>
        <source>The fitted height puts the probe&apos;s sensor below its tip. Check the zero of altitude and the loop&apos;s diameter.</source>
        <translation>Die angepasste Höhe legt den Sensor unter die Sondenspitze. Prüfen Sie den Höhennullpunkt und den Schleifendurchmesser.</translation>
    </message>
    <message>
        <source>The structures disagree by %1 dB at %2. Check their dimensions.</source>
        <translation>Die Strukturen weichen bei %2 um %1 dB voneinander ab. Prüfen Sie ihre Maße.</translation>
    </message>
    <message>
        <source>The receiver states no uncertainty, so the budget leaves it out.</source>
        <translation>Die Empfangssonde nennt keine Unsicherheit, daher fehlt sie im Budget.</translation>
    </message>
    <message>
        <source>The sweeps have different frequencies, and were interpolated onto %1 of them.</source>
        <translation>Die Sweeps haben verschiedene Frequenzen und wurden auf %1 davon interpoliert.</translation>
    </message>
    <message>
        <source>These probes cannot be compared: one is in %1, the other in %2.</source>
        <translation>Diese Sonden sind nicht vergleichbar: Die eine ist in %1, die andere in %2.</translation>
    </message>
    <message>
        <source>These probes cannot be compared: their valid ranges share no frequency.</source>
        <translation>Diese Sonden sind nicht vergleichbar: Ihre Gültigkeitsbereiche haben keine gemeinsame Frequenz.</translation>
    </message>
    <message>
        <source>Performance factor (voltage / field), in %1</source>
        <translation>Performance-Faktor (Spannung / Feld), in %1</translation>
    </message>
    <message>
        <source>Antenna factor (field / voltage), in %1</source>
        <translation>Antennenfaktor (Feld / Spannung), in %1</translation>
    </message>
    <message>
        <source>Antenna factor for the E field of a plane wave, in dB(1/m)</source>
        <translation>Antennenfaktor für das E-Feld einer ebenen Welle, in dB(1/m)</translation>
    </message>
    <message>
        <source>This unit is for H probes only.</source>
        <translation>Diese Einheit gilt nur für H-Sonden.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1: the value %2 cannot be in this unit. Is it the right one?</source>
        <translation>%1: Der Wert %2 kann nicht in dieser Einheit sein. Ist es die richtige?</translation>
    </message>
    <message>
        <source>%1: the frequencies are not between 1 Hz and 1 THz in this unit.</source>
        <translation>%1: In dieser Einheit liegen die Frequenzen nicht zwischen 1 Hz und 1 THz.</translation>
    </message>
    <message>
        <source>The effective height cannot be determined: %1</source>
        <translation>Die effektive Höhe lässt sich nicht bestimmen: %1</translation>
    </message>
    <message>
        <source>fewer than three altitudes are clear of the noise and of the board. Check the cables, raise the power, or narrow the IF bandwidth.</source>
        <translation>weniger als drei Messhöhen sind frei von Rauschen und Platine. Prüfen Sie die Kabel, erhöhen Sie die Leistung oder verringern Sie die ZF-Bandbreite.</translation>
    </message>
    <message>
        <source>the levels do not fall with altitude as this field does, for any height from %1 to %2 mm. Check the altitudes, the probe&apos;s field and the structure.</source>
        <translation>die Pegel fallen für keine Höhe von %1 bis %2 mm so wie dieses Feld. Prüfen Sie die Messhöhen, das Feld der Sonde und die Struktur.</translation>
    </message>
    <message>
        <source>at the best height the sweeps still disagree by %1 dB. Check the altitudes, the probe&apos;s field and the structure.</source>
        <translation>bei der besten Höhe weichen die Sweeps noch um %1 dB ab. Prüfen Sie die Messhöhen, das Feld der Sonde und die Struktur.</translation>
    </message>
    <message>
        <source>The sweeps share no frequencies: compare %1 with %2. Measure every altitude with the same sweep.</source>
        <translation>Die Sweeps haben keine gemeinsamen Frequenzen: Vergleichen Sie %1 mit %2. Messen Sie jede Höhe mit demselben Sweep.</translation>
    </message>
    <message>
        <source>%1 mm</source>
        <translation>%1 mm</translation>
    </message>
    <message>
        <source>The sweep (%1) goes outside the valid range of the probe &quot;%2&quot; (%3). Calibrated values cannot be trusted there.</source>
        <translation>Der Sweep (%1) verlässt den Gültigkeitsbereich der Sonde „%2“ (%3). Kalibrierte Werte sind dort nicht verlässlich.</translation>
    </message>
    <message>
        <source>PF</source>
        <translation>PF</translation>
    </message>
    <message>
        <source>Moment at 1 W</source>
        <translation>Moment bei 1 W</translation>
    </message>
    <message>
        <source>used</source>
        <translation>verwendet</translation>
    </message>
    <message>
        <source>left out on request</source>
        <translation>auf Wunsch ausgelassen</translation>
    </message>
    <message>
        <source>left out: wrong altitude? It reads as at %1 mm</source>
        <translation>ausgelassen: falsche Messhöhe? Er wirkt wie bei %1 mm</translation>
    </message>
    <message>
        <source>left out: the probe seems to have touched the board</source>
        <translation>ausgelassen: Die Sonde hat wohl die Platine berührt</translation>
    </message>
    <message>
        <source>left out: it is in the noise</source>
        <translation>ausgelassen: Er liegt im Rauschen</translation>
    </message>
    <message>
        <source>left out: it disagrees with the other sweeps</source>
        <translation>ausgelassen: Er widerspricht den anderen Sweeps</translation>
    </message>
    <message>
        <source>Facing the receiver &quot;%1&quot;</source>
        <translation>Gegenüber der Empfangssonde „%1“</translation>
    </message>
    <message>
        <source>%1, %2 mm to the side</source>
        <translation>%1, %2 mm seitlich</translation>
    </message>
    <message>
        <source>Zero of altitude</source>
        <translation>Höhennullpunkt</translation>
    </message>
    <message>
        <source>Repeatability of altitude</source>
        <translation>Wiederholbarkeit der Messhöhe</translation>
    </message>
    <message>
        <source>Sideways position</source>
        <translation>Seitliche Lage</translation>
    </message>
    <message>
        <source>Dimensions of the structure</source>
        <translation>Maße der Struktur</translation>
    </message>
    <message>
        <source>Permittivity</source>
        <translation>Permittivität</translation>
    </message>
    <message>
        <source>Calibration of the receiver</source>
        <translation>Kalibrierung der Empfangssonde</translation>
    </message>
    <message>
        <source>VNA</source>
        <translation>VNA</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>Field model</source>
        <translation>Feldmodell</translation>
    </message>
    <message>
        <source>%1 needs the components Hx and Hy, or Ex and Ey.</source>
        <translation>%1 braucht die Komponenten Hx und Hy oder Ex und Ey.</translation>
    </message>
    <message>
        <source>this probe has not been characterised. Give its scans over two known sources as &quot;references&quot;.</source>
        <translation>diese Sonde ist nicht charakterisiert. Nennen Sie ihre Scans über zwei bekannten Quellen als &quot;references&quot;.</translation>
    </message>
    <message>
        <source>must be two known sources.</source>
        <translation>müssen zwei bekannte Quellen sein.</translation>
    </message>
    <message>
        <source>The two reference sources are not independent: at %1 their scans are the same but for a factor. Turn one of the sources by 90°, or take another.</source>
        <translation>Die beiden Referenzquellen sind nicht unabhängig: Bei %1 sind ihre Scans bis auf einen Faktor gleich. Drehen Sie eine um 90° oder nehmen Sie eine andere.</translation>
    </message>
    <message>
        <source>%1 and %2 lie on grids with different steps. Scan the device with the step of the references.</source>
        <translation>%1 und %2 liegen auf Rastern verschiedener Schrittweite. Scannen Sie den Prüfling mit der Schrittweite der Referenzen.</translation>
    </message>
    <message>
        <source>%1 and %2 share no frequencies. Scan again with the same sweep.</source>
        <translation>%1 und %2 haben keine gemeinsamen Frequenzen. Scannen Sie erneut mit demselben Sweep.</translation>
    </message>
    <message>
        <source>Wavenumber (rad/mm)</source>
        <translation>Wellenzahl (rad/mm)</translation>
    </message>
    <message>
        <source>Response (dB)</source>
        <translation>Antwort (dB)</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>Pegel (dB)</translation>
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
        <translation>Unter dem Maximum (dB)</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>%1 before</source>
        <translation>%1 vorher</translation>
    </message>
    <message>
        <source>%1 after</source>
        <translation>%1 nachher</translation>
    </message>
    <message>
        <source>Cut through the peak of %1</source>
        <translation>Schnitt durch das Maximum von %1</translation>
    </message>
    <message>
        <source>The probe&apos;s characterisation</source>
        <translation>Die Charakterisierung der Sonde</translation>
    </message>
    <message>
        <source>does not fit the grid.</source>
        <translation>passt nicht zum Raster.</translation>
    </message>
    <message>
        <source>Field at another height</source>
        <translation>Feld in anderer Höhe</translation>
    </message>
    <message>
        <source>Probe compensation</source>
        <translation>Sondenkompensation</translation>
    </message>
    <message>
        <source>All three components, %1 mm above the scan, shown at %2.</source>
        <translation>Alle drei Komponenten, %1 mm über dem Scan, gezeigt bei %2.</translation>
    </message>
    <message>
        <source>The damping is %1 of the largest spectral value. The outer tenth of the map is tapered, and reads too low.</source>
        <translation>Die Regularisierung beträgt %1 des größten Spektralwerts. Das äußere Zehntel der Karte ist gefenstert und zeigt zu wenig.</translation>
    </message>
    <message>
        <source>The probe&apos;s response; grey is beyond its resolution</source>
        <translation>Antwort der Sonde; Grau liegt jenseits ihrer Auflösung</translation>
    </message>
    <message>
        <source>The probe resolves about %1 mm.</source>
        <translation>Die Sonde löst etwa %1 mm auf.</translation>
    </message>
    <message>
        <source>The fit is singular. Use fewer dipoles, or more damping.</source>
        <translation>Die Anpassung ist singulär. Nehmen Sie weniger Dipole oder mehr Regularisierung.</translation>
    </message>
    <message>
        <source>%1 has no tangential field at %2.</source>
        <translation>%1 hat bei %2 kein Tangentialfeld.</translation>
    </message>
    <message>
        <source>This fit would need %1, and the limit is 4 GB. Counts of [%2, %3, %4] would do.</source>
        <translation>Diese Anpassung bräuchte %1, die Grenze ist 4 GB. Die Anzahlen [%2, %3, %4] würden gehen.</translation>
    </message>
    <message>
        <source>%1 does not give x, y and z of its points.</source>
        <translation>%1 nennt x, y und z seiner Punkte nicht.</translation>
    </message>
    <message>
        <source>The field point (%1) mm is inside the box of dipoles, or below the ground. Make the box smaller.</source>
        <translation>Der Feldpunkt (%1) mm liegt in der Dipolbox oder unter der Masse. Verkleinern Sie die Box.</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>Das Modell</translation>
    </message>
    <message>
        <source>The point (%1) mm is inside the box of dipoles, or below the ground. The model holds outside only.</source>
        <translation>Der Punkt (%1) mm liegt in der Dipolbox oder unter der Masse. Das Modell gilt nur außerhalb.</translation>
    </message>
    <message>
        <source>a value is missing, or is not a finite number.</source>
        <translation>ein Wert fehlt oder ist keine endliche Zahl.</translation>
    </message>
    <message>
        <source>has %1 values, but f_hz has %2.</source>
        <translation>hat %1 Werte, aber f_hz hat %2.</translation>
    </message>
    <message>
        <source>must be a list of files, or a list of objects.</source>
        <translation>muss eine Liste von Dateien oder von Objekten sein.</translation>
    </message>
    <message>
        <source>%1 does not state its frequencies.</source>
        <translation>%1 nennt seine Frequenzen nicht.</translation>
    </message>
    <message>
        <source>%1 on top, measured</source>
        <translation>%1 oben, gemessen</translation>
    </message>
    <message>
        <source>%1 on top, modelled</source>
        <translation>%1 oben, modelliert</translation>
    </message>
    <message>
        <source>The magnetic dipoles, from above</source>
        <translation>Die magnetischen Dipole, von oben</translation>
    </message>
    <message>
        <source>The electric dipoles, from above</source>
        <translation>Die elektrischen Dipole, von oben</translation>
    </message>
    <message>
        <source>Moment (dB(%1))</source>
        <translation>Moment (dB(%1))</translation>
    </message>
    <message>
        <source>%1 at z = %2 mm</source>
        <translation>%1 bei z = %2 mm</translation>
    </message>
    <message>
        <source>Further away by (mm)</source>
        <translation>Weiter entfernt um (mm)</translation>
    </message>
    <message>
        <source>End %1</source>
        <translation>Ende %1</translation>
    </message>
    <message>
        <source>Formulation</source>
        <translation>Formulierung</translation>
    </message>
    <message>
        <source>Coupling to the wire at %1, as it is moved away</source>
        <translation>Einkopplung in den Draht bei %1, über dem Abstand</translation>
    </message>
    <message>
        <source>Where it lies now</source>
        <translation>An seinem jetzigen Ort</translation>
    </message>
    <message>
        <source>must be the numbers of dipoles along x, y and z.</source>
        <translation>müssen die Anzahlen der Dipole entlang x, y und z sein.</translation>
    </message>
    <message>
        <source>The fit is poor. Check that the box encloses every source, or use more dipoles.</source>
        <translation>Die Anpassung ist schlecht. Prüfen Sie, ob die Box jede Quelle umschließt, oder nehmen Sie mehr Dipole.</translation>
    </message>
    <message>
        <source>From one plane, the far field at low angles is uncertain.</source>
        <translation>Aus einer Ebene ist das Fernfeld bei flachen Winkeln unsicher.</translation>
    </message>
    <message>
        <source>Equivalent dipoles</source>
        <translation>Ersatzdipole</translation>
    </message>
    <message>
        <source>%1 dipoles give the tangential fields back within %2 % on every face, by Shall&apos;s error measure.</source>
        <translation>%1 Dipole geben die Tangentialfelder auf jeder Fläche bis auf %2 % wieder, nach Shalls Fehlermaß.</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>Error of each face and component at %1, in %</source>
        <translation>Fehler je Fläche und Komponente bei %1, in %</translation>
    </message>
    <message>
        <source>must be two loads: a number from 0 on, &quot;short&quot; or &quot;open&quot;.</source>
        <translation>müssen zwei Lasten sein: eine Zahl ab 0, &quot;short&quot; oder &quot;open&quot;.</translation>
    </message>
    <message>
        <source>a wire this thick would touch the ground. Its height is that of its axis.</source>
        <translation>ein so dicker Draht würde die Masse berühren. Seine Höhe ist die seiner Achse.</translation>
    </message>
    <message>
        <source>the two ends are at the same place.</source>
        <translation>beide Enden liegen am selben Ort.</translation>
    </message>
    <message>
        <source>Coupling to a wire needs a model over a ground (ground_z_mm).</source>
        <translation>Die Einkopplung in einen Draht braucht ein Modell über einer Masse (ground_z_mm).</translation>
    </message>
    <message>
        <source>The wire passes through the box of dipoles, or over it. The model holds outside only: move the wire aside.</source>
        <translation>Der Draht läuft durch die Dipolbox oder darüber. Das Modell gilt nur außerhalb: Legen Sie den Draht zur Seite.</translation>
    </message>
    <message>
        <source>The layered model needs a height of at least %1 mm at x = %2, y = %3 mm. Use the closed-form model nearer to the board.</source>
        <translation>Das Schichtmodell braucht bei x = %2, y = %3 mm eine Höhe von mindestens %1 mm. Nehmen Sie näher an der Platine das analytische Modell.</translation>
    </message>
    <message>
        <source>a line&apos;s own network must be a two-port.</source>
        <translation>das Netzwerk einer Leitung muss ein Zweitor sein.</translation>
    </message>
    <message>
        <source>the S-parameters are not those of a line of this length, or do not reach a frequency at which it is a twentieth of a wavelength long.</source>
        <translation>die S-Parameter sind nicht die einer Leitung dieser Länge oder erreichen keine Frequenz, bei der sie ein Zwanzigstel der Wellenlänge misst.</translation>
    </message>
    <message>
        <source>the two lines must be measured at the same frequencies.</source>
        <translation>beide Leitungen müssen bei denselben Frequenzen gemessen sein.</translation>
    </message>
    <message>
        <source>the two lines must differ in length.</source>
        <translation>die beiden Leitungen müssen verschieden lang sein.</translation>
    </message>
    <message>
        <source>Microstrip</source>
        <translation>Mikrostreifen</translation>
    </message>
    <message>
        <source>Wire over ground</source>
        <translation>Draht über Masse</translation>
    </message>
    <message>
        <source>Shorted loop</source>
        <translation>Kurzgeschlossene Schleife</translation>
    </message>
    <message>
        <source>Square island</source>
        <translation>Quadratische Insel</translation>
    </message>
    <message>
        <source>Via pad</source>
        <translation>Via-Pad</translation>
    </message>
    <message>
        <source>%1, %2 mm long, %3 mm thick, %4 mm high</source>
        <translation>%1, %2 mm lang, %3 mm dick, %4 mm hoch</translation>
    </message>
    <message>
        <source>%1, %2 mm across, on %3 mm of εr %4</source>
        <translation>%1, %2 mm Durchmesser, auf %3 mm mit εr %4</translation>
    </message>
    <message>
        <source>%1, %2 × %3 mm, on %4 mm of εr %5</source>
        <translation>%1, %2 × %3 mm, auf %4 mm mit εr %5</translation>
    </message>
    <message>
        <source>this is not a ZIP archive, or it is damaged.</source>
        <translation>das ist kein ZIP-Archiv, oder es ist beschädigt.</translation>
    </message>
    <message>
        <source>it unpacks to more than the limit of 2 GB.</source>
        <translation>entpackt überschreitet es die Grenze von 2 GB.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 lässt sich nicht schreiben: %2.</translation>
    </message>
    <message>
        <source>the disk seems to be full</source>
        <translation>der Datenträger scheint voll zu sein</translation>
    </message>
    <message>
        <source>The IEC syntax for thresholds is not confirmed. Export them as CSV.</source>
        <translation>Die IEC-Syntax für Störschwellen ist nicht bestätigt. Exportieren Sie sie als CSV.</translation>
    </message>
    <message>
        <source>a document type, which could define entities, is not accepted.</source>
        <translation>ein Dokumenttyp, der Entitäten definieren könnte, wird nicht angenommen.</translation>
    </message>
    <message>
        <source>the file is nested deeper than the limit of %1 levels.</source>
        <translation>die Datei ist tiefer verschachtelt als die Grenze von %1 Ebenen.</translation>
    </message>
    <message>
        <source>this is not valid XML (%1).</source>
        <translation>das ist kein gültiges XML (%1).</translation>
    </message>
    <message>
        <source>this unit is not known.</source>
        <translation>diese Einheit ist unbekannt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a finite number.</source>
        <translation>„%1“ ist keine endliche Zahl.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
    <message>
        <source>this XML is not a near-field scan: it has no EmissionScan.</source>
        <translation>dieses XML ist kein Nahfeldscan: Es hat kein EmissionScan.</translation>
    </message>
    <message>
        <source>only xyz and none can be read.</source>
        <translation>nur xyz und none sind lesbar.</translation>
    </message>
    <message>
        <source>The syntax of an ImmunityScan is not confirmed. It was read like an EmissionScan.</source>
        <translation>Die Syntax eines ImmunityScan ist nicht bestätigt. Er wurde wie ein EmissionScan gelesen.</translation>
    </message>
    <message>
        <source>must hold at most %1 frequencies, each of them once.</source>
        <translation>darf höchstens %1 Frequenzen enthalten, jede einmal.</translation>
    </message>
    <message>
        <source>the grid has %1 points, but there are values for %2. Is the file cut short?</source>
        <translation>das Raster hat %1 Punkte, es gibt aber Werte für %2. Ist die Datei abgeschnitten?</translation>
    </message>
    <message>
        <source>An H field is given in V/m. A/m was assumed.</source>
        <translation>Ein H-Feld ist in V/m angegeben. A/m wurde angenommen.</translation>
    </message>
    <message>
        <source>Only the format ri is confirmed. Check the values.</source>
        <translation>Nur das Format ri ist bestätigt. Prüfen Sie die Werte.</translation>
    </message>
    <message>
        <source>%1 numbers do not make whole points of %2 each. Is the file cut short?</source>
        <translation>%1 Zahlen ergeben keine ganzen Punkte zu je %2. Ist die Datei abgeschnitten?</translation>
    </message>
    <message>
        <source>The probe&apos;s factor does not fit its frequencies or its field, and was left out.</source>
        <translation>Der Sondenfaktor passt nicht zu seinen Frequenzen oder seinem Feld und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The picture&apos;s offset was taken for its lower left corner, which is not confirmed. Check its place.</source>
        <translation>Der Versatz des Bildes wurde als linke untere Ecke genommen, was nicht bestätigt ist. Prüfen Sie seine Lage.</translation>
    </message>
    <message>
        <source>the archive must hold exactly one XML file.</source>
        <translation>das Archiv muss genau eine XML-Datei enthalten.</translation>
    </message>
    <message>
        <source>the archive lacks &quot;%1&quot;.</source>
        <translation>im Archiv fehlt „%1“.</translation>
    </message>
    <message>
        <source>the key is given twice.</source>
        <translation>der Schlüssel steht doppelt.</translation>
    </message>
    <message>
        <source>this is not valid JSON (%1).</source>
        <translation>das ist kein gültiges JSON (%1).</translation>
    </message>
    <message>
        <source>the file must hold one JSON object, in braces.</source>
        <translation>die Datei muss ein JSON-Objekt in geschweiften Klammern enthalten.</translation>
    </message>
    <message>
        <source>unknown key. Did you mean &quot;%1&quot;?</source>
        <translation>unbekannter Schlüssel. Meinten Sie „%1“?</translation>
    </message>
    <message>
        <source>a newer NearScan wrote this file; this one reads up to format %1. Update NearScan.</source>
        <translation>ein neueres NearScan hat diese Datei geschrieben; dieses liest bis Format %1. Aktualisieren Sie NearScan.</translation>
    </message>
    <message>
        <source>this key is missing.</source>
        <translation>dieser Schlüssel fehlt.</translation>
    </message>
    <message>
        <source>must be a number, without quotes or a unit.</source>
        <translation>muss eine Zahl sein, ohne Anführungszeichen und Einheit.</translation>
    </message>
    <message>
        <source>must be positive, but is %1.</source>
        <translation>muss positiv sein, ist aber %1.</translation>
    </message>
    <message>
        <source>must be between %1 and %2, but is %3.</source>
        <translation>muss zwischen %1 und %2 liegen, ist aber %3.</translation>
    </message>
    <message>
        <source>must be a whole number, but is %1.</source>
        <translation>muss ganzzahlig sein, ist aber %1.</translation>
    </message>
    <message>
        <source>must be true or false, without quotes.</source>
        <translation>muss true oder false sein, ohne Anführungszeichen.</translation>
    </message>
    <message>
        <source>must be text, in quotes.</source>
        <translation>muss ein Text in Anführungszeichen sein.</translation>
    </message>
    <message>
        <source>must be a list, in square brackets.</source>
        <translation>muss eine Liste in eckigen Klammern sein.</translation>
    </message>
    <message>
        <source>the list is empty.</source>
        <translation>die Liste ist leer.</translation>
    </message>
    <message>
        <source>must be two numbers, the lower one first.</source>
        <translation>müssen zwei Zahlen sein, die kleinere zuerst.</translation>
    </message>
    <message>
        <source>must be three numbers: [x, y, z].</source>
        <translation>müssen drei Zahlen sein: [x, y, z].</translation>
    </message>
    <message>
        <source>must be two numbers: [x, y].</source>
        <translation>müssen zwei Zahlen sein: [x, y].</translation>
    </message>
    <message>
        <source>must be an object, in braces.</source>
        <translation>muss ein Objekt in geschweiften Klammern sein.</translation>
    </message>
    <message>
        <source>%1, key %2: %3</source>
        <translation>%1, Schlüssel %2: %3</translation>
    </message>
    <message>
        <source>the file ends before the grid that it announces does.</source>
        <translation>die Datei endet vor dem Raster, das sie ankündigt.</translation>
    </message>
    <message>
        <source>%1 does not say what its %2 columns are. Name them, as in --columns x_mm,y_mm,-,value.</source>
        <translation>%1 sagt nicht, was seine %2 Spalten sind. Benennen Sie sie, wie in --columns x_mm,y_mm,-,value.</translation>
    </message>
    <message>
        <source>%1: columns with unknown names were skipped.</source>
        <translation>%1: Spalten mit unbekannten Namen wurden übersprungen.</translation>
    </message>
    <message>
        <source>the unit of the column &quot;%1&quot; is not known.</source>
        <translation>die Einheit der Spalte „%1“ ist unbekannt.</translation>
    </message>
    <message>
        <source>%1: the column &quot;%2&quot; states no unit; %3 was assumed.</source>
        <translation>%1: Die Spalte „%2“ nennt keine Einheit; %3 wurde angenommen.</translation>
    </message>
    <message>
        <source>This format holds one component. Choose one that the map has (--component).</source>
        <translation>Dieses Format fasst eine Komponente. Wählen Sie eine der Karte (--component).</translation>
    </message>
    <message>
        <source>A Touchstone file holds the complex readings of one point. Say which (--at X,Y), of a scan with phase.</source>
        <translation>Eine Touchstone-Datei fasst die komplexen Messwerte eines Punktes. Nennen Sie ihn (--at X,Y), aus einem Scan mit Phase.</translation>
    </message>
    <message>
        <source>An .nfd file holds one frequency. Say which (--frequency).</source>
        <translation>Eine .nfd-Datei fasst eine Frequenz. Nennen Sie sie (--frequency).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a file in the same folder.</source>
        <translation>„%1“ muss eine Datei im selben Ordner sein.</translation>
    </message>
    <message>
        <source>this is not a map: it has no columns x_mm and y_mm.</source>
        <translation>das ist keine Karte: Die Spalten x_mm und y_mm fehlen.</translation>
    </message>
    <message>
        <source>Nothing has been measured here yet.</source>
        <translation>Hier wurde noch nichts gemessen.</translation>
    </message>
    <message>
        <source>The IEC syntax for values without phase is not confirmed: other programs may not read it.</source>
        <translation>Die IEC-Syntax für Werte ohne Phase ist nicht bestätigt: Andere Programme lesen sie vielleicht nicht.</translation>
    </message>
    <message>
        <source>the frequency %1 is negative or given twice.</source>
        <translation>die Frequenz %1 ist negativ oder steht doppelt.</translation>
    </message>
    <message>
        <source>this position and frequency came before, with another value. Is a column of z or of frequency not named?</source>
        <translation>diese Position und Frequenz kamen schon mit anderem Wert vor. Ist eine Spalte für z oder die Frequenz nicht benannt?</translation>
    </message>
    <message>
        <source>%1 was read as a matrix in mm. Unless its corner says otherwise, as &quot;x\y (cm)&quot; would, x runs along the top.</source>
        <translation>%1 wurde als Matrix in mm gelesen. Sofern die Ecke nichts anderes sagt, etwa &quot;x\y (cm)&quot;, läuft x oben entlang.</translation>
    </message>
    <message>
        <source>it has %1 columns, but %2 were named.</source>
        <translation>es gibt %1 Spalten, aber %2 wurden benannt.</translation>
    </message>
    <message>
        <source>this is not a MAT file with x_mm, y_mm, z_mm, f_hz and values to match.</source>
        <translation>das ist keine MAT-Datei mit x_mm, y_mm, z_mm, f_hz und passenden Werten.</translation>
    </message>
    <message>
        <source>the row has %1 values where the rows above have %2.</source>
        <translation>die Zeile hat %1 Werte, die Zeilen darüber haben %2.</translation>
    </message>
    <message>
        <source>more than the limit of %1 frequencies.</source>
        <translation>mehr als die Grenze von %1 Frequenzen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous, because the file has both points and commas in its numbers. Save it without thousands separators.</source>
        <translation>„%1“ ist mehrdeutig, weil die Zahlen der Datei Punkte und Kommas enthalten. Speichern Sie sie ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>%1, line %2: only the first trace was read.</source>
        <translation>%1, Zeile %2: Nur die erste Messkurve wurde gelesen.</translation>
    </message>
    <message>
        <source>no rows with two or more numbers were found.</source>
        <translation>es wurden keine Zeilen mit zwei oder mehr Zahlen gefunden.</translation>
    </message>
    <message>
        <source>the file ends after %1 of the %2 points that it announces.</source>
        <translation>die Datei endet nach %1 der angekündigten %2 Punkte.</translation>
    </message>
    <message>
        <source>an E probe has no loop. Remove this key.</source>
        <translation>eine E-Sonde hat keine Schleife. Entfernen Sie diesen Schlüssel.</translation>
    </message>
    <message>
        <source>the file does not exist. Check its name and folder.</source>
        <translation>die Datei existiert nicht. Prüfen Sie Name und Ordner.</translation>
    </message>
    <message>
        <source>this is not a file.</source>
        <translation>das ist keine Datei.</translation>
    </message>
    <message>
        <source>the file is larger than the limit of 2 GB.</source>
        <translation>die Datei überschreitet die Grenze von 2 GB.</translation>
    </message>
    <message>
        <source>the file cannot be read: %1.</source>
        <translation>die Datei lässt sich nicht lesen: %1.</translation>
    </message>
    <message>
        <source>this is not a text file.</source>
        <translation>das ist keine Textdatei.</translation>
    </message>
    <message>
        <source>the file is empty.</source>
        <translation>die Datei ist leer.</translation>
    </message>
    <message>
        <source>the reference resistance must be positive.</source>
        <translation>der Bezugswiderstand muss positiv sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a Touchstone option.</source>
        <translation>„%1“ ist keine Touchstone-Option.</translation>
    </message>
    <message>
        <source>the keyword [%1] cannot be used here.</source>
        <translation>das Schlüsselwort [%1] ist hier nicht verwendbar.</translation>
    </message>
    <message>
        <source>this frequency does not have the %1 numbers of a %2-port. The file is damaged or cut short.</source>
        <translation>diese Frequenz hat nicht die %1 Zahlen eines %2-Tors. Die Datei ist beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; comes before any option line. A Touchstone file states its units in a line such as &quot;# Hz S RI R 50&quot;.</source>
        <translation>„%1“ steht vor jeder Optionszeile. Eine Touchstone-Datei nennt ihre Einheiten in einer Zeile wie &quot;# Hz S RI R 50&quot;.</translation>
    </message>
    <message>
        <source>the number of ports is not known. Name the file .s1p, .s2p and so on.</source>
        <translation>die Zahl der Tore ist unbekannt. Nennen Sie die Datei .s1p, .s2p usw.</translation>
    </message>
    <message>
        <source>the frequency is negative or given twice.</source>
        <translation>die Frequenz ist negativ oder steht doppelt.</translation>
    </message>
    <message>
        <source>H and G parameters need exactly two ports.</source>
        <translation>H- und G-Parameter brauchen genau zwei Tore.</translation>
    </message>
    <message>
        <source>the file holds no network data.</source>
        <translation>die Datei enthält keine Netzwerkdaten.</translation>
    </message>
    <message>
        <source>the file announces %1 frequencies but holds %2.</source>
        <translation>die Datei kündigt %1 Frequenzen an, enthält aber %2.</translation>
    </message>
    <message>
        <source>the values do not give finite S-parameters.</source>
        <translation>die Werte ergeben keine endlichen S-Parameter.</translation>
    </message>
    <message>
        <source>%1 has no points over the trace. Draw the trace where the scan passed.</source>
        <translation>%1 hat keine Punkte über der Leiterbahn. Zeichnen Sie sie dort, wo gescannt wurde.</translation>
    </message>
    <message>
        <source>%1 has no value over the trace at %2.</source>
        <translation>%1 hat bei %2 keinen Wert über der Leiterbahn.</translation>
    </message>
    <message>
        <source>this needs an Ez scan, and an H scan with the dipole across the trace: Hy for a trace along x, Hx for one along y.</source>
        <translation>nötig sind ein Ez-Scan und ein H-Scan mit dem Dipol quer zur Leiterbahn: Hy für eine entlang x, Hx für eine entlang y.</translation>
    </message>
    <message>
        <source>both must be threshold scans, or neither.</source>
        <translation>entweder beide oder keiner müssen Störschwellen-Scans sein.</translation>
    </message>
    <message>
        <source>Measured in a cell</source>
        <translation>In einer Zelle gemessen</translation>
    </message>
    <message>
        <source>What if: Taylor&apos;s model</source>
        <translation>Was wäre, wenn: Taylor-Modell</translation>
    </message>
    <message>
        <source>At %1 V/m the terminal sees up to %2 V, at %3.</source>
        <translation>Bei %1 V/m liegen am Anschluss bis zu %2 V, bei %3.</translation>
    </message>
    <message>
        <source>Terminal voltage (dBV)</source>
        <translation>Anschlussspannung (dBV)</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Abschätzung</translation>
    </message>
    <message>
        <source>Simplified</source>
        <translation>Vereinfacht</translation>
    </message>
    <message>
        <source>True value, if matched</source>
        <translation>Wahrer Wert, bei Anpassung</translation>
    </message>
    <message>
        <source>Worst case over all plane waves</source>
        <translation>Worst Case über alle ebenen Wellen</translation>
    </message>
    <message>
        <source>Should fail at</source>
        <translation>Ausfall erwartet bei</translation>
    </message>
    <message>
        <source>Holds to at least</source>
        <translation>Hält mindestens bis</translation>
    </message>
    <message>
        <source>Test level</source>
        <translation>Prüfpegel</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Fails at, V/m</source>
        <translation>Ausfall bei, V/m</translation>
    </message>
    <message>
        <source>Test level, V/m</source>
        <translation>Prüfpegel, V/m</translation>
    </message>
    <message>
        <source>Margin, dB</source>
        <translation>Abstand, dB</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>not shown to be safe</source>
        <translation>nicht als sicher belegt</translation>
    </message>
    <message>
        <source>at risk</source>
        <translation>gefährdet</translation>
    </message>
    <message>
        <source>The device holds to at least %1 V/m; the bound is lowest at %2.</source>
        <translation>Der Prüfling hält mindestens bis %1 V/m; die Schranke ist bei %2 am niedrigsten.</translation>
    </message>
    <message>
        <source>The device should fail from %1 V/m, at %2.</source>
        <translation>Der Prüfling dürfte ab %1 V/m ausfallen, bei %2.</translation>
    </message>
    <message>
        <source>No frequency is at risk.</source>
        <translation>Keine Frequenz ist gefährdet.</translation>
    </message>
    <message>
        <source>At risk: %1.</source>
        <translation>Gefährdet: %1.</translation>
    </message>
    <message>
        <source>It takes the device to fail at a fixed terminal voltage.</source>
        <translation>Sie nimmt an, dass der Prüfling bei einer festen Anschlussspannung ausfällt.</translation>
    </message>
    <message>
        <source>Field at which the device fails</source>
        <translation>Feldstärke, bei der der Prüfling ausfällt</translation>
    </message>
    <message>
        <source>Margins</source>
        <translation>Abstände</translation>
    </message>
    <message>
        <source>Worst-case estimate</source>
        <translation>Worst-Case-Abschätzung</translation>
    </message>
    <message>
        <source>Share (%)</source>
        <translation>Anteil (%)</translation>
    </message>
    <message>
        <source>The estimated coupling lies %1 to +%2 dB from the true worst case on a matched line, and up to +%3 dB on a mismatched one; the simplified form can be as low as %4 dB. It holds for a straight trace only.</source>
        <translation>Die abgeschätzte Einkopplung liegt auf angepasster Leitung %1 bis +%2 dB neben dem wahren Worst Case, auf fehlangepasster bis +%3 dB; die vereinfachte Form kann bis %4 dB reichen. Die Abschätzung gilt nur für eine gerade Leiterbahn.</translation>
    </message>
    <message>
        <source>Shares of E and H</source>
        <translation>Anteile von E und H</translation>
    </message>
    <message>
        <source>%1 does not lie at one known altitude. Choose one, or give height_mm.</source>
        <translation>%1 liegt nicht in einer bekannten Messhöhe. Wählen Sie eine oder nennen Sie height_mm.</translation>
    </message>
    <message>
        <source>%1 was not scanned with a calibrated injector. Calibrate the probe as one, or give dipole, moment and height_mm.</source>
        <translation>%1 wurde nicht mit einer kalibrierten Injektionssonde gescannt. Kalibrieren Sie die Sonde als solche oder nennen Sie dipole, moment und height_mm.</translation>
    </message>
    <message>
        <source>%1 holds levels in %2. This needs volts, S21 or thresholds.</source>
        <translation>%1 enthält Pegel in %2. Nötig sind Volt, S21 oder Störschwellen.</translation>
    </message>
    <message>
        <source>%1 needs the components Ez, Hx and Hy.</source>
        <translation>%1 braucht die Komponenten Ez, Hx und Hy.</translation>
    </message>
    <message>
        <source>%1: the response has not died away at the scan&apos;s edge, where it is %2 % of the peak. Scan a larger area.</source>
        <translation>%1: Die Antwort ist am Rand des Scans nicht abgeklungen; sie beträgt dort %2 % des Maximums. Scannen Sie einen größeren Bereich.</translation>
    </message>
    <message>
        <source>%1: the step is too coarse for the altitude. Use at most %2 mm, or scan higher.</source>
        <translation>%1: Die Schrittweite ist für die Messhöhe zu grob. Nehmen Sie höchstens %2 mm oder scannen Sie höher.</translation>
    </message>
    <message>
        <source>this needs scans with three to six different dipoles, both E and H among them. Ez, Hx and Hy will do.</source>
        <translation>nötig sind Scans mit drei bis sechs verschiedenen Dipolen, darunter E und H. Ez, Hx und Hy genügen.</translation>
    </message>
    <message>
        <source>Response to 1 V/m (dBV)</source>
        <translation>Antwort auf 1 V/m (dBV)</translation>
    </message>
    <message>
        <source>E along θ</source>
        <translation>E entlang θ</translation>
    </message>
    <message>
        <source>E along φ</source>
        <translation>E entlang φ</translation>
    </message>
    <message>
        <source>Response to the wave with θ, φ, ψ = %1°</source>
        <translation>Antwort auf die Welle mit θ, φ, ψ = %1°</translation>
    </message>
    <message>
        <source>Response to a %1 dipole %2 mm up, at %3</source>
        <translation>Antwort auf einen %1-Dipol in %2 mm Höhe, bei %3</translation>
    </message>
    <message>
        <source>Response to the imported field</source>
        <translation>Antwort auf das importierte Feld</translation>
    </message>
    <message>
        <source>%1 does not cover the whole of the scans&apos; area.</source>
        <translation>%1 deckt nicht den ganzen Bereich der Scans ab.</translation>
    </message>
    <message>
        <source>Receiving characteristic</source>
        <translation>Empfangscharakteristik</translation>
    </message>
    <message>
        <source>The worst plane wave comes from θ = %1°, φ = %2° at %3, and gives %4 mV for 1 V/m.</source>
        <translation>Die ungünstigste ebene Welle kommt bei %3 aus θ = %1°, φ = %2° und ergibt %4 mV für 1 V/m.</translation>
    </message>
    <message>
        <source>There the model gives the scans back within %1 % RMS of their peaks; the damping was chosen for noise of that size.</source>
        <translation>Dort gibt das Modell die Scans bis auf %1 % RMS ihrer Maxima wieder; die Regularisierung wurde für Rauschen dieser Größe gewählt.</translation>
    </message>
    <message>
        <source>Pattern at θ = %1°, %2</source>
        <translation>Richtdiagramm bei θ = %1°, %2</translation>
    </message>
    <message>
        <source>All directions at %1, for the worst polarisation</source>
        <translation>Alle Richtungen bei %1, für die ungünstigste Polarisation</translation>
    </message>
    <message>
        <source>mV for 1 V/m</source>
        <translation>mV für 1 V/m</translation>
    </message>
    <message>
        <source>Residual, %</source>
        <translation>Residuum, %</translation>
    </message>
    <message>
        <source>Worst response against frequency</source>
        <translation>Stärkste Antwort über der Frequenz</translation>
    </message>
    <message>
        <source>Worst direction against frequency</source>
        <translation>Ungünstigste Richtung über der Frequenz</translation>
    </message>
    <message>
        <source>Response of a cell (dB(m))</source>
        <translation>Antwort einer Zelle (dB(m))</translation>
    </message>
    <message>
        <source>Where %1 couples, at %2</source>
        <translation>Wo %1 einkoppelt, bei %2</translation>
    </message>
    <message>
        <source>a loss is a positive number of dB.</source>
        <translation>eine Dämpfung ist eine positive Zahl in dB.</translation>
    </message>
    <message>
        <source>must be above start_hz.</source>
        <translation>muss über start_hz liegen.</translation>
    </message>
    <message>
        <source>give either this, to measure, or &quot;sweeps&quot;, to read files.</source>
        <translation>nennen Sie entweder dies, um zu messen, oder &quot;sweeps&quot;, um Dateien zu lesen.</translation>
    </message>
    <message>
        <source>%1: a one-port file has no S21. Save the sweep as a two-port.</source>
        <translation>%1: Eine Eintor-Datei hat kein S21. Speichern Sie den Sweep als Zweitor.</translation>
    </message>
    <message>
        <source>%1: the file has no frequency above 0 Hz.</source>
        <translation>%1: Die Datei hat keine Frequenz über 0 Hz.</translation>
    </message>
    <message>
        <source>%1: the injector must face a receiver of the same field, %2.</source>
        <translation>%1: Der Injektionssonde muss eine Empfangssonde desselben Feldes gegenüberstehen, %2.</translation>
    </message>
    <message>
        <source>A structure of the type &quot;%1&quot; makes next to no %2. Use a microstrip or a wire; a shorted loop suits H probes, an island or a via E probes.</source>
        <translation>Eine Struktur vom Typ „%1“ erzeugt fast kein %2. Nehmen Sie Mikrostreifen oder Draht; eine kurzgeschlossene Schleife passt zu H-Sonden, Insel oder Via zu E-Sonden.</translation>
    </message>
    <message>
        <source>%1 vanishes over the centre of the structure. Measure it about %2 mm to the side, and state that offset (offset_y_mm).</source>
        <translation>%1 verschwindet über der Mitte der Struktur. Messen Sie etwa %2 mm seitlich und nennen Sie diesen Versatz (offset_y_mm).</translation>
    </message>
    <message>
        <source>A measurement has no sweeps. Add some, or remove it.</source>
        <translation>Eine Messung hat keine Sweeps. Fügen Sie welche hinzu oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>The fit needs sweeps at three or more different altitudes, but has %1. Five or more, from 1 to 10 mm, work best.</source>
        <translation>Die Anpassung braucht Sweeps in mindestens drei Messhöhen, hat aber %1. Am besten sind fünf oder mehr, von 1 bis 10 mm.</translation>
    </message>
    <message>
        <source>A calibration takes at most %1 sweeps.</source>
        <translation>Eine Kalibrierung nimmt höchstens %1 Sweeps.</translation>
    </message>
    <message>
        <source>The scan (%1) goes outside the table of %2 (%3). Extend the table, or narrow the scan.</source>
        <translation>Der Scan (%1) verlässt die Tabelle für %2 (%3). Erweitern Sie die Tabelle oder engen Sie den Scan ein.</translation>
    </message>
    <message>
        <source>%1: the second column must be in dB, between -200 and 200.</source>
        <translation>%1: Die zweite Spalte muss in dB sein, zwischen -200 und 200.</translation>
    </message>
    <message>
        <source>must ascend, with one entry for each of db.</source>
        <translation>muss aufsteigen, mit einem Eintrag für jeden von db.</translation>
    </message>
    <message>
        <source>The last frequency is below the first.</source>
        <translation>Die letzte Frequenz liegt unter der ersten.</translation>
    </message>
    <message>
        <source>This step gives more than the limit of %1 frequencies.</source>
        <translation>Dieser Schritt ergibt mehr als die Grenze von %1 Frequenzen.</translation>
    </message>
    <message>
        <source>give exactly one of: %1.</source>
        <translation>nennen Sie genau eines von: %1.</translation>
    </message>
    <message>
        <source>Monitor %1</source>
        <translation>Überwachung %1</translation>
    </message>
    <message>
        <source>The monitor &quot;%1&quot;: %2</source>
        <translation>Die Überwachung „%1“: %2</translation>
    </message>
    <message>
        <source>it needs a query, such as MEAS:VOLT:DC?.</source>
        <translation>sie braucht eine Abfrage wie MEAS:VOLT:DC?.</translation>
    </message>
    <message>
        <source>it needs limits (min, max) or a tolerance.</source>
        <translation>sie braucht Grenzen (min, max) oder eine Toleranz.</translation>
    </message>
    <message>
        <source>its minimum is above its maximum.</source>
        <translation>ihr Minimum liegt über ihrem Maximum.</translation>
    </message>
    <message>
        <source>it needs a pattern or a heartbeat.</source>
        <translation>sie braucht ein Muster oder ein Lebenszeichen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a regular expression.</source>
        <translation>„%1“ ist kein regulärer Ausdruck.</translation>
    </message>
    <message>
        <source>it needs a program.</source>
        <translation>sie braucht ein Programm.</translation>
    </message>
    <message>
        <source>The lowest power (min_dbm, %1 dBm) is above the highest (max_dbm, %2 dBm).</source>
        <translation>Die kleinste Leistung (min_dbm, %1 dBm) liegt über der größten (max_dbm, %2 dBm).</translation>
    </message>
    <message>
        <source>The largest step (max_step_db) is smaller than the resolution (resolution_db).</source>
        <translation>Der größte Schritt (max_step_db) ist kleiner als die Auflösung (resolution_db).</translation>
    </message>
    <message>
        <source>The pulse&apos;s width must be less than its period.</source>
        <translation>Die Pulsbreite muss kleiner als die Periode sein.</translation>
    </message>
    <message>
        <source>A threshold scan needs a monitor, to tell when the device fails.</source>
        <translation>Ein Störschwellen-Scan braucht eine Überwachung, die den Ausfall des Prüflings erkennt.</translation>
    </message>
    <message>
        <source>pulses of %1 µs every %2 µs</source>
        <translation>Pulse von %1 µs alle %2 µs</translation>
    </message>
    <message>
        <source>80 % AM at 1 kHz, peak level kept</source>
        <translation>80 % AM mit 1 kHz, Spitzenpegel erhalten</translation>
    </message>
    <message>
        <source>CW</source>
        <translation>CW</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>mindestens %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>höchstens %1</translation>
    </message>
    <message>
        <source>within %1 of its undisturbed value</source>
        <translation>innerhalb %1 um den ungestörten Wert</translation>
    </message>
    <message>
        <source>within %1 % of its undisturbed value</source>
        <translation>innerhalb %1 % um den ungestörten Wert</translation>
    </message>
    <message>
        <source>no line like &quot;%1&quot;</source>
        <translation>keine Zeile wie „%1“</translation>
    </message>
    <message>
        <source>&quot;%1&quot; at least every %2 ms</source>
        <translation>„%1“ mindestens alle %2 ms</translation>
    </message>
    <message>
        <source>serial port</source>
        <translation>serielle Schnittstelle</translation>
    </message>
    <message>
        <source>the operator&apos;s key</source>
        <translation>die Taste des Bedieners</translation>
    </message>
    <message>
        <source>This kind of scan needs the bench&apos;s &quot;%1&quot;, and the bench has none.</source>
        <translation>Diese Scanart braucht „%1“ am Messplatz, und der Messplatz hat keines.</translation>
    </message>
    <message>
        <source>the preamplifier&apos;s gain</source>
        <translation>die Verstärkung des Vorverstärkers</translation>
    </message>
    <message>
        <source>the cable&apos;s loss</source>
        <translation>die Kabeldämpfung</translation>
    </message>
    <message>
        <source>The frequencies to keep (f_hz) must lie inside the sweep.</source>
        <translation>Die zu behaltenden Frequenzen (f_hz) müssen im Sweep liegen.</translation>
    </message>
    <message>
        <source>The VNA&apos;s power is above the probe&apos;s rating.</source>
        <translation>Die Leistung des VNA übersteigt die Belastbarkeit der Sonde.</translation>
    </message>
    <message>
        <source>Five faces need a rectangle and two or more altitudes, without adaptive sampling or a drift point.</source>
        <translation>Fünf Flächen brauchen ein Rechteck und mindestens zwei Messhöhen, ohne adaptive Abtastung und Driftpunkt.</translation>
    </message>
    <message>
        <source>Mark the device inside the box as a raised zone of its full height, so that the probe keeps clear of it.</source>
        <translation>Markieren Sie den Prüfling in der Box als erhöhte Zone voller Höhe, damit die Sonde ihm fernbleibt.</translation>
    </message>
    <message>
        <source>A threshold scan needs at least one frequency.</source>
        <translation>Ein Störschwellen-Scan braucht mindestens eine Frequenz.</translation>
    </message>
    <message>
        <source>the amplifier&apos;s gain</source>
        <translation>die Verstärkung des Verstärkers</translation>
    </message>
    <message>
        <source>the coupler</source>
        <translation>den Koppler</translation>
    </message>
    <message>
        <source>The highest power, %1 dBm, is above what the bench&apos;s cap and the probe&apos;s rating allow at %2: %3 dBm at the probe.</source>
        <translation>Die größte Leistung, %1 dBm, übersteigt, was Obergrenze und Sonde bei %2 erlauben: %3 dBm an der Sonde.</translation>
    </message>
    <message>
        <source>The scan would have %1 points and take %2 and %3. The limit is %4 points: use a larger step or a smaller area.</source>
        <translation>Der Scan hätte %1 Punkte und bräuchte %2 und %3. Die Grenze ist %4 Punkte: Nehmen Sie größere Schritte oder einen kleineren Bereich.</translation>
    </message>
    <message>
        <source>A scan takes at most %1 altitudes and %2 zones.</source>
        <translation>Ein Scan nimmt höchstens %1 Messhöhen und %2 Zonen.</translation>
    </message>
    <message>
        <source>The altitude of %1 mm is below the lowest that this bench allows, %2 mm.</source>
        <translation>Die Messhöhe von %1 mm liegt unter der kleinsten, die dieser Messplatz erlaubt, %2 mm.</translation>
    </message>
    <message>
        <source>Adaptive sampling is for areas. A line is measured at every step.</source>
        <translation>Adaptive Abtastung ist für Flächen. Eine Linie wird bei jedem Schritt gemessen.</translation>
    </message>
    <message>
        <source>must be three points at which the tip touches the board.</source>
        <translation>müssen drei Punkte sein, an denen die Spitze die Platine berührt.</translation>
    </message>
    <message>
        <source>must be 0 or 90.</source>
        <translation>muss 0 oder 90 sein.</translation>
    </message>
    <message>
        <source>is for &quot;sampling&quot;: &quot;adaptive&quot;.</source>
        <translation>gilt für &quot;sampling&quot;: &quot;adaptive&quot;.</translation>
    </message>
    <message>
        <source>is for a microstrip or a wire that also has a &quot;network&quot;.</source>
        <translation>gilt für Mikrostreifen oder Draht, die auch ein &quot;network&quot; haben.</translation>
    </message>
    <message>
        <source>S11 is not that of an inductance.</source>
        <translation>S11 ist nicht das einer Induktivität.</translation>
    </message>
    <message>
        <source>S11 is not that of a capacitance.</source>
        <translation>S11 ist nicht das einer Kapazität.</translation>
    </message>
    <message>
        <source>this key is missing. Give it, or the structure&apos;s own S11 as &quot;network&quot;.</source>
        <translation>dieser Schlüssel fehlt. Nennen Sie ihn oder das S11 der Struktur als &quot;network&quot;.</translation>
    </message>
    <message>
        <source>only a microstrip has a layered model. Use &quot;closed-form&quot;.</source>
        <translation>nur ein Mikrostreifen hat ein Schichtmodell. Nehmen Sie &quot;closed-form&quot;.</translation>
    </message>
    <message>
        <source>the point (%1) is not above the structure: z must be positive.</source>
        <translation>der Punkt (%1) liegt nicht über der Struktur: z muss positiv sein.</translation>
    </message>
    <message>
        <source>give at least one point, at most %1 frequencies, and at most ten million rows in all.</source>
        <translation>nennen Sie mindestens einen Punkt, höchstens %1 Frequenzen und insgesamt höchstens zehn Millionen Zeilen.</translation>
    </message>
    <message>
        <source>needs from %1 to %2 corners.</source>
        <translation>braucht %1 bis %2 Ecken.</translation>
    </message>
    <message>
        <source>This is simulated data, not a measurement.</source>
        <translation>Dies sind simulierte Daten, keine Messung.</translation>
    </message>
    <message>
        <source>Magnitude</source>
        <translation>Betrag</translation>
    </message>
    <message>
        <source>At the terminal for 1 W</source>
        <translation>Am Anschluss für 1 W</translation>
    </message>
    <message>
        <source>%1 for 1 V forward</source>
        <translation>%1 für 1 V Vorlauf</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>At the probe</source>
        <translation>An der Sonde</translation>
    </message>
    <message>
        <source>At the analyser</source>
        <translation>Am Analysator</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Störschwelle</translation>
    </message>
    <message>
        <source>Threshold in the board</source>
        <translation>Störschwelle in der Platine</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>nicht gemessen</translation>
    </message>
    <message>
        <source>passed at the highest power</source>
        <translation>bei größter Leistung bestanden</translation>
    </message>
    <message>
        <source>%1 has no phase, and this method needs it. Scan with a VNA; magnitudes can feed only the worst-case estimate.</source>
        <translation>%1 hat keine Phase, und dieses Verfahren braucht sie. Scannen Sie mit einem VNA; Beträge genügen nur der Worst-Case-Abschätzung.</translation>
    </message>
    <message>
        <source>%1 and %2 lie on different grids, which cannot be aligned. Scan again with the same step, from the same zero.</source>
        <translation>%1 und %2 liegen auf verschiedenen Rastern, die sich nicht ausrichten lassen. Scannen Sie erneut mit gleicher Schrittweite vom selben Nullpunkt.</translation>
    </message>
    <message>
        <source>%1: %2 points at %3 frequencies are past the limit of %4 points, %5 frequencies or 2 GB.</source>
        <translation>%1: %2 Punkte bei %3 Frequenzen überschreiten die Grenze von %4 Punkten, %5 Frequenzen oder 2 GB.</translation>
    </message>
    <message>
        <source>%1 does not say which component of the field it holds. Give it a calibrated receiving probe, or columns such as Hx_re and Hx_im.</source>
        <translation>%1 sagt nicht, welche Feldkomponente es enthält. Nennen Sie eine kalibrierte Empfangssonde oder Spalten wie Hx_re und Hx_im.</translation>
    </message>
    <message>
        <source>%1 does not fill an even grid of at least 4 × 4 points in one plane. Scan a whole rectangle at one altitude.</source>
        <translation>%1 füllt kein gleichmäßiges Raster von mindestens 4 × 4 Punkten in einer Ebene. Scannen Sie ein ganzes Rechteck in einer Messhöhe.</translation>
    </message>
    <message>
        <source>%1 has no data at %2. The nearest frequency is %3.</source>
        <translation>%1 hat bei %2 keine Daten. Die nächste Frequenz ist %3.</translation>
    </message>
    <message>
        <source>The matching points coincide or lie on one line. Take corners of the board.</source>
        <translation>Die Passpunkte fallen zusammen oder liegen auf einer Linie. Nehmen Sie Ecken der Platine.</translation>
    </message>
    <message>
        <source>The matching points fold the picture over. Are two of them swapped?</source>
        <translation>Die Passpunkte falten das Bild um. Sind zwei vertauscht?</translation>
    </message>
    <message>
        <source>A picture is placed by two to four matching points.</source>
        <translation>Ein Bild wird mit zwei bis vier Passpunkten platziert.</translation>
    </message>
    <message>
        <source>%1 cannot be opened: %2.</source>
        <translation>%1 lässt sich nicht öffnen: %2.</translation>
    </message>
    <message>
        <source>%1 is not a NearScan project, or is damaged.</source>
        <translation>%1 ist kein NearScan-Projekt oder ist beschädigt.</translation>
    </message>
    <message>
        <source> Is the disk full? Free some space.</source>
        <translation> Ist der Datenträger voll? Schaffen Sie Platz.</translation>
    </message>
    <message>
        <source>%1: %2.%3</source>
        <translation>%1: %2.%3</translation>
    </message>
    <message>
        <source>%1: a scan&apos;s folder has one file for each point, named like x25.0_y10.5.csv, and at most %2 of them. This one has %3.</source>
        <translation>%1: Der Ordner eines Scans hat eine Datei je Punkt, benannt wie x25.0_y10.5.csv, und höchstens %2. Dieser hat %3.</translation>
    </message>
    <message>
        <source>%1 and %2 are at the same position.</source>
        <translation>%1 und %2 liegen an derselben Position.</translation>
    </message>
    <message>
        <source>%1 names an altitude, but %2 does not.</source>
        <translation>%1 nennt eine Messhöhe, %2 aber nicht.</translation>
    </message>
    <message>
        <source>Files whose names give no position were skipped: %1.</source>
        <translation>Dateien, deren Name keine Position nennt, wurden übersprungen: %1.</translation>
    </message>
    <message>
        <source>The files state no unit of frequency; hertz was assumed.</source>
        <translation>Die Dateien nennen keine Frequenzeinheit; Hertz wurde angenommen.</translation>
    </message>
    <message>
        <source>The files have several columns of levels; the first was taken.</source>
        <translation>Die Dateien haben mehrere Pegelspalten; die erste wurde genommen.</translation>
    </message>
    <message>
        <source>%1: its %2 frequencies are not the %3 of the other files. Is it cut short?</source>
        <translation>%1: Ihre %2 Frequenzen sind nicht die %3 der anderen Dateien. Ist sie abgeschnitten?</translation>
    </message>
    <message>
        <source>%1: its levels are in %2, those of the other files in %3.</source>
        <translation>%1: Ihre Pegel sind in %2, die der anderen Dateien in %3.</translation>
    </message>
    <message>
        <source>%1: the file does not exist. Check its name and folder.</source>
        <translation>%1: Die Datei existiert nicht. Prüfen Sie Name und Ordner.</translation>
    </message>
    <message>
        <source>%1: the positions are too scattered to lie on a grid.</source>
        <translation>%1: Die Positionen sind für ein Raster zu verstreut.</translation>
    </message>
    <message>
        <source>%1 was written by a newer NearScan (format %2; this one reads up to %3). Update NearScan to open it.</source>
        <translation>%1 stammt von einem neueren NearScan (Format %2; dieses liest bis %3). Aktualisieren Sie NearScan, um es zu öffnen.</translation>
    </message>
    <message>
        <source>%1 holds no scan.</source>
        <translation>%1 enthält keinen Scan.</translation>
    </message>
    <message>
        <source>%1 has no scan &quot;%2&quot;. It has %3.</source>
        <translation>%1 hat keinen Scan „%2“. Es hat %3.</translation>
    </message>
    <message>
        <source>A reading does not have one value for each of the scan&apos;s frequencies.</source>
        <translation>Ein Messwert hat nicht für jede Frequenz des Scans einen Wert.</translation>
    </message>
    <message>
        <source>To combine components, take two or more scans of the same kind of field, on the same grid and at the same frequencies.</source>
        <translation>Zum Kombinieren von Komponenten nehmen Sie mindestens zwei Scans derselben Feldart, auf demselben Raster und bei denselben Frequenzen.</translation>
    </message>
    <message>
        <source>Some of the cells that were combined are interpolated.</source>
        <translation>Einige der kombinierten Zellen sind interpoliert.</translation>
    </message>
    <message>
        <source>Combined: %1</source>
        <translation>Kombiniert: %1</translation>
    </message>
    <message>
        <source>Components combined</source>
        <translation>Komponenten kombiniert</translation>
    </message>
    <message>
        <source>The scan is incomplete: %1 of %2 points were measured.</source>
        <translation>Der Scan ist unvollständig: %1 von %2 Punkten wurden gemessen.</translation>
    </message>
    <message>
        <source>Adaptive scan: the cells with a dot were measured, and the rest are interpolated.</source>
        <translation>Adaptiver Scan: Zellen mit Punkt wurden gemessen, die übrigen sind interpoliert.</translation>
    </message>
    <message>
        <source>The analyser was overloaded at %1 points, which read too low. Add attenuation.</source>
        <translation>Der Analysator war an %1 Punkten übersteuert, die zu wenig zeigen. Erhöhen Sie die Dämpfung.</translation>
    </message>
    <message>
        <source>%1 is locked: another NearScan is writing to it. Stop that one first.</source>
        <translation>%1 ist gesperrt: Ein anderes NearScan schreibt hinein. Beenden Sie dieses zuerst.</translation>
    </message>
    <message>
        <source>%1 cannot be written. Check that its folder exists, has free space and is not read-only.</source>
        <translation>%1 lässt sich nicht schreiben. Prüfen Sie, ob der Ordner existiert, Platz hat und nicht schreibgeschützt ist.</translation>
    </message>
    <message>
        <source>homing failed</source>
        <translation>die Referenzfahrt ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>a limit switch tripped</source>
        <translation>ein Endschalter hat ausgelöst</translation>
    </message>
    <message>
        <source>the move is beyond its soft limits</source>
        <translation>die Bewegung überschreitet die Software-Endlagen</translation>
    </message>
    <message>
        <source>it was reset while it moved</source>
        <translation>er wurde während der Fahrt zurückgesetzt</translation>
    </message>
    <message>
        <source>the touch probe is already closed</source>
        <translation>der Taster ist bereits geschlossen</translation>
    </message>
    <message>
        <source>the touch probe found nothing</source>
        <translation>der Taster hat nichts gefunden</translation>
    </message>
    <message>
        <source>this firmware lacks the command</source>
        <translation>dieser Firmware fehlt der Befehl</translation>
    </message>
    <message>
        <source>homing is not enabled, see $22</source>
        <translation>die Referenzfahrt ist nicht aktiviert, siehe $22</translation>
    </message>
    <message>
        <source>it is busy</source>
        <translation>er ist beschäftigt</translation>
    </message>
    <message>
        <source>it is locked until it is homed</source>
        <translation>er ist bis zur Referenzfahrt gesperrt</translation>
    </message>
    <message>
        <source>the move is beyond its travel</source>
        <translation>die Bewegung überschreitet den Verfahrweg</translation>
    </message>
    <message>
        <source>it is in an alarm.</source>
        <translation>er ist im Alarmzustand.</translation>
    </message>
    <message>
        <source>it is %1 at (%2) instead of (%3). Is a limit in the way?</source>
        <translation>er ist %1 bei (%2) statt (%3). Ist eine Endlage im Weg?</translation>
    </message>
    <message>
        <source>the controller has restarted, and lost its position.</source>
        <translation>die Steuerung hat neu gestartet und ihre Position verloren.</translation>
    </message>
    <message>
        <source>it refuses &quot;%1&quot;: %2.</source>
        <translation>„%1“ wird abgelehnt: %2.</translation>
    </message>
    <message>
        <source>it reports neither machine positions nor its work offset. Set $10=1.</source>
        <translation>er meldet weder Maschinenpositionen noch seine Nullpunktverschiebung. Setzen Sie $10=1.</translation>
    </message>
    <message>
        <source>its answer to M114 holds no position.</source>
        <translation>die Antwort auf M114 enthält keine Position.</translation>
    </message>
    <message>
        <source>it stopped at (%1) instead of (%2). Is a limit in the way?</source>
        <translation>er hielt bei (%1) statt (%2). Ist eine Endlage im Weg?</translation>
    </message>
    <message>
        <source>it has lost its position, and says &quot;%1&quot;.</source>
        <translation>er hat seine Position verloren und meldet „%1“.</translation>
    </message>
    <message>
        <source>There is no table profile &quot;%1&quot;. Use one of: %2.</source>
        <translation>Es gibt kein Tischprofil „%1“. Nehmen Sie eines von: %2.</translation>
    </message>
    <message>
        <source>This scan needs an operator, for a key or for recovery. Run it from the window.</source>
        <translation>Dieser Scan braucht einen Bediener, für eine Taste oder die Wiederherstellung. Starten Sie ihn im Fenster.</translation>
    </message>
    <message>
        <source>Power supply</source>
        <translation>Netzteil</translation>
    </message>
    <message>
        <source>The device fails with RF off (%1). Check the device and the monitor&apos;s limits.</source>
        <translation>Der Prüfling fällt ohne HF aus (%1). Prüfen Sie ihn und die Grenzen der Überwachung.</translation>
    </message>
    <message>
        <source>The device has failed, and RF is off. Restart the device, then continue.</source>
        <translation>Der Prüfling ist ausgefallen, und die HF ist aus. Starten Sie ihn neu und fahren Sie fort.</translation>
    </message>
    <message>
        <source>The device has not recovered with RF off (%1), so no threshold was recorded. Restart it, then resume.</source>
        <translation>Der Prüfling hat sich ohne HF nicht erholt (%1), daher wurde keine Störschwelle erfasst. Starten Sie ihn neu und setzen Sie fort.</translation>
    </message>
    <message>
        <source>it is overloaded, or gives no reading.</source>
        <translation>das Gerät ist übersteuert oder liefert keinen Messwert.</translation>
    </message>
    <message>
        <source>its answer &quot;%1&quot; is not a reading.</source>
        <translation>die Antwort „%1“ ist kein Messwert.</translation>
    </message>
    <message>
        <source>The program %1 does not start: %2.</source>
        <translation>Das Programm %1 startet nicht: %2.</translation>
    </message>
    <message>
        <source>The program %1 did not end in time (timeout_ms).</source>
        <translation>Das Programm %1 endete nicht rechtzeitig (timeout_ms).</translation>
    </message>
    <message>
        <source>The program %1 crashed.</source>
        <translation>Das Programm %1 ist abgestürzt.</translation>
    </message>
    <message>
        <source>%1: the bench has no address for it.</source>
        <translation>%1: Der Messplatz hat keine Adresse dafür.</translation>
    </message>
    <message>
        <source>Analyser</source>
        <translation>Analysator</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Generator</translation>
    </message>
    <message>
        <source>Power meter</source>
        <translation>Leistungsmesser</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tisch</translation>
    </message>
    <message>
        <source>VNA: %1</source>
        <translation>VNA: %1</translation>
    </message>
    <message>
        <source>Analyser: %1</source>
        <translation>Analysator: %1</translation>
    </message>
    <message>
        <source>Generator: %1</source>
        <translation>Generator: %1</translation>
    </message>
    <message>
        <source>Power meter: %1</source>
        <translation>Leistungsmesser: %1</translation>
    </message>
    <message>
        <source>Table: %1</source>
        <translation>Tisch: %1</translation>
    </message>
    <message>
        <source>The VNA&apos;s correction is off for this sweep, so the cables would end up in the probe&apos;s factor. Calibrate the VNA at the ends of its cables, or allow an uncorrected one (allow_uncorrected).</source>
        <translation>Die Korrektur des VNA ist für diesen Sweep aus, die Kabel gingen also in den Sondenfaktor ein. Kalibrieren Sie den VNA an den Kabelenden oder erlauben Sie einen unkorrigierten (allow_uncorrected).</translation>
    </message>
    <message>
        <source>The VNA&apos;s correction was off, so the factor includes the cables.</source>
        <translation>Die Korrektur des VNA war aus, der Faktor enthält also die Kabel.</translation>
    </message>
    <message>
        <source>The VNA does not say whether its correction is on.</source>
        <translation>Der VNA sagt nicht, ob seine Korrektur an ist.</translation>
    </message>
    <message>
        <source>Finding the centre of the structure</source>
        <translation>Suche die Mitte der Struktur</translation>
    </message>
    <message>
        <source>Centre found by a sideways scan, %1 mm from the zero</source>
        <translation>Mitte durch Querscan gefunden, %1 mm vom Nullpunkt</translation>
    </message>
    <message>
        <source>Measured at %1 mm</source>
        <translation>Gemessen in %1 mm</translation>
    </message>
    <message>
        <source>The sideways scan did not find the structure near the zero. Set the zero over its centre, and check the cables and which way the probe is turned.</source>
        <translation>Der Querscan fand die Struktur nicht nahe dem Nullpunkt. Setzen Sie ihn über ihre Mitte und prüfen Sie Kabel und Ausrichtung der Sonde.</translation>
    </message>
    <message>
        <source>%1 points are left out, in or near forbidden zones.</source>
        <translation>%1 Punkte entfallen, in oder nahe Sperrzonen.</translation>
    </message>
    <message>
        <source>%1 points lie higher than the rest, over or near raised zones.</source>
        <translation>%1 Punkte liegen höher als die übrigen, über oder nahe erhöhten Zonen.</translation>
    </message>
    <message>
        <source>The table is at the end of its travel.</source>
        <translation>Der Tisch ist am Ende seines Verfahrwegs.</translation>
    </message>
    <message>
        <source>The touch probe found nothing within %1 mm, and the tip was lifted again. Check its wiring, or start nearer to the board.</source>
        <translation>Der Taster fand innerhalb %1 mm nichts, und die Spitze wurde wieder angehoben. Prüfen Sie die Verdrahtung oder beginnen Sie näher an der Platine.</translation>
    </message>
    <message>
        <source>%1 dBm at %2 would go past the cap on forward power, by the amplifier&apos;s table. Lower the highest power, or correct the table.</source>
        <translation>%1 dBm bei %2 überschritten laut Verstärkertabelle die Obergrenze der Vorwärtsleistung. Senken Sie die größte Leistung oder korrigieren Sie die Tabelle.</translation>
    </message>
    <message>
        <source>The power meter does not follow: it shows %1 dBm at the probe where %2 dBm is due, at %3. Check the amplifier, the coupler and their tables.</source>
        <translation>Der Leistungsmesser folgt nicht: Er zeigt bei %3 an der Sonde %1 dBm statt %2 dBm. Prüfen Sie Verstärker, Koppler und ihre Tabellen.</translation>
    </message>
    <message>
        <source>Scan %1</source>
        <translation>Scan %1</translation>
    </message>
    <message>
        <source>Background %1</source>
        <translation>Hintergrund %1</translation>
    </message>
    <message>
        <source>Emission %1</source>
        <translation>Störaussendung %1</translation>
    </message>
    <message>
        <source>Immunity %1</source>
        <translation>Störfestigkeit %1</translation>
    </message>
    <message>
        <source>The scan &quot;%1&quot; was imported, so it cannot be resumed.</source>
        <translation>Der Scan „%1“ wurde importiert und lässt sich daher nicht fortsetzen.</translation>
    </message>
    <message>
        <source>No point of the grid lies inside the polygon. Use a smaller step.</source>
        <translation>Kein Rasterpunkt liegt im Polygon. Nehmen Sie eine kleinere Schrittweite.</translation>
    </message>
    <message>
        <source>Every point of the area is in a forbidden zone, or too near one for the probe&apos;s holder.</source>
        <translation>Jeder Punkt des Bereichs liegt in einer Sperrzone oder für den Sondenhalter zu nah daran.</translation>
    </message>
    <message>
        <source>The scan&apos;s points are no longer those that it was started with.</source>
        <translation>Die Punkte des Scans sind nicht mehr die, mit denen er begann.</translation>
    </message>
    <message>
        <source>The table&apos;s link dropped, and its controller came back at another position.</source>
        <translation>Die Verbindung zum Tisch brach ab, und seine Steuerung meldete sich an anderer Position zurück.</translation>
    </message>
    <message>
        <source>The reference point has drifted by more than %1 dB.</source>
        <translation>Der Referenzpunkt ist um mehr als %1 dB gedriftet.</translation>
    </message>
    <message>
        <source>That place is in a forbidden zone, or too near one.</source>
        <translation>Dieser Ort liegt in einer Sperrzone oder zu nah daran.</translation>
    </message>
    <message>
        <source>A pre-scan is for an emission job.</source>
        <translation>Ein Vorscan ist für einen Auftrag zur Störaussendung.</translation>
    </message>
    <message>
        <source>The instrument no longer takes the settings that this scan began with.</source>
        <translation>Das Gerät nimmt die Einstellungen nicht mehr an, mit denen dieser Scan begann.</translation>
    </message>
    <message>
        <source>The instrument gave exactly the same trace at different places. Check that it sweeps.</source>
        <translation>Das Gerät lieferte an verschiedenen Orten genau dieselbe Messkurve. Prüfen Sie, ob es misst.</translation>
    </message>
    <message>
        <source>The VNA&apos;s correction is off, so the readings include the cables.</source>
        <translation>Die Korrektur des VNA ist aus, die Messwerte enthalten also die Kabel.</translation>
    </message>
    <message>
        <source>The points lie further apart than the resolution bandwidth, so the RMS detector reads narrow peaks too low.</source>
        <translation>Die Punkte liegen weiter auseinander als die Auflösebandbreite, daher zeigt der RMS-Detektor schmale Linien zu niedrig.</translation>
    </message>
    <message>
        <source>There is no power meter, so the forward power comes from the tables of gain and loss.</source>
        <translation>Es gibt keinen Leistungsmesser, die Vorwärtsleistung stammt also aus den Tabellen für Verstärkung und Dämpfung.</translation>
    </message>
    <message>
        <source>The instrument returned an empty, short or invalid trace three times running.</source>
        <translation>Das Gerät lieferte dreimal in Folge eine leere, kurze oder ungültige Messkurve.</translation>
    </message>
    <message>
        <source>The instrument keeps returning its old trace: it does not sweep. Check its trigger.</source>
        <translation>Das Gerät liefert immer seine alte Messkurve: Es misst nicht. Prüfen Sie den Trigger.</translation>
    </message>
    <message>
        <source>This firmware cannot hold a move. NearScan moves it in short segments, and Stop takes effect when the one in hand ends.</source>
        <translation>Diese Firmware kann eine Fahrt nicht anhalten. NearScan fährt in kurzen Abschnitten, und Stopp wirkt am Ende des laufenden.</translation>
    </message>
    <message>
        <source>The %1 cannot turn its RF off. It transmits after Stop too.</source>
        <translation>Der %1 kann seine HF nicht abschalten. Er sendet auch nach Stopp.</translation>
    </message>
    <message>
        <source>the probe</source>
        <translation>die Sonde</translation>
    </message>
    <message>
        <source>Next in the series: mount %1, turned by 90°.</source>
        <translation>Weiter in der Serie: Montieren Sie %1, um 90° gedreht.</translation>
    </message>
    <message>
        <source>Next in the series: mount %1, not turned.</source>
        <translation>Weiter in der Serie: Montieren Sie %1, nicht gedreht.</translation>
    </message>
    <message>
        <source>The three tilt points lie nearly on one line. Take them at three corners of the board.</source>
        <translation>Die drei Neigungspunkte liegen fast auf einer Linie. Nehmen Sie drei Ecken der Platine.</translation>
    </message>
    <message>
        <source>The tilt points give a slope of %1 %, more than the 5 % that can be right. Check them.</source>
        <translation>Die Neigungspunkte ergeben %1 % Neigung, mehr als die plausiblen 5 %. Prüfen Sie sie.</translation>
    </message>
    <message>
        <source>Forbidden zones leave no way from x = %1, y = %2 mm to x = %3, y = %4 mm. If the probe stands in one, jog it out.</source>
        <translation>Sperrzonen lassen keinen Weg von x = %1, y = %2 mm nach x = %3, y = %4 mm. Steht die Sonde in einer, fahren Sie sie von Hand heraus.</translation>
    </message>
    <message>
        <source>The path leaves the table&apos;s travel: it needs %1 = %2 mm, and the table reaches from %3 to %4 mm. Check the origin and the area.</source>
        <translation>Der Weg verlässt den Verfahrbereich: Er braucht %1 = %2 mm, und der Tisch reicht von %3 bis %4 mm. Prüfen Sie Nullpunkt und Bereich.</translation>
    </message>
    <message>
        <source>The probe may not go to (%1) mm: that is in a forbidden zone, or less than %2 mm above the board or a raised zone.</source>
        <translation>Die Sonde darf nicht nach (%1) mm: Das liegt in einer Sperrzone oder weniger als %2 mm über der Platine oder einer erhöhten Zone.</translation>
    </message>
    <message>
        <source>The table is locked in an alarm, as it is after power-up or a fault. Home it first.</source>
        <translation>Der Tisch ist im Alarm gesperrt, wie nach dem Einschalten oder einem Fehler. Führen Sie zuerst die Referenzfahrt aus.</translation>
    </message>
    <message>
        <source>The table may have lost its position since the scan stopped. Home it, or check that its coordinates are still right and confirm the zero (--zero-confirmed).</source>
        <translation>Der Tisch kann seit dem Anhalten seine Position verloren haben. Führen Sie die Referenzfahrt aus, oder prüfen Sie seine Koordinaten und bestätigen Sie den Nullpunkt (--zero-confirmed).</translation>
    </message>
    <message>
        <source>The table&apos;s controller has restarted, and its Z axis is not homed, so the height of the probe is unknown. Set the zero again (--origin), or confirm it (--zero-confirmed).</source>
        <translation>Die Tischsteuerung hat neu gestartet, und ihre Z-Achse ist nicht referenziert; die Höhe der Sonde ist unbekannt. Setzen Sie den Nullpunkt neu (--origin) oder bestätigen Sie ihn (--zero-confirmed).</translation>
    </message>
    <message>
        <source>The analyser does not confirm the detector. Check it on the instrument.</source>
        <translation>Der Analysator bestätigt den Detektor nicht. Prüfen Sie ihn am Gerät.</translation>
    </message>
    <message>
        <source>A tinySA is read with its peak detector only.</source>
        <translation>Ein tinySA wird nur mit seinem Spitzenwertdetektor gelesen.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Resolution bandwidth</source>
        <translation>Auflösebandbreite</translation>
    </message>
    <message>
        <source>Attenuation</source>
        <translation>Dämpfung</translation>
    </message>
    <message>
        <source>The profile of the %1 has no such modulation.</source>
        <translation>Das Profil des %1 hat diese Modulation nicht.</translation>
    </message>
    <message>
        <source>%1 is outside its range.</source>
        <translation>%1 liegt außerhalb seines Bereichs.</translation>
    </message>
    <message>
        <source>it stays at %1 dBm where %2 dBm was asked for. Narrow the range of power.</source>
        <translation>er bleibt bei %1 dBm statt der verlangten %2 dBm. Engen Sie den Leistungsbereich ein.</translation>
    </message>
    <message>
        <source>its RF does not come on. Has its protection tripped?</source>
        <translation>seine HF geht nicht an. Hat die Schutzschaltung ausgelöst?</translation>
    </message>
    <message>
        <source>its RF does not go off. Switch it off by hand.</source>
        <translation>seine HF geht nicht aus. Schalten Sie sie von Hand aus.</translation>
    </message>
    <message>
        <source>%1: the instrument uses %2 where %3 was asked for.</source>
        <translation>%1: Das Gerät verwendet %2 statt der verlangten %3.</translation>
    </message>
    <message>
        <source>A NanoVNA has no power setting in dBm. It drives as its own menu says.</source>
        <translation>Ein NanoVNA hat keine Leistungseinstellung in dBm. Er sendet, wie sein Menü es vorgibt.</translation>
    </message>
    <message>
        <source>this is not a regular expression: %1.</source>
        <translation>das ist kein regulärer Ausdruck: %1.</translation>
    </message>
    <message>
        <source>needs one setting whose value is %1.</source>
        <translation>braucht eine Einstellung mit dem Wert %1.</translation>
    </message>
    <message>
        <source>No profile of the kind &quot;%1&quot; knows the instrument &quot;%2&quot;.</source>
        <translation>Kein Profil der Art „%1“ kennt das Gerät „%2“.</translation>
    </message>
    <message>
        <source>There is no profile &quot;%2&quot; of the kind &quot;%1&quot;.</source>
        <translation>Es gibt kein Profil „%2“ der Art „%1“.</translation>
    </message>
    <message>
        <source>%1 Name one as its &quot;profile&quot; (%2), or put your own into %3.</source>
        <translation>%1 Nennen Sie eines als &quot;profile&quot; (%2) oder legen Sie ein eigenes in %3 ab.</translation>
    </message>
    <message>
        <source>it reports %1 for %2.</source>
        <translation>das Gerät meldet %1 für %2.</translation>
    </message>
    <message>
        <source>The %1 sweeps at most %2 points.</source>
        <translation>Der %1 misst höchstens %2 Punkte.</translation>
    </message>
    <message>
        <source>it cannot sweep this range: it stays at %1.</source>
        <translation>das Gerät kann diesen Bereich nicht messen: Es bleibt bei %1.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>IF bandwidth</source>
        <translation>ZF-Bandbreite</translation>
    </message>
    <message>
        <source>The %1 has linear sweeps only.</source>
        <translation>Der %1 hat nur lineare Sweeps.</translation>
    </message>
    <message>
        <source>The simulated bench cannot listen on this computer: %1.</source>
        <translation>Der simulierte Messplatz kann auf diesem Rechner keinen Port öffnen: %1.</translation>
    </message>
    <message>
        <source>The simulated bench cannot open a pseudo-terminal.</source>
        <translation>Der simulierte Messplatz kann kein Pseudoterminal öffnen.</translation>
    </message>
    <message>
        <source>The simulator has no &quot;%1&quot;. Use one of: %2.</source>
        <translation>Der Simulator hat kein „%1“. Nehmen Sie eines von: %2.</translation>
    </message>
    <message>
        <source>There is no simulated VNA &quot;%1&quot;. Use one of: %2.</source>
        <translation>Es gibt keinen simulierten VNA „%1“. Nehmen Sie einen von: %2.</translation>
    </message>
    <message>
        <source>%1 at %2: %3</source>
        <translation>%1 an %2: %3</translation>
    </message>
    <message>
        <source>timed out, with no answer to &quot;%1&quot;. Is it switched on and ready, and is this the right port?</source>
        <translation>Zeitüberschreitung, ohne Antwort auf „%1“. Ist das Gerät eingeschaltet und bereit, und stimmt der Port?</translation>
    </message>
    <message>
        <source>its reply has no end.</source>
        <translation>die Antwort hat kein Ende.</translation>
    </message>
    <message>
        <source>%1 needs an &quot;adapter&quot;: the serial port or the socket of its Prologix adapter, such as TCPIP0::192.0.2.7::1234::SOCKET.</source>
        <translation>%1 braucht einen &quot;adapter&quot;: die serielle Schnittstelle oder den Socket des Prologix-Adapters, etwa TCPIP0::192.0.2.7::1234::SOCKET.</translation>
    </message>
    <message>
        <source>%1: this build of NearScan cannot use that bus. Use a raw socket.</source>
        <translation>%1: Diese Ausgabe von NearScan kann diesen Bus nicht nutzen. Nehmen Sie einen Raw-Socket.</translation>
    </message>
    <message>
        <source>no answer in time. Is it switched on, and is the address right?</source>
        <translation>keine rechtzeitige Antwort. Ist das Gerät eingeschaltet, und stimmt die Adresse?</translation>
    </message>
    <message>
        <source>it takes no more data.</source>
        <translation>das Gerät nimmt keine Daten mehr an.</translation>
    </message>
    <message>
        <source>the connection was lost.</source>
        <translation>die Verbindung ging verloren.</translation>
    </message>
    <message>
        <source>there is no such port. Is it plugged in and switched on?</source>
        <translation>diesen Port gibt es nicht. Ist das Gerät angeschlossen und eingeschaltet?</translation>
    </message>
    <message>
        <source>permission denied. Join the group &quot;%1&quot; and log in again.</source>
        <translation>Zugriff verweigert. Treten Sie der Gruppe „%1“ bei und melden Sie sich neu an.</translation>
    </message>
    <message>
        <source>the port cannot be opened (%1). Is another program using it?</source>
        <translation>der Port lässt sich nicht öffnen (%1). Verwendet ihn ein anderes Programm?</translation>
    </message>
    <message>
        <source>cannot connect (%1). Is it switched on, and is the address right?</source>
        <translation>keine Verbindung (%1). Ist das Gerät eingeschaltet, und stimmt die Adresse?</translation>
    </message>
    <message>
        <source>timed out</source>
        <translation>Zeitüberschreitung</translation>
    </message>
    <message>
        <source>no such USB instrument was found. Is it plugged in and switched on?</source>
        <translation>dieses USB-Gerät wurde nicht gefunden. Ist es angeschlossen und eingeschaltet?</translation>
    </message>
    <message>
        <source>%1 cannot be opened (%2). A udev rule can give you access.</source>
        <translation>%1 lässt sich nicht öffnen (%2). Eine udev-Regel kann Ihnen Zugriff geben.</translation>
    </message>
    <message>
        <source>%1: NearScan does not speak HiSLIP. Use the instrument&apos;s raw socket, usually TCPIP0::%2::5025::SOCKET.</source>
        <translation>%1: NearScan spricht kein HiSLIP. Nehmen Sie den Raw-Socket des Geräts, meist TCPIP0::%2::5025::SOCKET.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a VISA address. Examples: TCPIP0::192.0.2.7::5025::SOCKET, ASRL/dev/ttyUSB0::INSTR, GPIB0::16::INSTR.</source>
        <translation>„%1“ ist keine VISA-Adresse. Beispiele: TCPIP0::192.0.2.7::5025::SOCKET, ASRL/dev/ttyUSB0::INSTR, GPIB0::16::INSTR.</translation>
    </message>
    <message>
        <source>cannot connect over VXI-11. Is it switched on, and is the address right?</source>
        <translation>keine Verbindung über VXI-11. Ist das Gerät eingeschaltet, und stimmt die Adresse?</translation>
    </message>
    <message>
        <source>Stop (Esc)</source>
        <translation>Stopp (Esc)</translation>
    </message>
    <message>
        <source>This scan runs these programs: %1</source>
        <translation>Dieser Scan startet diese Programme: %1</translation>
    </message>
    <message>
        <source>The zero</source>
        <translation>Der Nullpunkt</translation>
    </message>
    <message>
        <source>The table has been connected all along</source>
        <translation>Der Tisch war durchgehend verbunden</translation>
    </message>
    <message>
        <source>Home the table, then use the stored zero</source>
        <translation>Referenzfahrt, dann den gespeicherten Nullpunkt nehmen</translation>
    </message>
    <message>
        <source>I have checked: the stored zero is still right</source>
        <translation>Geprüft: Der gespeicherte Nullpunkt stimmt noch</translation>
    </message>
    <message>
        <source>I set it again, below</source>
        <translation>Ich setze ihn unten neu</translation>
    </message>
    <message>
        <source>Zero at x; y; z</source>
        <translation>Nullpunkt bei x; y; z</translation>
    </message>
    <message>
        <source>Before the probe moves</source>
        <translation>Bevor die Sonde fährt</translation>
    </message>
    <message>
        <source>Another probe has another length. Set the zero again, or check it.</source>
        <translation>Eine andere Sonde hat eine andere Länge. Setzen Sie den Nullpunkt neu oder prüfen Sie ihn.</translation>
    </message>
    <message>
        <source>Move the table</source>
        <translation>Tisch verfahren</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>Dafür reicht der Speicher nicht.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Example of a calibration</source>
        <translation>Beispiel einer Kalibrierung</translation>
    </message>
    <message>
        <source>Example of an immunity prediction</source>
        <translation>Beispiel einer Störfestigkeitsprognose</translation>
    </message>
    <message>
        <source>Example of an emission model</source>
        <translation>Beispiel eines Emissionsmodells</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>Störschwellen</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Box</translation>
    </message>
    <message>
        <source>forbidden</source>
        <translation>gesperrt</translation>
    </message>
    <message>
        <source>the picture is larger than the limit of 100 megapixels.</source>
        <translation>das Bild überschreitet die Grenze von 100 Megapixeln.</translation>
    </message>
    <message>
        <source>%1 cannot be read as a picture: %2.</source>
        <translation>%1 lässt sich nicht als Bild lesen: %2.</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 über %2</translation>
    </message>
    <message>
        <source>%1, structure %2</source>
        <translation>%1, Struktur %2</translation>
    </message>
    <message>
        <source>Valid from %1.</source>
        <translation>Gültig von %1.</translation>
    </message>
    <message>
        <source>It states no uncertainty.</source>
        <translation>Sie nennt keine Unsicherheit.</translation>
    </message>
    <message>
        <source>%1 is known to ± %2 dB at best and ± %3 dB at worst (k = 2).</source>
        <translation>%1 ist bestenfalls auf ± %2 dB und schlimmstenfalls auf ± %3 dB bekannt (k = 2).</translation>
    </message>
    <message>
        <source>The structures agree within %1 dB.</source>
        <translation>Die Strukturen stimmen auf %1 dB überein.</translation>
    </message>
    <message>
        <source>%1 ± uncertainty</source>
        <translation>%1 ± Unsicherheit</translation>
    </message>
    <message>
        <source>Structure %1</source>
        <translation>Struktur %1</translation>
    </message>
    <message>
        <source>Deviation from the fit, dB</source>
        <translation>Abweichung von der Anpassung, dB</translation>
    </message>
    <message>
        <source>Altitude (mm), at %1</source>
        <translation>Messhöhe (mm), bei %1</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>After the fit</source>
        <translation>Nach der Anpassung</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Dipole law</source>
        <translation>Dipolgesetz</translation>
    </message>
    <message>
        <source>Distance between the probes&apos; centres (mm)</source>
        <translation>Abstand der Sondenmitten (mm)</translation>
    </message>
    <message>
        <source>|S21| at %1, dB</source>
        <translation>|S21| bei %1, dB</translation>
    </message>
    <message>
        <source>Field in the board for 1 W, %1</source>
        <translation>Feld in der Platine für 1 W, %1</translation>
    </message>
    <message>
        <source>Difference, dB</source>
        <translation>Differenz, dB</translation>
    </message>
    <message>
        <source>Uncertainty (k = 2), dB</source>
        <translation>Unsicherheit (k = 2), dB</translation>
    </message>
    <message>
        <source>Phase, °</source>
        <translation>Phase, °</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Bemerkung</translation>
    </message>
    <message>
        <source>outside the valid range</source>
        <translation>außerhalb des Gültigkeitsbereichs</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>Struktur</translation>
    </message>
    <message>
        <source>Altitude, mm</source>
        <translation>Messhöhe, mm</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>|S21|, dB</source>
        <translation>|S21|, dB</translation>
    </message>
    <message>
        <source>In the fit</source>
        <translation>In der Anpassung</translation>
    </message>
    <message>
        <source>Source (k = 2)</source>
        <translation>Beitrag (k = 2)</translation>
    </message>
    <message>
        <source>dB at %1</source>
        <translation>dB bei %1</translation>
    </message>
    <message>
        <source>Combined</source>
        <translation>Kombiniert</translation>
    </message>
    <message>
        <source>%1 dBm, IF bandwidth %2</source>
        <translation>%1 dBm, ZF-Bandbreite %2</translation>
    </message>
    <message>
        <source>RBW %1, %2 detector, attenuation %3 dB</source>
        <translation>RBW %1, Detektor %2, Dämpfung %3 dB</translation>
    </message>
    <message>
        <source>peak</source>
        <translation>Spitzenwert</translation>
    </message>
    <message>
        <source>RMS</source>
        <translation>RMS</translation>
    </message>
    <message>
        <source>quasi-peak</source>
        <translation>Quasispitzenwert</translation>
    </message>
    <message>
        <source>Forward power</source>
        <translation>Vorwärtsleistung</translation>
    </message>
    <message>
        <source>%1 to %2 dBm, to %3 dB; %4; dwell %5 ms</source>
        <translation>%1 bis %2 dBm, auf %3 dB; %4; Verweilzeit %5 ms</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Überwachung</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>%1 dwells; worst overshoot %2 dB</source>
        <translation>%1 Prüfschritte; größte Überschreitung %2 dB</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Platine</translation>
    </message>
    <message>
        <source>%1 mm thick, εr %2</source>
        <translation>%1 mm dick, εr %2</translation>
    </message>
    <message>
        <source>Worst on the board</source>
        <translation>Worst Case der Platine</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenzwert</translation>
    </message>
    <message>
        <source>Points measured</source>
        <translation>Gemessene Punkte</translation>
    </message>
    <message>
        <source>Drift, dB</source>
        <translation>Drift, dB</translation>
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
        <translation>Name</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>The device passed at the highest power wherever it was tried.</source>
        <translation>Der Prüfling hat überall bei größter Leistung bestanden.</translation>
    </message>
    <message>
        <source>Weakest: %1 at x = %2, y = %3 mm, %4</source>
        <translation>Schwächste Stelle: %1 bei x = %2, y = %3 mm, %4</translation>
    </message>
    <message>
        <source>Peak: %1 at x = %2, y = %3 mm, %4</source>
        <translation>Maximum: %1 bei x = %2, y = %3 mm, %4</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>x %1, y %2 mm, in steps of %3 mm</source>
        <translation>x %1, y %2 mm, in Schritten von %3 mm</translation>
    </message>
    <message>
        <source>Altitude</source>
        <translation>Messhöhe</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>Frequenzen</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, von %2</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>Sonde</translation>
    </message>
    <message>
        <source>%1, as %2</source>
        <translation>%1, als %2</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>These scans cannot be compared as %1 and %2. Choose a unit that both have.</source>
        <translation>Diese Scans sind als %1 und %2 nicht vergleichbar. Wählen Sie eine Einheit, die beide haben.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not measured near %2. Choose frequencies that both scans have.</source>
        <translation>„%1“ wurde nicht nahe %2 gemessen. Wählen Sie Frequenzen, die beide Scans haben.</translation>
    </message>
    <message>
        <source>First less second (dB)</source>
        <translation>Erster minus zweiter (dB)</translation>
    </message>
    <message>
        <source>The probe&apos;s file does not say how it was calibrated.</source>
        <translation>Die Sondendatei sagt nicht, wie kalibriert wurde.</translation>
    </message>
    <message>
        <source>Imported from %1.</source>
        <translation>Importiert aus %1.</translation>
    </message>
    <message>
        <source>The probe faced a calibrated receiver at several distances. h_inj is the height above its tip from which its field falls as that of a dipole, and the moment follows from that field (Boyer 2022). Uncertainties are expanded, k = 2.</source>
        <translation>Die Sonde stand in mehreren Abständen einer kalibrierten Empfangssonde gegenüber. h_inj ist die Höhe über ihrer Spitze, von der aus ihr Feld wie das eines Dipols abfällt; das Moment folgt aus diesem Feld (Boyer 2022). Die Unsicherheiten sind erweitert, k = 2.</translation>
    </message>
    <message>
        <source>S21 was measured at several altitudes above a structure whose field is computed. h_eff is the height above the tip at which the performance factor (PF, probe voltage over field) varies least with altitude (Boyer 2021). Uncertainties are expanded, k = 2.</source>
        <translation>S21 wurde in mehreren Höhen über einer Struktur gemessen, deren Feld berechnet wird. h_eff ist die Höhe über der Spitze, bei der der Performance-Faktor (PF, Sondenspannung durch Feld) am wenigsten von der Messhöhe abhängt (Boyer 2021). Die Unsicherheiten sind erweitert, k = 2.</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Prüfer</translation>
    </message>
    <message>
        <source>Date of issue</source>
        <translation>Ausstellungsdatum</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Loop&apos;s diameter</source>
        <translation>Schleifendurchmesser</translation>
    </message>
    <message>
        <source>Calibrated on</source>
        <translation>Kalibriert am</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>layered-medium model</source>
        <translation>Schichtmodell</translation>
    </message>
    <message>
        <source>closed forms</source>
        <translation>analytische Formeln</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>Messgeräte</translation>
    </message>
    <message>
        <source>Not recorded: the sweeps came from files.</source>
        <translation>Nicht erfasst: Die Sweeps stammen aus Dateien.</translation>
    </message>
    <message>
        <source>%1 against frequency; grey is outside the valid range</source>
        <translation>%1 über der Frequenz; Grau liegt außerhalb des Gültigkeitsbereichs</translation>
    </message>
    <message>
        <source>%1 against altitude, before and after the fit</source>
        <translation>%1 über der Messhöhe, vor und nach der Anpassung</translation>
    </message>
    <message>
        <source>The dipole law</source>
        <translation>Das Dipolgesetz</translation>
    </message>
    <message>
        <source>Spread between the structures</source>
        <translation>Streuung zwischen den Strukturen</translation>
    </message>
    <message>
        <source>Calibration table</source>
        <translation>Kalibriertabelle</translation>
    </message>
    <message>
        <source>Uncertainty budget</source>
        <translation>Messunsicherheitsbudget</translation>
    </message>
    <message>
        <source>Sweeps, at %1</source>
        <translation>Sweeps, bei %1</translation>
    </message>
    <message>
        <source>Probe calibration certificate</source>
        <translation>Kalibrierschein der Sonde</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Near-field scan report</source>
        <translation>Nahfeldscan-Bericht</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Prüfling</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Zusammenfassung</translation>
    </message>
    <message>
        <source>The project holds no scan.</source>
        <translation>Das Projekt enthält keinen Scan.</translation>
    </message>
    <message>
        <source>Calibration of the probe &quot;%1&quot;</source>
        <translation>Kalibrierung der Sonde „%1“</translation>
    </message>
    <message>
        <source>, at an altitude of %1 mm</source>
        <translation>, in %1 mm Messhöhe</translation>
    </message>
    <message>
        <source>; grey cells passed at the highest power</source>
        <translation>; graue Zellen bestanden bei größter Leistung</translation>
    </message>
    <message>
        <source>Map, %1</source>
        <translation>Karte, %1</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Hot spots</source>
        <translation>Hotspots</translation>
    </message>
    <message>
        <source>Spot %1</source>
        <translation>Stelle %1</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Spektren</translation>
    </message>
    <message>
        <source>Drift of the reference point</source>
        <translation>Drift des Referenzpunkts</translation>
    </message>
    <message>
        <source>Comparison of &quot;%1&quot; (first) and &quot;%2&quot; (second)</source>
        <translation>Vergleich von „%1“ (erster) und „%2“ (zweiter)</translation>
    </message>
    <message>
        <source>Difference, %1</source>
        <translation>Differenz, %1</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>SIMULATED DATA, NOT A MEASUREMENT</source>
        <translation>SIMULIERTE DATEN, KEINE MESSUNG</translation>
    </message>
    <message>
        <source>worst of %1</source>
        <translation>Worst Case von %1</translation>
    </message>
    <message>
        <source>Phase (°)</source>
        <translation>Phase (°)</translation>
    </message>
    <message>
        <source>%1, simulated</source>
        <translation>%1, simuliert</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>It is a matrix, with x along the top and y down the side</source>
        <translation>Es ist eine Matrix, mit x oben und y an der Seite</translation>
    </message>
    <message>
        <source>Say what each column is, with its unit. A dash skips it.</source>
        <translation>Geben Sie an, was jede Spalte ist, mit Einheit. Ein Strich überspringt sie.</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>Name a column of positions, or one of frequencies.</source>
        <translation>Benennen Sie eine Spalte mit Positionen oder eine mit Frequenzen.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Touchstone, of one point</source>
        <translation>Touchstone, für einen Punkt</translation>
    </message>
    <message>
        <source>IEC .nfs, with the picture</source>
        <translation>IEC .nfs, mit Bild</translation>
    </message>
    <message>
        <source>Ansys .nfd, of one frequency</source>
        <translation>Ansys .nfd, für eine Frequenz</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Trennzeichen</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Semikolon</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>Point x; y</source>
        <translation>Punkt x; y</translation>
    </message>
    <message>
        <source>Export the scan</source>
        <translation>Scan exportieren</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportiere…</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Gespeichert als %1</translation>
    </message>
    <message>
        <source>Tutorial</source>
        <translation>Einführung</translation>
    </message>
    <message>
        <source>Benches</source>
        <translation>Messplätze</translation>
    </message>
    <message>
        <source>Calibrating</source>
        <translation>Kalibrieren</translation>
    </message>
    <message>
        <source>Scanning</source>
        <translation>Scannen</translation>
    </message>
    <message>
        <source>Predicting</source>
        <translation>Vorhersagen</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>Formats</source>
        <translation>Formate</translation>
    </message>
    <message>
        <source>Adding an instrument</source>
        <translation>Ein Gerät hinzufügen</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Accuracy and speed</source>
        <translation>Genauigkeit und Tempo</translation>
    </message>
    <message>
        <source>Architecture</source>
        <translation>Architektur</translation>
    </message>
    <message>
        <source>Manual, in English</source>
        <translation>Handbuch, auf Englisch</translation>
    </message>
    <message>
        <source>Certificate…</source>
        <translation>Kalibrierschein…</translation>
    </message>
    <message>
        <source>Add to the probe library</source>
        <translation>In die Sondenbibliothek aufnehmen</translation>
    </message>
    <message>
        <source>The file states no unit of frequency.</source>
        <translation>Die Datei nennt keine Frequenzeinheit.</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Importiere…</translation>
    </message>
    <message>
        <source>Those names did not make one value for each point.</source>
        <translation>Diese Namen ergaben nicht einen Wert je Punkt.</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Öffne…</translation>
    </message>
    <message>
        <source>The result</source>
        <translation>Das Ergebnis</translation>
    </message>
    <message>
        <source>Keep it, and it appears in the project and in its report.</source>
        <translation>Behalten Sie es, dann erscheint es im Projekt und in dessen Bericht.</translation>
    </message>
    <message>
        <source>Keep with a probe…</source>
        <translation>Bei einer Sonde ablegen…</translation>
    </message>
    <message>
        <source>Keep the characterisation with a probe</source>
        <translation>Charakterisierung bei einer Sonde ablegen</translation>
    </message>
    <message>
        <source>Trace above its ground</source>
        <translation>Leiterbahn über Masse</translation>
    </message>
    <message>
        <source>Keep the result</source>
        <translation>Ergebnis behalten</translation>
    </message>
    <message>
        <source>Tables (*.csv *.txt *.dat)</source>
        <translation>Tabellen (*.csv *.txt *.dat)</translation>
    </message>
    <message>
        <source>dB, or a table&apos;s file</source>
        <translation>dB oder eine Tabellendatei</translation>
    </message>
    <message>
        <source>the table as it is</source>
        <translation>die Tabelle, wie sie ist</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbinde…</translation>
    </message>
    <message>
        <source>Testing a connection</source>
        <translation>Teste eine Verbindung</translation>
    </message>
    <message>
        <source>Test the connection</source>
        <translation>Verbindung testen</translation>
    </message>
    <message>
        <source>%1 answers, and is driven as &quot;%2&quot;.</source>
        <translation>%1 antwortet und wird als „%2“ angesteuert.</translation>
    </message>
    <message>
        <source>The table</source>
        <translation>Der Tisch</translation>
    </message>
    <message>
        <source>GRBL 1.1, grblHAL, FluidNC or Marlin. Testing moves nothing.</source>
        <translation>GRBL 1.1, grblHAL, FluidNC oder Marlin. Der Test bewegt nichts.</translation>
    </message>
    <message>
        <source>%1 answers, and stands at %2 mm.</source>
        <translation>%1 antwortet und steht bei %2 mm.</translation>
    </message>
    <message>
        <source>pick a serial port, or type a VISA name</source>
        <translation>serielle Schnittstelle wählen oder VISA-Namen eingeben</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vorschub</translation>
    </message>
    <message>
        <source>Settling</source>
        <translation>Beruhigungszeit</translation>
    </message>
    <message>
        <source>Z homes</source>
        <translation>Referenzfahrt in Z</translation>
    </message>
    <message>
        <source>As usual for this firmware</source>
        <translation>Wie bei dieser Firmware üblich</translation>
    </message>
    <message>
        <source>Upward: it is safe to home</source>
        <translation>Nach oben: unbedenklich</translation>
    </message>
    <message>
        <source>Downward or not at all: never home it</source>
        <translation>Nach unten oder gar nicht: nie ausführen</translation>
    </message>
    <message>
        <source>Travel in %1, from; to</source>
        <translation>Verfahrweg in %1, von; bis</translation>
    </message>
    <message>
        <source>as the controller says</source>
        <translation>wie die Steuerung sagt</translation>
    </message>
    <message>
        <source>What the table carries</source>
        <translation>Was der Tisch trägt</translation>
    </message>
    <message>
        <source>Every path keeps the tip and its holder clear of the board&apos;s zones.</source>
        <translation>Jeder Weg hält die Spitze und ihren Halter von den Zonen der Platine fern.</translation>
    </message>
    <message>
        <source>Radius of the tip</source>
        <translation>Radius der Spitze</translation>
    </message>
    <message>
        <source>Radius of the holder</source>
        <translation>Radius des Halters</translation>
    </message>
    <message>
        <source>Holder above the tip</source>
        <translation>Halter über der Spitze</translation>
    </message>
    <message>
        <source>Clearance on long moves</source>
        <translation>Sicherheitsabstand auf langen Wegen</translation>
    </message>
    <message>
        <source>Lowest altitude allowed</source>
        <translation>Kleinste erlaubte Messhöhe</translation>
    </message>
    <message>
        <source>The VNA</source>
        <translation>Der VNA</translation>
    </message>
    <message>
        <source>For calibrating and for coupling scans. Connecting changes nothing on it.</source>
        <translation>Zum Kalibrieren und für Kopplungsscans. Das Verbinden ändert nichts an ihm.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>The spectrum analyser</source>
        <translation>Der Spektrumanalysator</translation>
    </message>
    <message>
        <source>For emission scans.</source>
        <translation>Für Scans der Störaussendung.</translation>
    </message>
    <message>
        <source>Preamplifier&apos;s gain</source>
        <translation>Vorverstärkung</translation>
    </message>
    <message>
        <source>Cable&apos;s loss</source>
        <translation>Kabeldämpfung</translation>
    </message>
    <message>
        <source>The generator</source>
        <translation>Der Generator</translation>
    </message>
    <message>
        <source>For immunity scans: generator, amplifier, the meter&apos;s coupler, cable, probe.</source>
        <translation>Für Störfestigkeitsscans: Generator, Verstärker, Koppler des Leistungsmessers, Kabel, Sonde.</translation>
    </message>
    <message>
        <source>Amplifier&apos;s gain</source>
        <translation>Verstärkung</translation>
    </message>
    <message>
        <source>Cap after the amplifier</source>
        <translation>Obergrenze nach dem Verstärker</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>unbegrenzt</translation>
    </message>
    <message>
        <source>Coupling factor</source>
        <translation>Koppeldämpfung</translation>
    </message>
    <message>
        <source>The bench and the sweep</source>
        <translation>Messplatz und Sweep</translation>
    </message>
    <message>
        <source>Calibrate the VNA at the ends of its cables first. NearScan checks that its correction is on.</source>
        <translation>Kalibrieren Sie den VNA zuerst an den Kabelenden. NearScan prüft, ob seine Korrektur an ist.</translation>
    </message>
    <message>
        <source>Altitudes</source>
        <translation>Messhöhen</translation>
    </message>
    <message>
        <source>Find the structure&apos;s centre by a short sideways scan</source>
        <translation>Die Mitte der Struktur mit kurzem Querscan finden</translation>
    </message>
    <message>
        <source>Go on even if the VNA&apos;s correction is off</source>
        <translation>Auch ohne Korrektur des VNA fortfahren</translation>
    </message>
    <message>
        <source>The zero of altitude</source>
        <translation>Der Höhennullpunkt</translation>
    </message>
    <message>
        <source>Bring the tip over the middle of the structure. Lower it in small steps until it just pinches a slip of paper, take the paper out, and go down by its thickness. An error here goes straight into the fitted height.</source>
        <translation>Bringen Sie die Spitze über die Mitte der Struktur. Senken Sie sie in kleinen Schritten, bis sie ein Blatt Papier gerade klemmt, ziehen Sie es heraus und senken Sie um seine Dicke. Ein Fehler hier geht direkt in die angepasste Höhe ein.</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messen</translation>
    </message>
    <message>
        <source>Structure %1 at x; y; z</source>
        <translation>Struktur %1 bei x; y; z</translation>
    </message>
    <message>
        <source>Next, the table moves by itself between %1 and %2 mm above each structure, and the VNA transmits %3 dBm from %4. It takes about %5.</source>
        <translation>Danach fährt der Tisch selbsttätig zwischen %1 und %2 mm über jeder Struktur, und der VNA sendet %3 dBm von %4. Das dauert etwa %5.</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Messung</translation>
    </message>
    <message>
        <source>From the highest altitude down. The fit appears after three, and follows each new one.</source>
        <translation>Von der größten Messhöhe abwärts. Die Anpassung erscheint nach dreien und folgt jeder weiteren.</translation>
    </message>
    <message>
        <source>Go back to try again.</source>
        <translation>Gehen Sie zurück, um es erneut zu versuchen.</translation>
    </message>
    <message>
        <source>The fit</source>
        <translation>Die Anpassung</translation>
    </message>
    <message>
        <source>At the right height the factor is the same at every altitude. Under Sweeps you can overrule what was left out.</source>
        <translation>Bei der richtigen Höhe ist der Faktor in jeder Messhöhe gleich. Unter Sweeps können Sie Ausgelassenes wieder aufnehmen.</translation>
    </message>
    <message>
        <source>Try another height</source>
        <translation>Andere Höhe probieren</translation>
    </message>
    <message>
        <source>Tolerances…</source>
        <translation>Toleranzen…</translation>
    </message>
    <message>
        <source>as fitted</source>
        <translation>wie angepasst</translation>
    </message>
    <message>
        <source>%1 mm; the fitted one is saved</source>
        <translation>%1 mm; gespeichert wird die angepasste</translation>
    </message>
    <message>
        <source>Width or diameter</source>
        <translation>Breite oder Durchmesser</translation>
    </message>
    <message>
        <source>Height above ground</source>
        <translation>Höhe über Masse</translation>
    </message>
    <message>
        <source>Keep the points that are in the noise</source>
        <translation>Punkte im Rauschen behalten</translation>
    </message>
    <message>
        <source>Tolerances (k = 2)</source>
        <translation>Toleranzen (k = 2)</translation>
    </message>
    <message>
        <source>Save the probe</source>
        <translation>Sonde speichern</translation>
    </message>
    <message>
        <source>It goes into your probe library, beside its earlier calibrations, where the scan wizard finds it.</source>
        <translation>Sie kommt in Ihre Sondenbibliothek, neben ihre früheren Kalibrierungen; dort findet sie der Scan-Assistent.</translation>
    </message>
    <message>
        <source>Also as a file</source>
        <translation>Auch als Datei</translation>
    </message>
    <message>
        <source>Probes (*.json)</source>
        <translation>Sonden (*.json)</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>optional</translation>
    </message>
    <message>
        <source>The probe</source>
        <translation>Die Sonde</translation>
    </message>
    <message>
        <source>z is up, and x runs along the trace. A loop that stands in the plane of the trace measures Hy; a tip that points down, Ez.</source>
        <translation>z zeigt nach oben, x entlang der Leiterbahn. Eine Schleife, die in der Ebene der Leiterbahn steht, misst Hy; eine nach unten zeigende Spitze Ez.</translation>
    </message>
    <message>
        <source>It is used to</source>
        <translation>Sie soll</translation>
    </message>
    <message>
        <source>Measure fields (a receiver)</source>
        <translation>Felder messen (Empfangssonde)</translation>
    </message>
    <message>
        <source>Inject fields (an injector)</source>
        <translation>Felder einprägen (Injektionssonde)</translation>
    </message>
    <message>
        <source>The structure</source>
        <translation>Die Struktur</translation>
    </message>
    <message>
        <source>What the probe is held over. With two or more, their agreement shows how far to trust the result.</source>
        <translation>Worüber die Sonde gehalten wird. Bei zwei oder mehr zeigt ihre Übereinstimmung, wie verlässlich das Ergebnis ist.</translation>
    </message>
    <message>
        <source>Add a structure</source>
        <translation>Struktur hinzufügen</translation>
    </message>
    <message>
        <source>The most exact: layered for a microstrip</source>
        <translation>Das genaueste: Schichtmodell für Mikrostreifen</translation>
    </message>
    <message>
        <source>The closed forms of Boyer 2021</source>
        <translation>Die analytischen Formeln von Boyer 2021</translation>
    </message>
    <message>
        <source>The receiver</source>
        <translation>Die Empfangssonde</translation>
    </message>
    <message>
        <source>The injector faces a calibrated probe of the same field, tip to tip. The altitude is the gap between the tips.</source>
        <translation>Die Injektionssonde steht einer kalibrierten Sonde desselben Feldes gegenüber, Spitze an Spitze. Die Messhöhe ist der Spalt dazwischen.</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Empfangssonde</translation>
    </message>
    <message>
        <source>The sweeps</source>
        <translation>Die Sweeps</translation>
    </message>
    <message>
        <source>The fit needs S21 at three or more altitudes. Five or more, from 1 to 10 mm, work best.</source>
        <translation>Die Anpassung braucht S21 in mindestens drei Messhöhen. Am besten sind fünf oder mehr, von 1 bis 10 mm.</translation>
    </message>
    <message>
        <source>Measure them now, on a bench or on the simulated one</source>
        <translation>Jetzt messen, auf einem Messplatz oder dem simulierten</translation>
    </message>
    <message>
        <source>I have them as Touchstone files</source>
        <translation>Ich habe sie als Touchstone-Dateien</translation>
    </message>
    <message>
        <source>The files</source>
        <translation>Die Dateien</translation>
    </message>
    <message>
        <source>Drop the Touchstone files here, all together. Check the altitudes, which are guessed from their names.</source>
        <translation>Ziehen Sie alle Touchstone-Dateien hierher. Prüfen Sie die Messhöhen, die aus den Namen erraten werden.</translation>
    </message>
    <message>
        <source>Structure no.</source>
        <translation>Struktur Nr.</translation>
    </message>
    <message>
        <source>New files belong to</source>
        <translation>Neue Dateien gehören zu</translation>
    </message>
    <message>
        <source>Touchstone (*.s2p *.ts)</source>
        <translation>Touchstone (*.s2p *.ts)</translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation>Dateien hinzufügen…</translation>
    </message>
    <message>
        <source>Remove the selected</source>
        <translation>Auswahl entfernen</translation>
    </message>
    <message>
        <source>%1 needs an altitude from 0 to 200 mm, and the number of its structure.</source>
        <translation>%1 braucht eine Messhöhe von 0 bis 200 mm und die Nummer seiner Struktur.</translation>
    </message>
    <message>
        <source>The device&apos;s scans</source>
        <translation>Die Scans des Prüflings</translation>
    </message>
    <message>
        <source>They need phase, and an even grid that reaches well beyond the device.</source>
        <translation>Sie brauchen Phase und ein gleichmäßiges Raster, das weit über den Prüfling hinausreicht.</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Characterise the probe over two known sources, and compensate</source>
        <translation>Sonde charakterisieren und kompensieren</translation>
    </message>
    <message>
        <source>Compensate with a probe that has been characterised</source>
        <translation>Mit charakterisierter Sonde kompensieren</translation>
    </message>
    <message>
        <source>Only move a field, or derive its normal component</source>
        <translation>Nur Feld verschieben, Normalkomponente ableiten</translation>
    </message>
    <message>
        <source>Probe at 0°, or the x component</source>
        <translation>Sonde bei 0° oder x-Komponente</translation>
    </message>
    <message>
        <source>Probe at 90°, or the y component</source>
        <translation>Sonde bei 90° oder y-Komponente</translation>
    </message>
    <message>
        <source>Move the result up by</source>
        <translation>Ergebnis anheben um</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Regularisierung</translation>
    </message>
    <message>
        <source>from the noise</source>
        <translation>aus dem Rauschen</translation>
    </message>
    <message>
        <source>The two known sources</source>
        <translation>Die beiden bekannten Quellen</translation>
    </message>
    <message>
        <source>Scan each at the device&apos;s step and altitude. The same line, turned by 90°, makes a good second source.</source>
        <translation>Scannen Sie jede mit Schrittweite und Messhöhe des Prüflings. Dieselbe Leitung, um 90° gedreht, ist eine gute zweite Quelle.</translation>
    </message>
    <message>
        <source>Source %1</source>
        <translation>Quelle %1</translation>
    </message>
    <message>
        <source>Probe at 0°</source>
        <translation>Sonde bei 0°</translation>
    </message>
    <message>
        <source>Probe at 90°</source>
        <translation>Sonde bei 90°</translation>
    </message>
    <message>
        <source>Its true field</source>
        <translation>Ihr wahres Feld</translation>
    </message>
    <message>
        <source>Computed from a structure</source>
        <translation>Aus einer Struktur berechnet</translation>
    </message>
    <message>
        <source>Turned about the zero by</source>
        <translation>Um den Nullpunkt gedreht um</translation>
    </message>
    <message>
        <source>The probe senses</source>
        <translation>Die Sonde erfasst</translation>
    </message>
    <message>
        <source>At a height of</source>
        <translation>In einer Höhe von</translation>
    </message>
    <message>
        <source>Dimensions…</source>
        <translation>Maße…</translation>
    </message>
    <message>
        <source>Give the structure&apos;s dimensions, or choose its true field.</source>
        <translation>Geben Sie die Maße der Struktur an oder wählen Sie ihr wahres Feld.</translation>
    </message>
    <message>
        <source>The measured field</source>
        <translation>Das gemessene Feld</translation>
    </message>
    <message>
        <source>Take a scan for each component, or one file with all of them: on five faces or a plane, with phase; E and H, or H alone.</source>
        <translation>Nehmen Sie einen Scan je Komponente oder eine Datei mit allen: auf fünf Flächen oder einer Ebene, mit Phase; E und H oder nur H.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>Ground plane at z</source>
        <translation>Massefläche bei z</translation>
    </message>
    <message>
        <source>none: free space</source>
        <translation>ohne: Freiraum</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>Choose a scan or a file.</source>
        <translation>Wählen Sie einen Scan oder eine Datei.</translation>
    </message>
    <message>
        <source>The box of dipoles</source>
        <translation>Die Dipolbox</translation>
    </message>
    <message>
        <source>It must enclose every source, and lie inside the measured faces. With equal ends in z it is one plane.</source>
        <translation>Sie muss jede Quelle umschließen und innerhalb der gemessenen Flächen liegen. Mit gleichen Enden in z ist sie eine Ebene.</translation>
    </message>
    <message>
        <source>x from; to</source>
        <translation>x von; bis</translation>
    </message>
    <message>
        <source>y from; to</source>
        <translation>y von; bis</translation>
    </message>
    <message>
        <source>z from; to</source>
        <translation>z von; bis</translation>
    </message>
    <message>
        <source>Dipoles along x; y; z</source>
        <translation>Dipole entlang x; y; z</translation>
    </message>
    <message>
        <source>What to predict</source>
        <translation>Was vorhergesagt wird</translation>
    </message>
    <message>
        <source>The far field is always given. All of this is optional.</source>
        <translation>Das Fernfeld wird immer angegeben. Alles hier ist optional.</translation>
    </message>
    <message>
        <source>Or a table of limits</source>
        <translation>Oder Grenzwerttabelle</translation>
    </message>
    <message>
        <source>frequency and dBµV/m</source>
        <translation>Frequenz und dBµV/m</translation>
    </message>
    <message>
        <source>Valid at</source>
        <translation>Gültig in</translation>
    </message>
    <message>
        <source>Field on the plane z</source>
        <translation>Feld in der Ebene z</translation>
    </message>
    <message>
        <source>Field at points</source>
        <translation>Feld an Punkten</translation>
    </message>
    <message>
        <source>a file with x_mm, y_mm and z_mm</source>
        <translation>eine Datei mit x_mm, y_mm und z_mm</translation>
    </message>
    <message>
        <source>Coupling to a wire over the ground</source>
        <translation>Einkopplung in einen Draht über der Masse</translation>
    </message>
    <message>
        <source>From x; y</source>
        <translation>Von x; y</translation>
    </message>
    <message>
        <source>To x; y</source>
        <translation>Nach x; y</translation>
    </message>
    <message>
        <source>Its height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Its diameter</source>
        <translation>Durchmesser</translation>
    </message>
    <message>
        <source>Load at end %1</source>
        <translation>Last an Ende %1</translation>
    </message>
    <message>
        <source>open</source>
        <translation>Leerlauf</translation>
    </message>
    <message>
        <source>Move it away by up to</source>
        <translation>Wegrücken um bis zu</translation>
    </message>
    <message>
        <source>The scans</source>
        <translation>Die Scans</translation>
    </message>
    <message>
        <source>Take an Ez scan, and an H scan with its dipole across the trace. Magnitudes or thresholds will do.</source>
        <translation>Nehmen Sie einen Ez-Scan und einen H-Scan mit dem Dipol quer zur Leiterbahn. Beträge oder Störschwellen genügen.</translation>
    </message>
    <message>
        <source>Ez scan</source>
        <translation>Ez-Scan</translation>
    </message>
    <message>
        <source>Hy scan, for a trace along x</source>
        <translation>Hy-Scan, für Leiterbahn entlang x</translation>
    </message>
    <message>
        <source>Hx scan, for a trace along y</source>
        <translation>Hx-Scan, für Leiterbahn entlang y</translation>
    </message>
    <message>
        <source>The trace</source>
        <translation>Die Leiterbahn</translation>
    </message>
    <message>
        <source>Drag along it on the map, from one end to the other, or type its ends.</source>
        <translation>Ziehen Sie auf der Karte von einem Ende zum anderen oder geben Sie die Enden ein.</translation>
    </message>
    <message>
        <source>Its width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>The field</source>
        <translation>Das Feld</translation>
    </message>
    <message>
        <source>From thresholds it is the test level; otherwise the field for which the voltage is given.</source>
        <translation>Bei Störschwellen ist es der Prüfpegel, sonst die Feldstärke, für die die Spannung angegeben wird.</translation>
    </message>
    <message>
        <source>Another</source>
        <translation>Anderes</translation>
    </message>
    <message>
        <source>Or a table of test levels</source>
        <translation>Oder Prüfpegeltabelle</translation>
    </message>
    <message>
        <source>frequency and V/m; optional</source>
        <translation>Frequenz und V/m; optional</translation>
    </message>
    <message>
        <source>S21 in a GTEM or TEM cell</source>
        <translation>S21 in GTEM- oder TEM-Zelle</translation>
    </message>
    <message>
        <source>to lay over the estimate; optional</source>
        <translation>zum Vergleich; optional</translation>
    </message>
    <message>
        <source>Height of its septum</source>
        <translation>Septumhöhe</translation>
    </message>
    <message>
        <source>What if: add Taylor&apos;s model of this trace with these loads</source>
        <translation>Was wäre, wenn: Taylor-Modell der Leiterbahn mit diesen Lasten</translation>
    </message>
    <message>
        <source>At the terminal; far end</source>
        <translation>Am Anschluss; fernen Ende</translation>
    </message>
    <message>
        <source>In parallel with them</source>
        <translation>Parallel dazu</translation>
    </message>
    <message>
        <source>Take three to six VNA scans with injectors, on one grid. Ez, Hx and Hy will do.</source>
        <translation>Nehmen Sie drei bis sechs VNA-Scans mit Injektionssonden, auf einem Raster. Ez, Hx und Hy genügen.</translation>
    </message>
    <message>
        <source>%1 scan</source>
        <translation>%1-Scan</translation>
    </message>
    <message>
        <source>I have measured maps of the probes&apos; fields</source>
        <translation>Ich habe gemessene Karten der Sondenfelder</translation>
    </message>
    <message>
        <source>Field of the %1 probe</source>
        <translation>Feld der %1-Sonde</translation>
    </message>
    <message>
        <source>that of a dipole</source>
        <translation>das eines Dipols</translation>
    </message>
    <message>
        <source>Choose at least three scans.</source>
        <translation>Wählen Sie mindestens drei Scans.</translation>
    </message>
    <message>
        <source>What disturbs the board</source>
        <translation>Was die Platine stört</translation>
    </message>
    <message>
        <source>Plane waves from all directions are always tried. All of this is optional.</source>
        <translation>Ebene Wellen aus allen Richtungen werden immer berechnet. Alles hier ist optional.</translation>
    </message>
    <message>
        <source>One wave: θ; φ; ψ</source>
        <translation>Eine Welle: θ; φ; ψ</translation>
    </message>
    <message>
        <source>A dipole, such as an antenna or a converter</source>
        <translation>Ein Dipol, etwa Antenne oder Wandler</translation>
    </message>
    <message>
        <source>Its height above the trace</source>
        <translation>Höhe über der Leiterbahn</translation>
    </message>
    <message>
        <source>Its moment</source>
        <translation>Moment</translation>
    </message>
    <message>
        <source>A field from a file</source>
        <translation>Ein Feld aus einer Datei</translation>
    </message>
    <message>
        <source>Ez, Hx and Hy at the bare board</source>
        <translation>Ez, Hx und Hy an der nackten Platine</translation>
    </message>
    <message>
        <source>Where to measure</source>
        <translation>Wo gemessen wird</translation>
    </message>
    <message>
        <source>Type the area, draw it, or teach its corners by jogging. Mark tall parts as raised zones, and what the probe must avoid as forbidden.</source>
        <translation>Geben Sie den Bereich ein, zeichnen Sie ihn oder fahren Sie seine Ecken an. Markieren Sie hohe Bauteile als erhöhte Zonen, und was die Sonde meiden muss, als Sperrzone.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Five faces of a box round the device</source>
        <translation>Fünf Flächen einer Box um den Prüfling</translation>
    </message>
    <message>
        <source>Give the lowest and the highest altitude, and mark the device as a raised zone. For a source model, add the probe&apos;s turn by 90° and a z probe on the first page; NearScan asks for each in turn.</source>
        <translation>Nennen Sie die kleinste und die größte Messhöhe und markieren Sie den Prüfling als erhöhte Zone. Für ein Quellenmodell ergänzen Sie auf der ersten Seite die Drehung um 90° und eine z-Sonde; NearScan fragt nacheinander danach.</translation>
    </message>
    <message>
        <source>Adaptive: measure where it matters</source>
        <translation>Adaptiv: messen, wo es zählt</translation>
    </message>
    <message>
        <source>Share of the grid</source>
        <translation>Rasteranteil</translation>
    </message>
    <message>
        <source>Drift point x; y</source>
        <translation>Driftpunkt x; y</translation>
    </message>
    <message>
        <source>Again after</source>
        <translation>Erneut nach</translation>
    </message>
    <message>
        <source>points</source>
        <translation>Punkten</translation>
    </message>
    <message>
        <source>Teach corners by jogging…</source>
        <translation>Ecken anfahren…</translation>
    </message>
    <message>
        <source>Teach corners</source>
        <translation>Ecken anfahren</translation>
    </message>
    <message>
        <source>Jog to each corner of what the mouse would draw. Two make a rectangle or a zone.</source>
        <translation>Fahren Sie jede Ecke dessen an, was die Maus zeichnen würde. Zwei ergeben ein Rechteck oder eine Zone.</translation>
    </message>
    <message>
        <source>The tip is over a corner</source>
        <translation>Die Spitze steht über einer Ecke</translation>
    </message>
    <message>
        <source>The sweep</source>
        <translation>Der Sweep</translation>
    </message>
    <message>
        <source>Port 1 and port 2 go to the probe and to the board&apos;s terminal. The VNA is put back as it was afterwards.</source>
        <translation>Tor 1 und Tor 2 gehen an die Sonde und an den Anschluss der Platine. Der VNA wird danach zurückgestellt.</translation>
    </message>
    <message>
        <source>The analyser</source>
        <translation>Der Analysator</translation>
    </message>
    <message>
        <source>A pre-scan holds the maximum over a few places, and proposes the frequencies that are worth mapping.</source>
        <translation>Ein Vorscan hält das Maximum über einige Orte und schlägt die Frequenzen vor, deren Karte sich lohnt.</translation>
    </message>
    <message>
        <source>Detector</source>
        <translation>Detektor</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitzenwert</translation>
    </message>
    <message>
        <source>Quasi-peak</source>
        <translation>Quasispitzenwert</translation>
    </message>
    <message>
        <source>Keep only</source>
        <translation>Nur behalten</translation>
    </message>
    <message>
        <source>all frequencies</source>
        <translation>alle Frequenzen</translation>
    </message>
    <message>
        <source>A background scan: the device is switched off</source>
        <translation>Hintergrundscan: Der Prüfling ist ausgeschaltet</translation>
    </message>
    <message>
        <source>Pre-scan…</source>
        <translation>Vorscan…</translation>
    </message>
    <message>
        <source>Pre-scan</source>
        <translation>Vorscan</translation>
    </message>
    <message>
        <source>The probe will now go down to the scan&apos;s altitude. Have you checked the zero for this board and this probe?</source>
        <translation>Die Sonde senkt sich jetzt auf die Messhöhe. Haben Sie den Nullpunkt für diese Platine und diese Sonde geprüft?</translation>
    </message>
    <message>
        <source>Proposed</source>
        <translation>Vorgeschlagen</translation>
    </message>
    <message>
        <source>Max hold</source>
        <translation>Max-Hold</translation>
    </message>
    <message>
        <source>Frequencies and power</source>
        <translation>Frequenzen und Leistung</translation>
    </message>
    <message>
        <source>Powers are forward power at the probe, at the modulation&apos;s peak. Each search starts below what its neighbours suggest.</source>
        <translation>Leistungen sind Vorwärtsleistung an der Sonde, in der Spitze der Modulation. Jede Suche beginnt unter dem, was die Nachbarn nahelegen.</translation>
    </message>
    <message>
        <source>In linear steps</source>
        <translation>In linearen Schritten</translation>
    </message>
    <message>
        <source>In logarithmic steps</source>
        <translation>In logarithmischen Schritten</translation>
    </message>
    <message>
        <source>In percentage steps</source>
        <translation>In prozentualen Schritten</translation>
    </message>
    <message>
        <source>As listed</source>
        <translation>Nach Liste</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>From; to</source>
        <translation>Von; bis</translation>
    </message>
    <message>
        <source>Per decade</source>
        <translation>Je Dekade</translation>
    </message>
    <message>
        <source>Lowest power</source>
        <translation>Kleinste Leistung</translation>
    </message>
    <message>
        <source>Highest power</source>
        <translation>Größte Leistung</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>Largest step up</source>
        <translation>Größter Schritt aufwärts</translation>
    </message>
    <message>
        <source>Start lower by</source>
        <translation>Tiefer beginnen um</translation>
    </message>
    <message>
        <source>Dwell</source>
        <translation>Verweilzeit</translation>
    </message>
    <message>
        <source>Plain ramp, for a device that fails only in a window of levels</source>
        <translation>Einfache Rampe, für Ausfälle nur in einem Pegelfenster</translation>
    </message>
    <message>
        <source>Modulation</source>
        <translation>Modulation</translation>
    </message>
    <message>
        <source>80 % AM at 1 kHz</source>
        <translation>80 % AM mit 1 kHz</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Width; period</source>
        <translation>Breite; Periode</translation>
    </message>
    <message>
        <source>Board&apos;s thickness</source>
        <translation>Dicke der Platine</translation>
    </message>
    <message>
        <source>Permittivity εr</source>
        <translation>Permittivität εr</translation>
    </message>
    <message>
        <source>It is above the highest power.</source>
        <translation>Sie liegt über der größten Leistung.</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Its arguments</source>
        <translation>Argumente</translation>
    </message>
    <message>
        <source>Enter a value.</source>
        <translation>Geben Sie einen Wert ein.</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Überwachen</translation>
    </message>
    <message>
        <source>An SCPI reading</source>
        <translation>Einen SCPI-Messwert</translation>
    </message>
    <message>
        <source>A serial port</source>
        <translation>Eine serielle Schnittstelle</translation>
    </message>
    <message>
        <source>My own program&apos;s exit status</source>
        <translation>Den Exit-Status meines Programms</translation>
    </message>
    <message>
        <source>The operator&apos;s key, F8</source>
        <translation>Die Taste des Bedieners, F8</translation>
    </message>
    <message>
        <source>not needed on the simulated bench</source>
        <translation>am simulierten Messplatz unnötig</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Abfrage</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Mindestens</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Höchstens</translation>
    </message>
    <message>
        <source>Undisturbed ±</source>
        <translation>Ungestört ±</translation>
    </message>
    <message>
        <source>Failure line</source>
        <translation>Fehlerzeile</translation>
    </message>
    <message>
        <source>a regular expression</source>
        <translation>ein regulärer Ausdruck</translation>
    </message>
    <message>
        <source>Heartbeat line</source>
        <translation>Lebenszeichen</translation>
    </message>
    <message>
        <source>At least every</source>
        <translation>Mindestens alle</translation>
    </message>
    <message>
        <source>It also gets x, y and z in mm, the frequency in Hz and the power in dBm. Exit status 0 means that the device works.</source>
        <translation>Es erhält außerdem x, y und z in mm, die Frequenz in Hz und die Leistung in dBm. Exit-Status 0 heißt, dass der Prüfling funktioniert.</translation>
    </message>
    <message>
        <source>After a failure</source>
        <translation>Nach einem Ausfall</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Warten</translation>
    </message>
    <message>
        <source>Cycle an SCPI power supply</source>
        <translation>SCPI-Netzteil aus- und einschalten</translation>
    </message>
    <message>
        <source>Run my own program</source>
        <translation>Mein Programm starten</translation>
    </message>
    <message>
        <source>Ask the operator</source>
        <translation>Den Bediener bitten</translation>
    </message>
    <message>
        <source>Command for off</source>
        <translation>Befehl für Aus</translation>
    </message>
    <message>
        <source>Command for on</source>
        <translation>Befehl für Ein</translation>
    </message>
    <message>
        <source>Off for</source>
        <translation>Aus für</translation>
    </message>
    <message>
        <source>Healthy within</source>
        <translation>Erholt binnen</translation>
    </message>
    <message>
        <source>Failure and recovery</source>
        <translation>Ausfall und Wiederherstellung</translation>
    </message>
    <message>
        <source>Any one monitor can report a failure. RF then goes off, and the steps of recovery are tried in turn until all read healthy.</source>
        <translation>Jede Überwachung kann einen Ausfall melden. Dann geht die HF aus, und die Schritte zur Wiederherstellung werden der Reihe nach versucht, bis alles in Ordnung ist.</translation>
    </message>
    <message>
        <source>Add a monitor</source>
        <translation>Überwachung hinzufügen</translation>
    </message>
    <message>
        <source>Recovery %1</source>
        <translation>Wiederherstellung %1</translation>
    </message>
    <message>
        <source>Add a step</source>
        <translation>Schritt hinzufügen</translation>
    </message>
    <message>
        <source>What to measure</source>
        <translation>Was gemessen wird</translation>
    </message>
    <message>
        <source>With a calibrated probe, the map also shows the field itself.</source>
        <translation>Mit einer kalibrierten Sonde zeigt die Karte auch das Feld selbst.</translation>
    </message>
    <message>
        <source>Not calibrated</source>
        <translation>Nicht kalibriert</translation>
    </message>
    <message>
        <source>Then, %1</source>
        <translation>Dann, %1</translation>
    </message>
    <message>
        <source>Kind of scan</source>
        <translation>Scanart</translation>
    </message>
    <message>
        <source>Coupling: S21 between the probe and the board, with a VNA</source>
        <translation>Kopplung: S21 zwischen Sonde und Platine, mit VNA</translation>
    </message>
    <message>
        <source>Emission: what the board gives off, with an analyser</source>
        <translation>Störaussendung: was die Platine abgibt, mit Analysator</translation>
    </message>
    <message>
        <source>Immunity: the power at which the device fails, with a generator</source>
        <translation>Störfestigkeit: die Leistung bis zum Ausfall, mit Generator</translation>
    </message>
    <message>
        <source>Turned by 90° from the way that it was calibrated</source>
        <translation>Um 90° gegenüber der Kalibrierung gedreht</translation>
    </message>
    <message>
        <source>Then repeat it with another probe, or a turn</source>
        <translation>Danach mit anderer Sonde oder gedreht wiederholen</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>Dieselbe</translation>
    </message>
    <message>
        <source>The board&apos;s zero</source>
        <translation>Der Nullpunkt der Platine</translation>
    </message>
    <message>
        <source>Bring the tip down until it just touches the board where x = 0, y = 0 is to be. If the board is not level, also touch it at three corners.</source>
        <translation>Senken Sie die Spitze, bis sie die Platine dort gerade berührt, wo x = 0, y = 0 sein soll. Liegt die Platine schief, tasten Sie zusätzlich drei Ecken an.</translation>
    </message>
    <message>
        <source>Tilt point %1</source>
        <translation>Neigungspunkt %1</translation>
    </message>
    <message>
        <source>Home the table before the scan, and on resuming</source>
        <translation>Referenzfahrt vor dem Scan und beim Fortsetzen</translation>
    </message>
    <message>
        <source>Ready to scan</source>
        <translation>Bereit zum Scannen</translation>
    </message>
    <message>
        <source>Nothing has moved or transmitted for this scan yet.</source>
        <translation>Für diesen Scan wurde noch nichts bewegt oder gesendet.</translation>
    </message>
    <message>
        <source>Into the project</source>
        <translation>In das Projekt</translation>
    </message>
    <message>
        <source>Projects (*.nearscan)</source>
        <translation>Projekte (*.nearscan)</translation>
    </message>
    <message>
        <source>I have checked the zero and the zones for this very board and this very probe</source>
        <translation>Ich habe Nullpunkt und Zonen für diese Platine und diese Sonde geprüft</translation>
    </message>
    <message>
        <source>Dry run: go round the area at a safe height</source>
        <translation>Probelauf: den Bereich in sicherer Höhe umfahren</translation>
    </message>
    <message>
        <source>The VNA transmits %1 dBm, from %2.</source>
        <translation>Der VNA sendet %1 dBm, von %2.</translation>
    </message>
    <message>
        <source>Nothing transmits. The analyser sweeps %1.</source>
        <translation>Nichts sendet. Der Analysator misst von %1.</translation>
    </message>
    <message>
        <source>The generator drives the probe with up to %1 dBm (%2), from %3. RF is off while the table moves.</source>
        <translation>Der Generator speist die Sonde mit bis zu %1 dBm (%2), von %3. Während der Tisch fährt, ist die HF aus.</translation>
    </message>
    <message>
        <source>The table homes first.</source>
        <translation>Der Tisch führt zuerst die Referenzfahrt aus.</translation>
    </message>
    <message>
        <source>The probe moves over x = %1 to %2 and y = %3 to %4 mm, as low as %5 mm above the board.</source>
        <translation>Die Sonde fährt über x = %1 bis %2 und y = %3 bis %4 mm, bis auf %5 mm über der Platine.</translation>
    </message>
    <message>
        <source>Confirm the zero first. On a taller board, an old zero would drive the probe into it; a dry run shows that safely.</source>
        <translation>Bestätigen Sie zuerst den Nullpunkt. Bei einer höheren Platine führe die Sonde mit einem alten Nullpunkt hinein; ein Probelauf zeigt das gefahrlos.</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Dry run</source>
        <translation>Probelauf</translation>
    </message>
    <message>
        <source>The dry run is done.</source>
        <translation>Der Probelauf ist beendet.</translation>
    </message>
    <message>
        <source>%1 points, about %2, %3</source>
        <translation>%1 Punkte, etwa %2, %3</translation>
    </message>
    <message>
        <source>Injector</source>
        <translation>Injektionssonde</translation>
    </message>
    <message>
        <source>Wire</source>
        <translation>Draht</translation>
    </message>
    <message>
        <source>Ground plane</source>
        <translation>Massefläche</translation>
    </message>
    <message>
        <source>Measured faces</source>
        <translation>Gemessene Flächen</translation>
    </message>
    <message>
        <source>diameter</source>
        <translation>Durchmesser</translation>
    </message>
    <message>
        <source>width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>From above</source>
        <translation>Von oben</translation>
    </message>
    <message>
        <source>length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>port 1</source>
        <translation>Tor 1</translation>
    </message>
    <message>
        <source>shorted</source>
        <translation>Kurzschluss</translation>
    </message>
    <message>
        <source>load %1 Ω</source>
        <translation>Last %1 Ω</translation>
    </message>
    <message>
        <source>Save the job…</source>
        <translation>Auftrag speichern…</translation>
    </message>
    <message>
        <source>Save the job</source>
        <translation>Auftrag speichern</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Logarithmic spacing</source>
        <translation>Logarithmische Teilung</translation>
    </message>
    <message>
        <source>It must be above the first frequency.</source>
        <translation>Sie muss über der ersten Frequenz liegen.</translation>
    </message>
    <message>
        <source>H 4 mm</source>
        <translation>H 4 mm</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>Rated for</source>
        <translation>Belastbar bis</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialekt</translation>
    </message>
    <message>
        <source>As it identifies itself</source>
        <translation>Wie es sich meldet</translation>
    </message>
    <message>
        <source>GPIB adapter</source>
        <translation>GPIB-Adapter</translation>
    </message>
    <message>
        <source>its serial port or socket</source>
        <translation>serielle Schnittstelle oder Socket</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>Time-out</source>
        <translation>Zeitlimit</translation>
    </message>
    <message>
        <source>used, less its points in the noise (%1)</source>
        <translation>verwendet, ohne seine Punkte im Rauschen (%1)</translation>
    </message>
    <message>
        <source>Field (V/m)</source>
        <translation>Feldstärke (V/m)</translation>
    </message>
    <message>
        <source>Altitudes with too few points for a map: %1 mm.</source>
        <translation>Messhöhen mit zu wenigen Punkten für eine Karte: %1 mm.</translation>
    </message>
    <message>
        <source>On the simulated bench the zero is set already: just go on.</source>
        <translation>Am simulierten Messplatz ist der Nullpunkt schon gesetzt: einfach fortfahren.</translation>
    </message>
    <message>
        <source>This is the simulated bench: its data is marked as such, and it moves and sweeps faster than this.</source>
        <translation>Dies ist der simulierte Messplatz: Seine Daten sind so gekennzeichnet, und er fährt und misst schneller als hier angegeben.</translation>
    </message>
</context>
<context>
    <name>nearscan::BenchBar</name>
    <message>
        <source>The device has failed (F8)</source>
        <translation>Prüfling ausgefallen (F8)</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>%v of %m points, %1 left</source>
        <translation>%v von %m Punkten, noch %1</translation>
    </message>
    <message>
        <source>RF may be on: the link was lost. Switch it off by hand, or reconnect.</source>
        <translation>Die HF kann noch an sein: Die Verbindung ging verloren. Schalten Sie sie von Hand aus oder verbinden Sie neu.</translation>
    </message>
    <message>
        <source>Bench: idle</source>
        <translation>Messplatz: bereit</translation>
    </message>
    <message>
        <source>Bench: %1…</source>
        <translation>Messplatz: %1…</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Messung…</translation>
    </message>
</context>
<context>
    <name>nearscan::BenchChooser</name>
    <message>
        <source>Bench</source>
        <translation>Messplatz</translation>
    </message>
    <message>
        <source>Edit this bench…</source>
        <translation>Messplatz bearbeiten…</translation>
    </message>
    <message>
        <source>Set up a bench…</source>
        <translation>Messplatz einrichten…</translation>
    </message>
    <message>
        <source>Simulated bench</source>
        <translation>Simulierter Messplatz</translation>
    </message>
    <message>
        <source>%1 (as in the job)</source>
        <translation>%1 (wie im Auftrag)</translation>
    </message>
</context>
<context>
    <name>nearscan::BenchControl</name>
    <message>
        <source>The bench is busy: %1. Wait, or stop it.</source>
        <translation>Der Messplatz ist beschäftigt: %1. Warten Sie oder stoppen Sie ihn.</translation>
    </message>
</context>
<context>
    <name>nearscan::BenchWizard</name>
    <message>
        <source>Set up a bench</source>
        <translation>Messplatz einrichten</translation>
    </message>
    <message>
        <source>Enter a value.</source>
        <translation>Geben Sie einen Wert ein.</translation>
    </message>
    <message>
        <source>Save the bench</source>
        <translation>Messplatz speichern</translation>
    </message>
    <message>
        <source>It replaces a bench of the same name. No dialect has yet met real hardware, so watch the first moves.</source>
        <translation>Er ersetzt einen Messplatz gleichen Namens. Kein Dialekt wurde bisher an echter Hardware erprobt: Beobachten Sie die ersten Fahrten.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>My bench</source>
        <translation>Mein Messplatz</translation>
    </message>
</context>
<context>
    <name>nearscan::CalibrationWizard</name>
    <message>
        <source>Calibrate a probe</source>
        <translation>Sonde kalibrieren</translation>
    </message>
</context>
<context>
    <name>nearscan::ChartPlot</name>
    <message>
        <source>Frequency (MHz)</source>
        <translation>Frequenz (MHz)</translation>
    </message>
</context>
<context>
    <name>nearscan::CompareView</name>
    <message>
        <source>First: %1</source>
        <translation>Erster: %1</translation>
    </message>
    <message>
        <source>Second: %1</source>
        <translation>Zweiter: %1</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>First less second (°)</source>
        <translation>Erster minus zweiter (°)</translation>
    </message>
    <message>
        <source>Worst level: %1 in the first, %2 in the second</source>
        <translation>Ungünstigster Pegel: %1 im ersten, %2 im zweiten</translation>
    </message>
</context>
<context>
    <name>nearscan::FindingsView</name>
    <message>
        <source>Save %1…</source>
        <translation>%1 speichern…</translation>
    </message>
    <message>
        <source>Save the result</source>
        <translation>Ergebnis speichern</translation>
    </message>
</context>
<context>
    <name>nearscan::Form</name>
    <message>
        <source>Browse…</source>
        <translation>Durchsuchen…</translation>
    </message>
    <message>
        <source>Enter a value.</source>
        <translation>Geben Sie einen Wert ein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>It must be positive.</source>
        <translation>Der Wert muss positiv sein.</translation>
    </message>
    <message>
        <source>It must be between %1 and %2.</source>
        <translation>Der Wert muss zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Enter %1 numbers, separated by semicolons.</source>
        <translation>Geben Sie %1 Zahlen ein, durch Semikolons getrennt.</translation>
    </message>
    <message>
        <source>The lower number comes first.</source>
        <translation>Die kleinere Zahl steht zuerst.</translation>
    </message>
    <message>
        <source>It must be a whole number.</source>
        <translation>Der Wert muss ganzzahlig sein.</translation>
    </message>
</context>
<context>
    <name>nearscan::JogPanel</name>
    <message>
        <source>Position: not yet read</source>
        <translation>Position: noch nicht gelesen</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Homing</source>
        <translation>Referenzfahrt</translation>
    </message>
    <message>
        <source>Probing</source>
        <translation>Antasten</translation>
    </message>
    <message>
        <source>Keys: the arrows, Page Up and Page Down. Z goes down by 1 mm at most. Jogging knows nothing of the board: watch the probe.</source>
        <translation>Tasten: Pfeile, Bild auf und Bild ab. Z senkt sich um höchstens 1 mm. Der Handbetrieb weiß nichts von der Platine: Beobachten Sie die Sonde.</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Referenzfahrt</translation>
    </message>
    <message>
        <source>Touch probe</source>
        <translation>Antasten</translation>
    </message>
    <message>
        <source>Position: %1 mm</source>
        <translation>Position: %1 mm</translation>
    </message>
    <message>
        <source>Reading the position</source>
        <translation>Position lesen</translation>
    </message>
    <message>
        <source>Jogging</source>
        <translation>Handbetrieb</translation>
    </message>
</context>
<context>
    <name>nearscan::MainWindow</name>
    <message>
        <source>Main</source>
        <translation>Hauptleiste</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>Open or import…</source>
        <translation>Öffnen oder importieren…</translation>
    </message>
    <message>
        <source>Open or import</source>
        <translation>Öffnen oder importieren</translation>
    </message>
    <message>
        <source>A project, a probe, a job, a Touchstone file, a map or a table. For a scan with a file for each point, pick any one of its files.</source>
        <translation>Projekt, Sonde, Auftrag, Touchstone-Datei, Karte oder Tabelle. Bei einem Scan mit einer Datei je Punkt wählen Sie irgendeine davon.</translation>
    </message>
    <message>
        <source>Import a folder of traces…</source>
        <translation>Ordner mit Messkurven importieren…</translation>
    </message>
    <message>
        <source>Import a folder of traces</source>
        <translation>Ordner mit Messkurven importieren</translation>
    </message>
    <message>
        <source>Import into this project…</source>
        <translation>In dieses Projekt importieren…</translation>
    </message>
    <message>
        <source>A map, or any one file of a folder of traces</source>
        <translation>Eine Karte oder eine Datei eines Ordners mit Messkurven</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>Kopie speichern…</translation>
    </message>
    <message>
        <source>Save a copy</source>
        <translation>Kopie speichern</translation>
    </message>
    <message>
        <source>Saving a copy…</source>
        <translation>Speichere eine Kopie…</translation>
    </message>
    <message>
        <source>Export the scan…</source>
        <translation>Scan exportieren…</translation>
    </message>
    <message>
        <source>PDF now</source>
        <translation>PDF sofort</translation>
    </message>
    <message>
        <source>Writes the report beside the project, with the settings of the last one.</source>
        <translation>Schreibt den Bericht neben das Projekt, mit den Einstellungen des letzten.</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Bericht…</translation>
    </message>
    <message>
        <source>Close the project</source>
        <translation>Projekt schließen</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Photo of the board…</source>
        <translation>Foto der Platine…</translation>
    </message>
    <message>
        <source>Compare…</source>
        <translation>Vergleichen…</translation>
    </message>
    <message>
        <source>Combine the selected components</source>
        <translation>Gewählte Komponenten kombinieren</translation>
    </message>
    <message>
        <source>&amp;Bench</source>
        <translation>&amp;Messplatz</translation>
    </message>
    <message>
        <source>Calibrate a probe…</source>
        <translation>Sonde kalibrieren…</translation>
    </message>
    <message>
        <source>Find its effective height and its performance factor, from files or on the bench.</source>
        <translation>Effektive Höhe und Performance-Faktor bestimmen, aus Dateien oder am Messplatz.</translation>
    </message>
    <message>
        <source>Scan a board…</source>
        <translation>Platine scannen…</translation>
    </message>
    <message>
        <source>Map its coupling, its emission, or the power at which it fails.</source>
        <translation>Kopplung, Störaussendung oder Störschwellen kartieren.</translation>
    </message>
    <message>
        <source>Try it on the simulated bench</source>
        <translation>Am simulierten Messplatz ausprobieren</translation>
    </message>
    <message>
        <source>Watch a demo board being scanned. It needs no hardware.</source>
        <translation>Beim Scannen einer Demo-Platine zusehen, ganz ohne Hardware.</translation>
    </message>
    <message>
        <source>Probe library…</source>
        <translation>Sondenbibliothek…</translation>
    </message>
    <message>
        <source>Set up a bench…</source>
        <translation>Messplatz einrichten…</translation>
    </message>
    <message>
        <source>Move the table…</source>
        <translation>Tisch verfahren…</translation>
    </message>
    <message>
        <source>Instrument traffic…</source>
        <translation>Gerätekommunikation…</translation>
    </message>
    <message>
        <source>&amp;Predict</source>
        <translation>&amp;Vorhersage</translation>
    </message>
    <message>
        <source>Radiated immunity of a trace, in the worst case…</source>
        <translation>Gestrahlte Störfestigkeit einer Leiterbahn, im Worst Case…</translation>
    </message>
    <message>
        <source>Radiated immunity to any wave or source…</source>
        <translation>Gestrahlte Störfestigkeit gegen jede Welle oder Quelle…</translation>
    </message>
    <message>
        <source>Sharpen an emission map, or move it…</source>
        <translation>Emissionskarte schärfen oder verschieben…</translation>
    </message>
    <message>
        <source>Source model, far field and coupling to a wire…</source>
        <translation>Quellenmodell, Fernfeld und Einkopplung in einen Draht…</translation>
    </message>
    <message>
        <source>&amp;Settings</source>
        <translation>&amp;Einstellungen</translation>
    </message>
    <message>
        <source>System colours</source>
        <translation>Systemfarben</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>The bench is busy: %1. Wait, or stop it.</source>
        <translation>Der Messplatz ist beschäftigt: %1. Warten Sie oder stoppen Sie ihn.</translation>
    </message>
    <message>
        <source>Measuring the example on the simulated bench…</source>
        <translation>Messe das Beispiel am simulierten Messplatz…</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>About NearScan</source>
        <translation>Über NearScan</translation>
    </message>
    <message>
        <source>NearScan %1, free software under the GNU GPL, version 3 or later.</source>
        <translation>NearScan %1, freie Software unter der GNU GPL, Version 3 oder später. Der deutsche Text ist maschinell übersetzt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in your probe library, ready for a scan.</source>
        <translation>„%1“ ist in Ihrer Sondenbibliothek, bereit für einen Scan.</translation>
    </message>
    <message>
        <source>A comparison needs two scans in the project. Scan again, or import one into it.</source>
        <translation>Ein Vergleich braucht zwei Scans im Projekt. Scannen Sie erneut oder importieren Sie einen.</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Erster</translation>
    </message>
    <message>
        <source>Less the second</source>
        <translation>Minus zweiter</translation>
    </message>
    <message>
        <source>Compare two scans</source>
        <translation>Zwei Scans vergleichen</translation>
    </message>
    <message>
        <source>comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Select a scan first.</source>
        <translation>Wählen Sie zuerst einen Scan.</translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation>Schreibe den Bericht…</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Gespeichert als %1</translation>
    </message>
</context>
<context>
    <name>nearscan::MapControls</name>
    <message>
        <source>Show</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>At</source>
        <translation>Bei</translation>
    </message>
    <message>
        <source>One frequency</source>
        <translation>Einer Frequenz</translation>
    </message>
    <message>
        <source>Worst over a band</source>
        <translation>Worst Case im Band</translation>
    </message>
    <message>
        <source>Worst over all</source>
        <translation>Worst Case gesamt</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Band</translation>
    </message>
    <message>
        <source>Altitude</source>
        <translation>Messhöhe</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Lock the colours</source>
        <translation>Farben festhalten</translation>
    </message>
    <message>
        <source>From; to</source>
        <translation>Von; bis</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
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
        <translation>Foto der Platine</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Pictures (*.jpg *.jpeg *.png *.bmp)</source>
        <translation>Bilder (*.jpg *.jpeg *.png *.bmp)</translation>
    </message>
    <message>
        <source>Point %1 is at x; y</source>
        <translation>Punkt %1 liegt bei x; y</translation>
    </message>
    <message>
        <source>Click two to four places that you know on the board, such as its corners, and enter where each is. Two place a picture taken from straight above; four also correct its perspective.</source>
        <translation>Klicken Sie zwei bis vier bekannte Stellen der Platine an, etwa ihre Ecken, und geben Sie ihre Lage ein. Zwei platzieren ein senkrecht aufgenommenes Bild; vier entzerren auch die Perspektive.</translation>
    </message>
    <message>
        <source>Clear the points</source>
        <translation>Punkte löschen</translation>
    </message>
    <message>
        <source>No picture</source>
        <translation>Kein Bild</translation>
    </message>
    <message>
        <source>photo</source>
        <translation>Foto</translation>
    </message>
</context>
<context>
    <name>nearscan::PlanEditor</name>
    <message>
        <source>Mouse</source>
        <translation>Maus</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Ansehen</translation>
    </message>
    <message>
        <source>Cut along a line</source>
        <translation>Schnitt legen</translation>
    </message>
    <message>
        <source>Move or resize</source>
        <translation>Verschieben, ändern</translation>
    </message>
    <message>
        <source>Draw the area</source>
        <translation>Bereich zeichnen</translation>
    </message>
    <message>
        <source>Draw a polygon</source>
        <translation>Polygon zeichnen</translation>
    </message>
    <message>
        <source>Draw a line</source>
        <translation>Linie zeichnen</translation>
    </message>
    <message>
        <source>Draw a raised zone</source>
        <translation>Erhöhte Zone zeichnen</translation>
    </message>
    <message>
        <source>Draw a forbidden zone</source>
        <translation>Sperrzone zeichnen</translation>
    </message>
    <message>
        <source>Remove a zone</source>
        <translation>Zone entfernen</translation>
    </message>
    <message>
        <source>Its height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Drag from corner to corner.</source>
        <translation>Von Ecke zu Ecke ziehen.</translation>
    </message>
    <message>
        <source>Click each corner in turn.</source>
        <translation>Die Ecken nacheinander anklicken.</translation>
    </message>
    <message>
        <source>The wheel zooms, dragging pans, and a double click shows all.</source>
        <translation>Das Rad zoomt, Ziehen verschiebt, ein Doppelklick zeigt alles.</translation>
    </message>
    <message>
        <source>Drag along the line.</source>
        <translation>Entlang der Linie ziehen.</translation>
    </message>
    <message>
        <source>Drag a corner, or the whole shape.</source>
        <translation>Eine Ecke oder die ganze Form ziehen.</translation>
    </message>
    <message>
        <source>Click the zone.</source>
        <translation>Die Zone anklicken.</translation>
    </message>
</context>
<context>
    <name>nearscan::Plot</name>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Save its data…</source>
        <translation>Daten speichern…</translation>
    </message>
    <message>
        <source>Save as %1…</source>
        <translation>Als %1 speichern…</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagramm</translation>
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
        <translation>Aus einer Datei</translation>
    </message>
    <message>
        <source>Its file</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Probes (*.json)</source>
        <translation>Sonden (*.json)</translation>
    </message>
    <message>
        <source>Choose a probe file.</source>
        <translation>Wählen Sie eine Sondendatei.</translation>
    </message>
</context>
<context>
    <name>nearscan::ProbeLibrary</name>
    <message>
        <source>Probe library</source>
        <translation>Sondenbibliothek</translation>
    </message>
    <message>
        <source>Select a probe to see it, or two to compare them.</source>
        <translation>Wählen Sie eine Sonde zum Ansehen oder zwei zum Vergleichen.</translation>
    </message>
    <message>
        <source>Probes (*.json)</source>
        <translation>Sonden (*.json)</translation>
    </message>
    <message>
        <source>Add a probe file…</source>
        <translation>Sondendatei hinzufügen…</translation>
    </message>
    <message>
        <source>Import a maker&apos;s table…</source>
        <translation>Herstellertabelle importieren…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Certificate…</source>
        <translation>Kalibrierschein…</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Select one probe first.</source>
        <translation>Wählen Sie zuerst eine Sonde.</translation>
    </message>
    <message>
        <source>The later one (%1) differs by at most %2 dB, at %3, and its height by %4 mm.</source>
        <translation>Die spätere (%1) weicht um höchstens %2 dB ab, bei %3, und ihre Höhe um %4 mm.</translation>
    </message>
    <message>
        <source>The table</source>
        <translation>Der Tisch</translation>
    </message>
    <message>
        <source>Tables (*.csv *.txt *.dat)</source>
        <translation>Tabellen (*.csv *.txt *.dat)</translation>
    </message>
    <message>
        <source>It holds</source>
        <translation>Sie enthält</translation>
    </message>
    <message>
        <source>Frequencies, if it does not say</source>
        <translation>Frequenzen, falls nicht genannt</translation>
    </message>
    <message>
        <source>h_eff</source>
        <translation>h_eff</translation>
    </message>
    <message>
        <source>Choose what the maker states</source>
        <translation>Wählen Sie, was der Hersteller angibt</translation>
    </message>
    <message>
        <source>Import a maker&apos;s table</source>
        <translation>Herstellertabelle importieren</translation>
    </message>
    <message>
        <source>The numbers alone do not tell. See the maker&apos;s sheet.</source>
        <translation>Die Zahlen allein sagen es nicht. Siehe das Datenblatt.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Probe file (*.json);;Table (*.csv)</source>
        <translation>Sondendatei (*.json);;Tabelle (*.csv)</translation>
    </message>
</context>
<context>
    <name>nearscan::ProbeView</name>
    <message>
        <source>Board&apos;s thickness</source>
        <translation>Dicke der Platine</translation>
    </message>
    <message>
        <source>Permittivity εr</source>
        <translation>Permittivität εr</translation>
    </message>
    <message>
        <source>Altitude</source>
        <translation>Messhöhe</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Anpassung</translation>
    </message>
    <message>
        <source>Uncertainty and spread</source>
        <translation>Unsicherheit und Streuung</translation>
    </message>
    <message>
        <source>Injection</source>
        <translation>Injektion</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>Sweeps</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>This is simulated data, not a measurement.</source>
        <translation>Dies sind simulierte Daten, keine Messung.</translation>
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
        <translation>Vergleiche</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Probes</source>
        <translation>Sonden</translation>
    </message>
    <message>
        <source>Remove the result</source>
        <translation>Ergebnis entfernen</translation>
    </message>
    <message>
        <source>Remove this result from the project? Its scans stay.</source>
        <translation>Dieses Ergebnis aus dem Projekt entfernen? Seine Scans bleiben.</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Entfernen…</translation>
    </message>
    <message>
        <source>Select a scan or a probe on the left.</source>
        <translation>Wählen Sie links einen Scan oder eine Sonde.</translation>
    </message>
    <message>
        <source>Compute again…</source>
        <translation>Neu berechnen…</translation>
    </message>
</context>
<context>
    <name>nearscan::ReportDialog</name>
    <message>
        <source>Certificate of %1</source>
        <translation>Kalibrierschein für %1</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Kalibrierschein</translation>
    </message>
    <message>
        <source>Lab</source>
        <translation>Labor</translation>
    </message>
    <message>
        <source>name; street; town</source>
        <translation>Name; Straße; Ort</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Pictures (*.jpg *.jpeg *.png *.bmp)</source>
        <translation>Bilder (*.jpg *.jpeg *.png *.bmp)</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Prüfer</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Prüfling</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Maps at</source>
        <translation>Karten bei</translation>
    </message>
    <message>
        <source>the worst frequency</source>
        <translation>der ungünstigsten Frequenz</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern als</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Save the PDF</source>
        <translation>PDF speichern</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>report settings</source>
        <translation>Berichtseinstellungen</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Schreibe…</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Gespeichert als %1</translation>
    </message>
</context>
<context>
    <name>nearscan::ScanActions</name>
    <message>
        <source>area and zones</source>
        <translation>Bereich und Zonen</translation>
    </message>
    <message>
        <source>The device needs you</source>
        <translation>Der Prüfling braucht Sie</translation>
    </message>
    <message>
        <source>Resume the scan</source>
        <translation>Scan fortsetzen</translation>
    </message>
    <message>
        <source>Go on with the next probe…</source>
        <translation>Weiter mit nächster Sonde…</translation>
    </message>
    <message>
        <source>Scan the region in view finer…</source>
        <translation>Ausschnitt feiner scannen…</translation>
    </message>
    <message>
        <source>Spot mode…</source>
        <translation>Punktmodus…</translation>
    </message>
    <message>
        <source>The bench is busy: %1. Wait, or stop it.</source>
        <translation>Der Messplatz ist beschäftigt: %1. Warten Sie oder stoppen Sie ihn.</translation>
    </message>
    <message>
        <source>Demo board</source>
        <translation>Demo-Platine</translation>
    </message>
    <message>
        <source>Simulated board</source>
        <translation>Simulierte Platine</translation>
    </message>
    <message>
        <source>%1, finer</source>
        <translation>%1, feiner</translation>
    </message>
    <message>
        <source>%1 of %2 points are saved, and the scan can be resumed.</source>
        <translation>%1 von %2 Punkten sind gespeichert, und der Scan lässt sich fortsetzen.</translation>
    </message>
    <message>
        <source>The scan is complete: %1 points in %2.</source>
        <translation>Der Scan ist fertig: %1 Punkte in %2.</translation>
    </message>
    <message>
        <source>Paused.</source>
        <translation>Angehalten.</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Gestoppt.</translation>
    </message>
    <message>
        <source>The scan has paused. %1</source>
        <translation>Der Scan wurde angehalten. %1</translation>
    </message>
    <message>
        <source>Turning RF off</source>
        <translation>HF ausschalten</translation>
    </message>
    <message>
        <source>RF is off.</source>
        <translation>Die HF ist aus.</translation>
    </message>
    <message>
        <source>RF may be on: NearScan ended without turning it off. Resuming turns it off first.</source>
        <translation>Die HF kann noch an sein: NearScan endete, ohne sie auszuschalten. Das Fortsetzen schaltet sie zuerst aus.</translation>
    </message>
    <message>
        <source>Turn RF off now</source>
        <translation>HF jetzt ausschalten</translation>
    </message>
    <message>
        <source>The scan &quot;%1&quot; was not finished. Resume it?</source>
        <translation>Der Scan „%1“ wurde nicht beendet. Fortsetzen?</translation>
    </message>
    <message>
        <source>Unfinished scan</source>
        <translation>Unfertiger Scan</translation>
    </message>
</context>
<context>
    <name>nearscan::ScanDriver</name>
    <message>
        <source>Scanning</source>
        <translation>Scannen</translation>
    </message>
</context>
<context>
    <name>nearscan::ScanView</name>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Hot spots</source>
        <translation>Hotspots</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Schnitt</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Drift</translation>
    </message>
    <message>
        <source>Contours</source>
        <translation>Isolinien</translation>
    </message>
    <message>
        <source>Planned path</source>
        <translation>Geplanter Weg</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Deckkraft</translation>
    </message>
    <message>
        <source>opacity</source>
        <translation>Deckkraft</translation>
    </message>
    <message>
        <source>Photo…</source>
        <translation>Foto…</translation>
    </message>
    <message>
        <source>Limit line…</source>
        <translation>Grenzlinie…</translation>
    </message>
    <message>
        <source>area and zones</source>
        <translation>Bereich und Zonen</translation>
    </message>
    <message>
        <source>Looking for the worst case…</source>
        <translation>Suche den Worst Case…</translation>
    </message>
    <message>
        <source>Grey cells passed at the highest power.</source>
        <translation>Graue Zellen bestanden bei größter Leistung.</translation>
    </message>
    <message>
        <source>Along the cut (mm)</source>
        <translation>Entlang des Schnitts (mm)</translation>
    </message>
    <message>
        <source>Under the pointer</source>
        <translation>Unter dem Zeiger</translation>
    </message>
    <message>
        <source>note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>x = %1, y = %2 mm: %3</source>
        <translation>x = %1, y = %2 mm: %3</translation>
    </message>
    <message>
        <source>, interpolated</source>
        <translation>, interpoliert</translation>
    </message>
    <message>
        <source>. Click to pin its spectrum.</source>
        <translation>. Ein Klick heftet das Spektrum an.</translation>
    </message>
    <message>
        <source>One level</source>
        <translation>Ein Pegel</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>Or a table</source>
        <translation>Oder eine Tabelle</translation>
    </message>
    <message>
        <source>Tables (*.csv *.txt *.dat)</source>
        <translation>Tabellen (*.csv *.txt *.dat)</translation>
    </message>
    <message>
        <source>frequency and level in %1</source>
        <translation>Frequenz und Pegel in %1</translation>
    </message>
    <message>
        <source>Limit line</source>
        <translation>Grenzlinie</translation>
    </message>
    <message>
        <source>limit line</source>
        <translation>Grenzlinie</translation>
    </message>
</context>
<context>
    <name>nearscan::ScanWizard</name>
    <message>
        <source>Scan a board</source>
        <translation>Platine scannen</translation>
    </message>
    <message>
        <source>Start the scan</source>
        <translation>Scan starten</translation>
    </message>
</context>
<context>
    <name>nearscan::SourceForm</name>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>A file…</source>
        <translation>Eine Datei…</translation>
    </message>
    <message>
        <source>Its moment</source>
        <translation>Moment</translation>
    </message>
    <message>
        <source>Its height above the trace</source>
        <translation>Höhe über der Leiterbahn</translation>
    </message>
    <message>
        <source>Choose a scan or a file.</source>
        <translation>Wählen Sie einen Scan oder eine Datei.</translation>
    </message>
</context>
<context>
    <name>nearscan::SpotDialog</name>
    <message>
        <source>Click the map to send the probe there.</source>
        <translation>Klicken Sie in die Karte, um die Sonde dorthin zu schicken.</translation>
    </message>
    <message>
        <source>Spot mode</source>
        <translation>Punktmodus</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Senken</translation>
    </message>
    <message>
        <source>Raise by %1 dB</source>
        <translation>Um %1 dB erhöhen</translation>
    </message>
    <message>
        <source>RF on</source>
        <translation>HF an</translation>
    </message>
    <message>
        <source>RF on, at %1 dBm</source>
        <translation>HF an, mit %1 dBm</translation>
    </message>
    <message>
        <source>The spot mode has ended.</source>
        <translation>Der Punktmodus ist beendet.</translation>
    </message>
    <message>
        <source>The device failed at %1 dBm (%2). RF is off.</source>
        <translation>Der Prüfling fiel bei %1 dBm aus (%2). Die HF ist aus.</translation>
    </message>
    <message>
        <source>The probe is at %1 mm.</source>
        <translation>Die Sonde steht bei %1 mm.</translation>
    </message>
    <message>
        <source>The device works at %1 dBm.</source>
        <translation>Der Prüfling funktioniert bei %1 dBm.</translation>
    </message>
</context>
<context>
    <name>nearscan::StartPage</name>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>Letzte Projekte</translation>
    </message>
    <message>
        <source>Find where a circuit board is susceptible, and where it emits.</source>
        <translation>Finden Sie, wo eine Leiterplatte störempfindlich ist und wo sie abstrahlt.</translation>
    </message>
</context>
<context>
    <name>nearscan::StructureDrawing</name>
    <message>
        <source>altitude</source>
        <translation>Messhöhe</translation>
    </message>
    <message>
        <source>(is fitted)</source>
        <translation>(wird angepasst)</translation>
    </message>
    <message>
        <source>probe, to port 2</source>
        <translation>Sonde, an Tor 2</translation>
    </message>
    <message>
        <source>injector, on port 1</source>
        <translation>Injektionssonde, an Tor 1</translation>
    </message>
    <message>
        <source>offset</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>In section</source>
        <translation>Im Schnitt</translation>
    </message>
    <message>
        <source>calibrated receiver, to port 2</source>
        <translation>kalibrierte Sonde, an Tor 2</translation>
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
        <translation>Struktur</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Durchmesser</translation>
    </message>
    <message>
        <source>Height above ground</source>
        <translation>Höhe über Masse</translation>
    </message>
    <message>
        <source>Permittivity εr</source>
        <translation>Permittivität εr</translation>
    </message>
    <message>
        <source>Loss tangent</source>
        <translation>Verlustfaktor</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>Electrical values</source>
        <translation>Elektrische Werte</translation>
    </message>
    <message>
        <source>From the geometry</source>
        <translation>Aus der Geometrie</translation>
    </message>
    <message>
        <source>As I enter them</source>
        <translation>Wie eingegeben</translation>
    </message>
    <message>
        <source>From its Touchstone file</source>
        <translation>Aus ihrer Touchstone-Datei</translation>
    </message>
    <message>
        <source>From two lines of different lengths</source>
        <translation>Aus zwei verschieden langen Leitungen</translation>
    </message>
    <message>
        <source>Impedance Zc</source>
        <translation>Wellenwiderstand Zc</translation>
    </message>
    <message>
        <source>from the geometry</source>
        <translation>aus der Geometrie</translation>
    </message>
    <message>
        <source>Effective εr</source>
        <translation>Effektives εr</translation>
    </message>
    <message>
        <source>Inductance</source>
        <translation>Induktivität</translation>
    </message>
    <message>
        <source>Capacitance</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>Its file</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>The other line&apos;s file</source>
        <translation>Datei der anderen Leitung</translation>
    </message>
    <message>
        <source>The other line&apos;s length</source>
        <translation>Länge der anderen Leitung</translation>
    </message>
    <message>
        <source>Probe to the side by</source>
        <translation>Sonde seitlich um</translation>
    </message>
    <message>
        <source>A wire this thick would touch the ground. Its height is that of its axis.</source>
        <translation>Ein so dicker Draht würde die Masse berühren. Seine Höhe ist die seiner Achse.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>%1, as proposed</source>
        <translation>%1, wie vorgeschlagen</translation>
    </message>
    <message>
        <source>Zc = %1 Ω, εeff = %2</source>
        <translation>Zc = %1 Ω, εeff = %2</translation>
    </message>
    <message>
        <source>By the geometry alone: %1</source>
        <translation>Allein nach der Geometrie: %1</translation>
    </message>
</context>
<context>
    <name>nearscan::TrafficWindow</name>
    <message>
        <source>Instrument traffic</source>
        <translation>Gerätekommunikation</translation>
    </message>
    <message>
        <source>Nothing has been sent yet.</source>
        <translation>Es wurde noch nichts gesendet.</translation>
    </message>
    <message>
        <source>The file gets the last %1 entries.</source>
        <translation>Die Datei erhält die letzten %1 Einträge.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
</context>
<context>
    <name>nearscan::ZeroPanel</name>
    <message>
        <source>optional</source>
        <translation>optional</translation>
    </message>
    <message>
        <source>The tip is here</source>
        <translation>Die Spitze ist hier</translation>
    </message>
</context>
</TS>
