<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
  <!-- Machine-made translation; no native speaker has reviewed it. -->
  <context>
    <name>HoleStandards</name>
    <message>
      <source>it is blind, and a self-clinching fastener needs a hole through the sheet. Cut it right through.</source>
      <translation>sie ist ein Sackloch, und ein Einpressbefestiger braucht eine Bohrung durch das Blech. Bohren Sie ganz durch.</translation>
    </message>
    <message>
      <source>the sheet is {measured} thick, and the fastener needs {needed} to clinch. Use a thicker sheet, or a fastener that is made for thin ones.</source>
      <translation>das Blech ist {measured} dick, und der Befestiger braucht {needed} zum Einpressen. Nehmen Sie ein dickeres Blech oder einen Befestiger für dünne Bleche.</translation>
    </message>
    <message>
      <source>a fastener {measured} long does not stand out of a sheet of {needed}. Use a longer one.</source>
      <translation>ein Befestiger von {measured} Länge ragt nicht aus einem Blech von {needed}. Nehmen Sie einen längeren.</translation>
    </message>
    <message>
      <source>it breaks out of an edge. Its centre is {measured} from that edge and needs {needed}. Move it in.</source>
      <translation>sie bricht am Rand aus. Ihre Mitte liegt {measured} von diesem Rand, nötig sind {needed}. Verschieben Sie sie nach innen.</translation>
    </message>
    <message>
      <source>its thread breaks out of an edge. The centre is {measured} from that edge and needs {needed}. Move it in.</source>
      <translation>das Gewinde bricht an einer Kante aus. Die Mitte ist {measured} von dieser Kante entfernt, nötig sind {needed}. Rücken Sie die Bohrung nach innen.</translation>
    </message>
    <message>
      <source>its seat breaks out of an edge. The centre is {measured} from that edge and needs {needed}. Move the hole in, or use a smaller seat.</source>
      <translation>ihre Senkung bricht am Rand aus. Die Mitte liegt {measured} von diesem Rand, nötig sind {needed}. Verschieben Sie die Bohrung nach innen, oder verwenden Sie eine kleinere Senkung.</translation>
    </message>
    <message>
      <source>its centre is {measured} from an edge, and the fastener needs {needed} to be pressed in without bulging it. Move it in by {short}.</source>
      <translation>ihre Mitte liegt {measured} von einer Kante, und der Befestiger braucht {needed}, damit sie beim Einpressen nicht ausbeult. Rücken Sie sie um {short} nach innen.</translation>
    </message>
    <message>
      <source>it leaves a wall of only {wall}. Its centre is {measured} from an edge and needs {needed}. Move it in by {short}, or make it smaller.</source>
      <translation>es bleibt nur eine Wand von {wall}. Die Mitte ist {measured} von einer Kante entfernt, nötig sind {needed}. Rücken Sie die Bohrung um {short} nach innen oder verkleinern Sie sie.</translation>
    </message>
    <message>
      <source>its centre is {measured} from an edge, where {needed} is usual. If you can, move it in by {short}.</source>
      <translation>die Mitte ist {measured} von einer Kante entfernt, üblich sind {needed}. Rücken Sie die Bohrung wenn möglich um {short} nach innen.</translation>
    </message>
    <message>
      <source>the teardrop's point breaks out of an edge. Give it a flat top, or move it in by {short}.</source>
      <translation>die Spitze der Tropfenform bricht an einer Kante aus. Flachen Sie sie ab oder rücken Sie die Bohrung um {short} nach innen.</translation>
    </message>
    <message>
      <source>the teardrop's point leaves a wall of {measured} and needs {needed}. Give it a flat top, or move it.</source>
      <translation>die Spitze der Tropfenform lässt eine Wand von {measured}, nötig sind {needed}. Flachen Sie sie ab oder verschieben Sie die Bohrung.</translation>
    </message>
    <message>
      <source>a bore of ⌀{measured} does not pass the screw, which is ⌀{needed}. Reset the bore.</source>
      <translation>durch eine Bohrung mit ⌀{measured} passt die Schraube mit ⌀{needed} nicht. Setzen Sie die Bohrung zurück.</translation>
    </message>
    <message>
      <source>a head of ⌀{needed} falls through a bore of ⌀{measured}. Reset the bore, or use a washer.</source>
      <translation>ein Kopf mit ⌀{needed} fällt durch eine Bohrung mit ⌀{measured}. Setzen Sie die Bohrung zurück oder verwenden Sie eine Scheibe.</translation>
    </message>
    <message>
      <source>the nut cannot enter a pocket of {measured} across flats; it needs at least {needed}. Widen it.</source>
      <translation>die Mutter passt nicht in eine Tasche mit Schlüsselweite {measured}; nötig sind mindestens {needed}. Verbreitern Sie sie.</translation>
    </message>
    <message>
      <source>a nut of {needed} across flats can turn in a pocket of {measured}. Make the pocket narrower.</source>
      <translation>eine Mutter mit Schlüsselweite {needed} kann sich in einer Tasche von {measured} drehen. Machen Sie die Tasche enger.</translation>
    </message>
    <message>
      <source>the nut stands {proud} proud. Its pocket is {measured} deep and needs {needed}. Deepen it.</source>
      <translation>die Mutter steht {proud} über. Ihre Tasche ist {measured} tief, nötig sind {needed}. Vertiefen Sie sie.</translation>
    </message>
    <message>
      <source>a head of ⌀{needed} cannot lie in a spotface of ⌀{measured}. Widen the spotface.</source>
      <translation>ein Kopf mit ⌀{needed} passt nicht in eine Plansenkung mit ⌀{measured}. Vergrößern Sie die Plansenkung.</translation>
    </message>
    <message>
      <source>its far seat of ⌀{measured} is too narrow for a head of ⌀{needed}. Widen it, or reset it.</source>
      <translation>die Senkung der Gegenseite mit ⌀{measured} ist zu eng für einen Kopf mit ⌀{needed}. Vergrößern Sie sie oder setzen Sie sie zurück.</translation>
    </message>
    <message>
      <source>its far counterbore is {measured} deep, and a socket cap's head is {needed}. Deepen it.</source>
      <translation>die Flachsenkung der Gegenseite ist {measured} tief, ein Zylinderkopf ist {needed} hoch. Vertiefen Sie sie.</translation>
    </message>
    <message>
      <source>a seat of ⌀{measured} may foul the fillet under the head; the standard's is ⌀{needed}. Reset it.</source>
      <translation>eine Senkung mit ⌀{measured} kann am Radius unter dem Kopf anstoßen; die Norm gibt ⌀{needed} an. Setzen Sie sie zurück.</translation>
    </message>
    <message>
      <source>a seat {measured} deep may foul the fillet under the head; the standard's is {needed}. Reset it.</source>
      <translation>eine {measured} tiefe Senkung kann am Radius unter dem Kopf anstoßen; die Norm gibt {needed} an. Setzen Sie sie zurück.</translation>
    </message>
    <message>
      <source>a seat of ⌀{measured} leaves the head little to bear on; the standard's is ⌀{needed}. Reset it.</source>
      <translation>eine Senkung mit ⌀{measured} lässt dem Kopf wenig Auflage; die Norm gibt ⌀{needed} an. Setzen Sie sie zurück.</translation>
    </message>
    <message>
      <source>its bore of ⌀{measured} does not suit this size, which takes ⌀{needed}. Reset the bore.</source>
      <translation>die Bohrung mit ⌀{measured} passt nicht zu dieser Größe, die ⌀{needed} verlangt. Setzen Sie die Bohrung zurück.</translation>
    </message>
    <message>
      <source>its bore of ⌀{measured} may not clinch; the fastener takes ⌀{needed} to ⌀{high}. Reset the bore.</source>
      <translation>ihre Bohrung von ⌀{measured} hält vielleicht nicht; der Befestiger braucht ⌀{needed} bis ⌀{high}. Setzen Sie die Bohrung zurück.</translation>
    </message>
    <message>
      <source>Error</source>
      <translation>Fehler</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>Warnung</translation>
    </message>
    <message>
      <source>Advice</source>
      <translation>Hinweis</translation>
    </message>
    <message>
      <source>it misses the part, so nothing is cut there. Move or delete this point.</source>
      <translation>sie verfehlt das Teil, dort wird also nichts gebohrt. Verschieben oder löschen Sie diesen Punkt.</translation>
    </message>
    <message>
      <source>the {thread} thread of {label} is not in the solid, so it is not called out. The bore is too wide for it, or a seat has taken it. Change the thread or the hole.</source>
      <translation>das Gewinde {thread} von {label} ist nicht im Volumenkörper und wird daher nicht angegeben. Die Bohrung ist dafür zu weit, oder eine Senkung hat es entfernt. Ändern Sie das Gewinde oder die Bohrung.</translation>
    </message>
    <message>
      <source>its thread is missing from a hole that it marks, and is not called out there. Edit or delete it.</source>
      <translation>ihr Gewinde fehlt in einer markierten Bohrung und wird dort nicht angegeben. Bearbeiten oder löschen Sie die Markierung.</translation>
    </message>
    <message>
      <source>this copy starts under the surface, so it is sealed in. A pattern repeats the first hole's cut as it is. Make this one with a hole feature on its own face.</source>
      <translation>diese Kopie beginnt unter der Oberfläche und ist daher eingeschlossen. Ein Muster wiederholt den Schnitt der ersten Bohrung unverändert. Erstellen Sie diese Bohrung eigens auf ihrer Fläche.</translation>
    </message>
    <message>
      <source>this copy does not come through, as the part is thicker here. A pattern repeats the first hole's cut as it is. Place it with the hole feature's own positions instead.</source>
      <translation>diese Kopie geht nicht durch, weil das Teil hier dicker ist. Ein Muster wiederholt den Schnitt der ersten Bohrung unverändert. Platzieren Sie sie stattdessen mit den eigenen Positionen der Bohrung.</translation>
    </message>
    <message>
      <source>this copy's far seat is {measured} deep, and the first hole's {needed}. A pattern repeats the first hole's cut as it is. Place it with the hole feature's own positions instead.</source>
      <translation>die Senkung der Gegenseite ist bei dieser Kopie {measured} tief, bei der ersten Bohrung {needed}. Ein Muster wiederholt den Schnitt der ersten Bohrung unverändert. Platzieren Sie sie stattdessen mit den eigenen Positionen der Bohrung.</translation>
    </message>
    <message>
      <source>this copy's seat is {measured} deep, and the first hole's {needed}. A pattern repeats the first hole's cut as it is. Make this one with a hole feature on its own face.</source>
      <translation>die Senkung dieser Kopie ist {measured} tief, die der ersten Bohrung {needed}. Ein Muster wiederholt den Schnitt der ersten Bohrung unverändert. Erstellen Sie diese Bohrung eigens auf ihrer Fläche.</translation>
    </message>
    <message>
      <source>this pattern has failed, or its solid is not valid, so holes may be missing or wrong. Move the first hole a little, or place the copies with the hole feature's own positions.</source>
      <translation>dieses Muster ist fehlgeschlagen oder sein Festkörper ist ungültig; Bohrungen können fehlen oder falsch sein. Verschieben Sie die erste Bohrung ein wenig oder platzieren Sie die Kopien mit den eigenen Positionen der Bohrung.</translation>
    </message>
    <message>
      <source>its thread class is {name}, which is only the first in FreeCAD's list, and callouts will print it. Unless you mean {name}, choose {usual} or the class that you need.</source>
      <translation>die Toleranzklasse ist {name}, nur der erste Eintrag in FreeCADs Liste, und Bohrungsangaben werden sie nennen. Wenn Sie nicht {name} meinen, wählen Sie {usual} oder die benötigte Klasse.</translation>
    </message>
    <message>
      <source>it runs out of an edge or into another cut, so it is no closed slot and gets no callout. Shorten or move it, or dimension it by hand.</source>
      <translation>es läuft aus einer Kante oder in einen anderen Schnitt aus, ist also kein geschlossenes Langloch und erhält keine Bohrungsangabe. Kürzen oder verschieben Sie es, oder bemaßen Sie es von Hand.</translation>
    </message>
    <message>
      <source>Pattern is not sound</source>
      <translation>Muster ist fehlerhaft</translation>
    </message>
    <message>
      <source>Hole misses the part</source>
      <translation>Bohrung verfehlt das Teil</translation>
    </message>
    <message>
      <source>Thread is not in the part</source>
      <translation>Gewinde ist nicht im Teil</translation>
    </message>
    <message>
      <source>Copy differs from its original</source>
      <translation>Kopie weicht vom Original ab</translation>
    </message>
    <message>
      <source>Seat breaks through</source>
      <translation>Senkung bricht durch</translation>
    </message>
    <message>
      <source>Holes overlap</source>
      <translation>Bohrungen überschneiden sich</translation>
    </message>
    <message>
      <source>Parts will not assemble</source>
      <translation>Teile nicht montierbar</translation>
    </message>
    <message>
      <source>Fastener does not fit</source>
      <translation>Verbindungselement passt nicht</translation>
    </message>
    <message>
      <source>Sheet too thin</source>
      <translation>Blech zu dünn</translation>
    </message>
    <message>
      <source>Head is obstructed</source>
      <translation>Kein Platz für den Kopf</translation>
    </message>
    <message>
      <source>Head stands proud</source>
      <translation>Kopf steht über</translation>
    </message>
    <message>
      <source>Knife edge</source>
      <translation>Messerkante</translation>
    </message>
    <message>
      <source>Too near an edge</source>
      <translation>Zu nah am Rand</translation>
    </message>
    <message>
      <source>Thin floor</source>
      <translation>Dünner Boden</translation>
    </message>
    <message>
      <source>Short thread</source>
      <translation>Kurzes Gewinde</translation>
    </message>
    <message>
      <source>Thread not followed</source>
      <translation>Gewinde nicht verfolgt</translation>
    </message>
    <message>
      <source>Thread class not chosen</source>
      <translation>Toleranzklasse nicht gewählt</translation>
    </message>
    <message>
      <source>Pitch too coarse</source>
      <translation>Steigung zu grob</translation>
    </message>
    <message>
      <source>Tap drill outside limits</source>
      <translation>Kernloch außerhalb der Grenzmaße</translation>
    </message>
    <message>
      <source>Counterbore in a fatigue part</source>
      <translation>Flachsenkung in schwingend belastetem Teil</translation>
    </message>
    <message>
      <source>Not called out</source>
      <translation>Nicht beschriftet</translation>
    </message>
    <message>
      <source>Not located</source>
      <translation>Nicht bemaßt</translation>
    </message>
    <message>
      <source>Callout without a hole</source>
      <translation>Beschriftung ohne Bohrung</translation>
    </message>
    <message>
      <source>Counted twice</source>
      <translation>Doppelt gezählt</translation>
    </message>
    <message>
      <source>Datum missing</source>
      <translation>Bezug fehlt</translation>
    </message>
    <message>
      <source>Off the sheet</source>
      <translation>Nicht auf dem Blatt</translation>
    </message>
    <message>
      <source>the part is marked as notch-sensitive or cyclically loaded, and a crack can start in the corner of this counterbore. Use the chamfered hole of MAP 1753 instead.</source>
      <translation>das Teil ist als kerbempfindlich oder schwingend belastet markiert, und in der Ecke dieser Flachsenkung kann ein Riss entstehen. Verwenden Sie stattdessen die Bohrung mit Fase nach MAP 1753.</translation>
    </message>
    <message>
      <source>the seat goes right through, leaving nothing for the head to bear on. The wall is {measured} and must be over {needed}. Thicken it, or use a shallower seat or a smaller screw.</source>
      <translation>die Senkung geht ganz durch, sodass der Kopf keine Auflage hat. Die Wand ist {measured} dick und muss dicker als {needed} sein. Verstärken Sie sie, oder verwenden Sie eine weniger tiefe Senkung oder eine kleinere Schraube.</translation>
    </message>
    <message>
      <source>part of the seat breaks through. The wall there is {measured} and must be over {needed}. Move the hole, thicken the wall or use a shallower seat.</source>
      <translation>ein Teil der Senkung bricht durch. Die Wand ist dort {measured} dick und muss dicker als {needed} sein. Verschieben Sie die Bohrung, verstärken Sie die Wand oder senken Sie weniger tief.</translation>
    </message>
    <message>
      <source>the countersink is {measured} deep in a wall of {wall}, where more than {needed} leaves a knife edge. Thicken the wall to {thick}, or use a smaller screw or a 100° head.</source>
      <translation>die Kegelsenkung ist {measured} tief in einer Wand von {wall}; mehr als {needed} hinterlässt eine Messerkante. Verstärken Sie die Wand auf {thick}, oder verwenden Sie eine kleinere Schraube oder einen 100°-Senkkopf.</translation>
    </message>
    <message>
      <source>a wall {measured} from its centre is in the way of the head, which needs {needed}. Move the hole away from the wall, or clear the head to full height.</source>
      <translation>eine Wand {measured} von ihrer Mitte steht dem Kopf im Weg, der {needed} braucht. Rücken Sie die Bohrung von der Wand ab, oder stellen Sie den Kopf auf voller Höhe frei.</translation>
    </message>
    <message>
      <source>the part overhangs it at a height of {measured}, and the screw and its tool need {needed}. Move the hole, or clear the head to full height.</source>
      <translation>das Teil überragt sie in {measured} Höhe; Schraube und Werkzeug brauchen {needed}. Verschieben Sie die Bohrung, oder stellen Sie den Kopf auf voller Höhe frei.</translation>
    </message>
    <message>
      <source>the largest head stands {proud} proud. The countersink is ⌀{measured} and needs ⌀{needed} at the head's own angle. Reset the seat to the standard's figures, or recess the head.</source>
      <translation>der größte Kopf steht {proud} über. Die Kegelsenkung hat ⌀{measured} und braucht ⌀{needed} beim Winkel des Kopfes. Setzen Sie die Senkung auf die Normwerte zurück, oder versenken Sie den Kopf tiefer.</translation>
    </message>
    <message>
      <source>the washer cannot enter a counterbore of ⌀{measured}; it needs ⌀{needed}. Widen it.</source>
      <translation>die Scheibe passt nicht in eine Flachsenkung von ⌀{measured}; sie braucht ⌀{needed}. Vergrößern Sie sie.</translation>
    </message>
    <message>
      <source>the head cannot enter a counterbore of ⌀{measured}; it needs ⌀{needed}. Widen the counterbore.</source>
      <translation>der Kopf passt nicht in eine Flachsenkung von ⌀{measured}; er braucht ⌀{needed}. Erweitern Sie die Flachsenkung.</translation>
    </message>
    <message>
      <source>the head stands {proud} proud. The counterbore is {measured} deep and needs {needed}. Deepen it.</source>
      <translation>der Kopf steht {proud} über. Die Flachsenkung ist {measured} tief, nötig sind {needed}. Vertiefen Sie sie.</translation>
    </message>
    <message>
      <source>its floor is {measured} thick and needs {needed}. Drill {short} less deep, or right through.</source>
      <translation>ihr Boden ist {measured} dick, nötig sind {needed}. Bohren Sie {short} weniger tief oder ganz durch.</translation>
    </message>
    <message>
      <source>it is meant to be blind but comes through. For a floor of {needed}, drill {short} less deep or thicken the part.</source>
      <translation>sie soll ein Sackloch sein, bricht aber durch. Für einen Boden von {needed} bohren Sie {short} weniger tief oder verstärken Sie das Teil.</translation>
    </message>
    <message>
      <source>the nut in its trap pulls on only {measured}, and needs {needed}. Put the trap {short} deeper.</source>
      <translation>die Mutter in ihrem Schlitz zieht an nur {measured}, nötig sind {needed}. Setzen Sie den Schlitz {short} tiefer.</translation>
    </message>
    <message>
      <source>a thread runs into the other hole. Their axes are {measured} apart and need over {needed}. Move them apart.</source>
      <translation>ein Gewinde läuft in die andere Bohrung. Die Achsen liegen {measured} auseinander, nötig sind über {needed}. Rücken Sie sie auseinander.</translation>
    </message>
    <message>
      <source>one grazes the other, which will push the drill aside. Their axes are {measured} apart and need over {needed}. Move them apart, unless they are meant to meet.</source>
      <translation>eine streift die andere, wodurch der Bohrer verläuft. Die Achsen liegen {measured} auseinander, nötig sind über {needed}. Rücken Sie sie auseinander, wenn sie sich nicht treffen sollen.</translation>
    </message>
    <message>
      <source>they run into each other. Their axes are {measured} apart and need over {needed}. Move them apart.</source>
      <translation>sie laufen ineinander. Ihr Achsabstand ist {measured} und muss größer als {needed} sein. Rücken Sie sie auseinander.</translation>
    </message>
    <message>
      <source>they are {measured} out of line, and their clearance allows {needed}. Move one of them, or use a looser fit.</source>
      <translation>sie sind um {measured} versetzt, ihr Spiel erlaubt {needed}. Verschieben Sie eine davon, oder wählen Sie eine gröbere Passung.</translation>
    </message>
    <message>
      <source>both are threaded, so a screw cannot pull the parts together. Make one a clearance hole.</source>
      <translation>beide haben ein Gewinde, sodass eine Schraube die Teile nicht zusammenziehen kann. Machen Sie eine davon zum Durchgangsloch.</translation>
    </message>
    <message>
      <source>one is for a fastener of ⌀{measured} and the other for one of ⌀{needed}. Give both the same size.</source>
      <translation>die eine ist für ein Verbindungselement mit ⌀{measured}, die andere für eines mit ⌀{needed}. Geben Sie beiden dieselbe Größe.</translation>
    </message>
    <message>
      <source>a hole of ⌀{measured} does not pass a fastener of ⌀{needed}. Enlarge it.</source>
      <translation>durch eine Bohrung von ⌀{measured} passt kein Verbindungselement mit ⌀{needed}. Vergrößern Sie sie.</translation>
    </message>
    <message>
      <source>the other part is solid under it, with no hole for its fastener. Add a mating hole there.</source>
      <translation>das andere Teil ist darunter massiv, ohne Bohrung für das Verbindungselement. Fügen Sie dort eine Gegenbohrung hinzu.</translation>
    </message>
    <message>
      <source>the port is threaded {measured} below its spotface and needs {needed}. Tap it deeper, or add a boss.</source>
      <translation>das Gewinde des Anschlusses reicht {measured} unter die Plansenkung, nötig sind {needed}. Schneiden Sie es tiefer oder fügen Sie ein Auge hinzu.</translation>
    </message>
    <message>
      <source>the thread is {measured} long and needs {needed}. Tap it deeper, thicken the wall, or use a smaller screw or a nut.</source>
      <translation>das Gewinde ist {measured} lang, nötig sind {needed}. Schneiden Sie es tiefer, verstärken Sie die Wand, oder verwenden Sie eine kleinere Schraube oder eine Mutter.</translation>
    </message>
    <message>
      <source>the taper thread is {measured} long and needs {needed} to seal. Tap it deeper, or add a boss.</source>
      <translation>das kegelige Gewinde ist {measured} lang und braucht {needed}, um zu dichten. Schneiden Sie es tiefer oder fügen Sie ein Auge hinzu.</translation>
    </message>
    <message>
      <source>its pitch is too coarse for a diameter of {measured}; that pitch needs {needed}. Use a pitch of {pitch} or finer.</source>
      <translation>ihre Steigung ist für einen Durchmesser von {measured} zu grob; diese Steigung braucht {needed}. Verwenden Sie eine Steigung von {pitch} oder feiner.</translation>
    </message>
    <message>
      <source>the drill is ⌀{measured}, and a forming tap takes ⌀{low} to ⌀{high}. Choose one between them.</source>
      <translation>der Bohrer hat ⌀{measured}, ein Gewindeformer braucht ⌀{low} bis ⌀{high}. Wählen Sie einen dazwischen.</translation>
    </message>
    <message>
      <source>the tap drill is ⌀{measured}, outside the minor diameter of its class, ⌀{low} to ⌀{high}. Choose a drill between them.</source>
      <translation>der Kernlochbohrer hat ⌀{measured} und liegt außerhalb des Kerndurchmessers der Klasse, ⌀{low} bis ⌀{high}. Wählen Sie einen Bohrer dazwischen.</translation>
    </message>
    <message>
      <source>the tap drill is ⌀{measured}, under the smallest minor diameter, ⌀{needed}. Choose a larger one.</source>
      <translation>der Kernlochbohrer hat ⌀{measured} und liegt unter dem kleinsten Kerndurchmesser, ⌀{needed}. Wählen Sie einen größeren.</translation>
    </message>
    <message>
      <source>the tap drill is ⌀{measured}, far from the ⌀{needed} that this thread takes. Reset the bore.</source>
      <translation>das Kernloch hat ⌀{measured}, weit entfernt von den ⌀{needed}, die dieses Gewinde verlangt. Setzen Sie die Bohrung zurück.</translation>
    </message>
    <message>
      <source>The unit must be mm or in, not {unit}.</source>
      <translation>Die Einheit muss mm oder in sein, nicht {unit}.</translation>
    </message>
    <message>
      <source>The column {column} is empty.</source>
      <translation>Die Spalte {column} ist leer.</translation>
    </message>
    <message>
      <source>{value} in the column {column} is not a number. Write it like 1234.5 or 1234,5.</source>
      <translation>{value} in der Spalte {column} ist keine Zahl. Schreiben Sie z. B. 1234.5 oder 1234,5.</translation>
    </message>
    <message>
      <source>{value} in the column {column} looks like a date, which a spreadsheet makes of 1/4 or 1.5. Format the column as text and type the value again.</source>
      <translation>{value} in der Spalte {column} sieht wie ein Datum aus, wie es eine Tabellenkalkulation aus 1/4 oder 1.5 macht. Formatieren Sie die Spalte als Text und geben Sie den Wert erneut ein.</translation>
    </message>
    <message>
      <source>{value} may have a decimal mark or a thousands separator. Write {decimal} or {whole}.</source>
      <translation>{value} kann ein Dezimal- oder ein Tausendertrennzeichen enthalten. Schreiben Sie {decimal} oder {whole}.</translation>
    </message>
    <message>
      <source>{file} has no header row with the columns {columns}.</source>
      <translation>{file} hat keine Kopfzeile mit den Spalten {columns}.</translation>
    </message>
    <message>
      <source>{file} has more than {most} rows, which is the limit. Split it.</source>
      <translation>{file} hat mehr als die zulässigen {most} Zeilen. Teilen Sie die Datei auf.</translation>
    </message>
    <message>
      <source>A cell is far too long. Look for an unclosed quote.</source>
      <translation>Eine Zelle ist viel zu lang. Suchen Sie nach einem nicht geschlossenen Anführungszeichen.</translation>
    </message>
    <message>
      <source>{file}, row {row}: {cause}</source>
      <translation>{file}, Zeile {row}: {cause}</translation>
    </message>
    <message>
      <source>{path} is not the path of a file.</source>
      <translation>{path} ist kein Dateipfad.</translation>
    </message>
    <message>
      <source>There is no file {path}.</source>
      <translation>Die Datei {path} gibt es nicht.</translation>
    </message>
    <message>
      <source>Cannot read {path}: {cause}.</source>
      <translation>{path} kann nicht gelesen werden: {cause}.</translation>
    </message>
    <message>
      <source>{file} is larger than {most} MB, which is the limit.</source>
      <translation>{file} ist größer als die zulässigen {most} MB.</translation>
    </message>
    <message>
      <source>{file} is not a text file. Save it as CSV.</source>
      <translation>{file} ist keine Textdatei. Speichern Sie sie als CSV.</translation>
    </message>
    <message>
      <source>There are more than {most} columns.</source>
      <translation>Es gibt mehr als {most} Spalten.</translation>
    </message>
    <message>
      <source>The column {column} appears twice.</source>
      <translation>Die Spalte {column} kommt zweimal vor.</translation>
    </message>
    <message>
      <source>A quote is opened and never closed.</source>
      <translation>Ein Anführungszeichen wird geöffnet und nie geschlossen.</translation>
    </message>
    <message>
      <source>The row has more cells than the header. With decimal commas, separate cells by semicolons.</source>
      <translation>Die Zeile hat mehr Zellen als die Kopfzeile. Trennen Sie die Zellen bei Dezimalkommas mit Semikolons.</translation>
    </message>
    <message>
      <source>This row looks like a sum, not a hole. Delete it.</source>
      <translation>Diese Zeile sieht wie eine Summe aus, nicht wie eine Bohrung. Löschen Sie sie.</translation>
    </message>
    <message>
      <source>The position is more than a kilometre from the origin.</source>
      <translation>Die Position liegt mehr als einen Kilometer vom Ursprung entfernt.</translation>
    </message>
    <message>
      <source>{file} has no positions below its header.</source>
      <translation>{file} hat unter der Kopfzeile keine Positionen.</translation>
    </message>
    <message>
      <source>A slot must be longer than it is wide. Give an overall length of more than {width:g} mm.</source>
      <translation>Ein Langloch muss länger als breit sein. Geben Sie eine Gesamtlänge von mehr als {width:g} mm an.</translation>
    </message>
    <message>
      <source>A hole cannot be both a slot and a teardrop. Leave one of them out.</source>
      <translation>Eine Bohrung kann nicht zugleich Langloch und Tropfenform sein. Lassen Sie eines weg.</translation>
    </message>
    <message>
      <source>{field} must be a number from {low} to {high}{unit}, not {value}.</source>
      <translation>{field} muss eine Zahl von {low} bis {high}{unit} sein, nicht {value}.</translation>
    </message>
    <message>
      <source>{field} must be one of {choices}, not {value}.</source>
      <translation>{field} muss einer der Werte {choices} sein, nicht {value}.</translation>
    </message>
    <message>
      <source>{field} must be True or False.</source>
      <translation>{field} muss True oder False sein.</translation>
    </message>
    <message>
      <source>No customary drill is listed for this thread, so it is derived for {percent:g} % of thread.</source>
      <translation>Für dieses Gewinde ist kein üblicher Bohrer aufgeführt; er ist für {percent:g} % Gewindeanteil abgeleitet.</translation>
    </message>
    <message>
      <source>The depth is derived: the insert's length and 0.5 mm.</source>
      <translation>Die Tiefe ist abgeleitet: Länge des Einsatzes plus 0,5 mm.</translation>
    </message>
    <message>
      <source>A bore of {bore} leaves no thread. It must be under the major diameter, {major}.</source>
      <translation>Eine Bohrung von {bore} lässt kein Gewinde übrig. Sie muss kleiner als der Außendurchmesser {major} sein.</translation>
    </message>
    <message>
      <source>No {size} insert is {length} mm long. The lengths are: {known}.</source>
      <translation>Kein Einsatz {size} ist {length} mm lang. Die Längen sind: {known}.</translation>
    </message>
    <message>
      <source>Inserts of this size and length need different holes. Name the series: {known}.</source>
      <translation>Einsätze dieser Größe und Länge brauchen verschiedene Bohrungen. Nennen Sie die Serie: {known}.</translation>
    </message>
    <message>
      <source>There is no {size} insert in the series {series}. The series are: {known}.</source>
      <translation>In der Serie {series} gibt es keinen Einsatz {size}. Die Serien sind: {known}.</translation>
    </message>
    <message>
      <source>{size} slot</source>
      <translation>Langloch {size}</translation>
    </message>
    <message>
      <source>The screw will not pass: the bore is under its diameter, {diameter}.</source>
      <translation>Die Schraube passt nicht hindurch: Die Bohrung ist kleiner als ihr Durchmesser {diameter}.</translation>
    </message>
    <message>
      <source>A self-clinching fastener's thread is its maker's. Give the size as {size}, with no class or hand.</source>
      <translation>Das Gewinde eines Einpressbefestigers legt der Hersteller fest. Geben Sie die Größe als {size} an, ohne Toleranzklasse und Gangrichtung.</translation>
    </message>
    <message>
      <source>A self-clinching fastener needs a hole through the sheet. Choose another end.</source>
      <translation>Ein Einpressbefestiger braucht eine Bohrung durch das Blech. Wählen Sie ein anderes Ende.</translation>
    </message>
    <message>
      <source>Give the fastener's length, so that the callout can say which to install.</source>
      <translation>Geben Sie die Länge des Befestigers an, damit die Beschriftung sagen kann, welcher einzubauen ist.</translation>
    </message>
    <message>
      <source>{option} applies only to a blind hole. Leave it out, or make the hole blind.</source>
      <translation>{option} gilt nur für ein Sackloch. Lassen Sie die Option weg, oder wählen Sie ein Sackloch.</translation>
    </message>
    <message>
      <source>A blind hole needs a depth.</source>
      <translation>Ein Sackloch braucht eine Tiefe.</translation>
    </message>
    <message>
      <source>The thread ends inside the seat. Make it deeper than {needed}.</source>
      <translation>Das Gewinde endet in der Senkung. Machen Sie es tiefer als {needed}.</translation>
    </message>
    <message>
      <source>A blind hole has no far end to tap. Make it a through hole, or leave the far thread out.</source>
      <translation>Ein Sackloch hat kein zweites Ende für ein Gewinde. Machen Sie es zur Durchgangsbohrung oder lassen Sie das rückseitige Gewinde weg.</translation>
    </message>
    <message>
      <source>A blind hole has no far side for a seat. Make it a through hole, or leave the seat out.</source>
      <translation>Ein Sackloch hat keine Rückseite für eine Senkung. Bohren Sie durch, oder lassen Sie die Senkung weg.</translation>
    </message>
    <message>
      <source>A flat bottom has no drill point. Leave one of them out.</source>
      <translation>Ein flacher Grund hat keine Bohrspitze. Lassen Sie eines von beiden weg.</translation>
    </message>
    <message>
      <source>The hole is {depth} deep, but its seat needs {needed}. Make it deeper than that.</source>
      <translation>Die Bohrung ist {depth} tief, ihre Senkung braucht aber {needed}. Bohren Sie tiefer als das.</translation>
    </message>
    <message>
      <source>The hole is {depth} deep, but the insert needs at least {needed}.</source>
      <translation>Die Bohrung ist {depth} tief, der Einsatz braucht aber mindestens {needed}.</translation>
    </message>
    <message>
      <source>The taper closes {depth} below the face, before the hole ends. Make it wider or less steep.</source>
      <translation>Der Kegel schließt sich {depth} unter der Fläche, vor dem Ende der Bohrung. Machen Sie ihn weiter oder schlanker.</translation>
    </message>
    <message>
      <source>A hole {depth} deep leaves no full thread. Make it deeper than {needed}, or give the thread's depth.</source>
      <translation>In einer {depth} tiefen Bohrung bleibt kein volles Gewinde. Bohren Sie tiefer als {needed}, oder geben Sie die Gewindetiefe an.</translation>
    </message>
    <message>
      <source>A thread {thread} deep does not fit a hole {depth} deep. Drill it {needed} deep.</source>
      <translation>Ein {thread} tiefes Gewinde passt nicht in eine {depth} tiefe Bohrung. Bohren Sie {needed} tief.</translation>
    </message>
    <message>
      <source>There is little room for the tap below the thread. DIN 76-1 would drill {needed} deep.</source>
      <translation>Unter dem Gewinde bleibt wenig Platz für den Gewindebohrer. Nach DIN 76-1 wäre {needed} tief zu bohren.</translation>
    </message>
    <message>
      <source>The thread is {depth} deep, but the insert needs at least {needed}.</source>
      <translation>Das Gewinde ist {depth} tief, der Einsatz braucht aber mindestens {needed}.</translation>
    </message>
    <message>
      <source>A taper thread of this size needs at least {needed} of thread to seal.</source>
      <translation>Ein kegeliges Gewinde dieser Größe braucht zum Dichten mindestens {needed} Gewindelänge.</translation>
    </message>
    <message>
      <source>This hole has no thread to model. Give it one, or leave the helix out.</source>
      <translation>Diese Bohrung hat kein Gewinde, das sich modellieren ließe. Geben Sie ihr eines, oder lassen Sie die Wendel weg.</translation>
    </message>
    <message>
      <source>With a clearance of {clearance}, {thread} would not hold its screw. Give less than {most}.</source>
      <translation>Mit einem Spiel von {clearance} würde {thread} seine Schraube nicht halten. Geben Sie weniger als {most} an.</translation>
    </message>
    <message>
      <source>At least one {standard} figure for {size} rests on a single source. Check it before cutting.</source>
      <translation>Mindestens ein Wert nach {standard} für {size} beruht auf einer einzigen Quelle. Prüfen Sie ihn vor der Fertigung.</translation>
    </message>
    <message>
      <source>The figures for {size} come from your table {file}.</source>
      <translation>Die Werte für {size} stammen aus Ihrer Tabelle {file}.</translation>
    </message>
    <message>
      <source>In titanium and abrasive ceramics a drilled hole may come out under size.</source>
      <translation>In Titan und abrasiver Keramik kann eine Bohrung Untermaß bekommen.</translation>
    </message>
    <message>
      <source>Countersunk</source>
      <translation>Kegelsenkung</translation>
    </message>
    <message>
      <source>Counterbored</source>
      <translation>Flachsenkung</translation>
    </message>
    <message>
      <source>Clearance</source>
      <translation>Durchgangsloch</translation>
    </message>
    <message>
      <source>Threaded</source>
      <translation>Gewinde</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Passung</translation>
    </message>
    <message>
      <source>Insert</source>
      <translation>Einsatz</translation>
    </message>
    <message>
      <source>A counterbore's corner can start a fatigue crack. In a notch-sensitive material or under cyclic loads, use the chamfered hole.</source>
      <translation>In der Ecke einer Flachsenkung kann ein Ermüdungsriss entstehen. Verwenden Sie bei kerbempfindlichem Werkstoff oder schwingender Last die Bohrung mit Fase.</translation>
    </message>
    <message>
      <source>MAP 1753 has the fits normal (Table I) and close (Table II).</source>
      <translation>MAP 1753 kennt die Passungen mittel (normal, Tabelle I) und fein (close, Tabelle II).</translation>
    </message>
    <message>
      <source>Only the rules of Table I can work from a fillet radius. Leave it out with your own chart.</source>
      <translation>Nur die Regeln der Tabelle I können mit einem Übergangsradius rechnen. Lassen Sie ihn bei einer eigenen Tabelle weg.</translation>
    </message>
    <message>
      <source>For another metric size, give the fillet radius under its head (fillet_radius).</source>
      <translation>Geben Sie für eine andere metrische Größe den Übergangsradius unter dem Kopf an (fillet_radius).</translation>
    </message>
    <message>
      <source>These figures are derived from the rules behind Table I; the table lacks them.</source>
      <translation>Diese Werte sind aus den Regeln hinter Tabelle I abgeleitet; in der Tabelle fehlen sie.</translation>
    </message>
    <message>
      <source>This size is outside the scope of MAP 1753, which is M3 to M20.</source>
      <translation>Diese Größe liegt außerhalb des Geltungsbereichs von MAP 1753, M3 bis M20.</translation>
    </message>
    <message>
      <source>Table II of MAP 1753, for the close fit, is not bundled. If you own the standard, add it as a user table with the chart name "{name}".</source>
      <translation>Tabelle II von MAP 1753, für die feine Passung, wird nicht mitgeliefert. Wenn Sie die Norm besitzen, legen Sie sie als eigene Tabelle mit dem Namen "{name}" in der Spalte chart an.</translation>
    </message>
    <message>
      <source>The rules leave no seat for so small a fillet. Give at least 0.17 mm.</source>
      <translation>Für einen so kleinen Übergangsradius ergeben die Regeln keine Senkung. Geben Sie mindestens 0,17 mm an.</translation>
    </message>
    <message>
      <source>A pipe thread shares no fastener with another kind of hole. Give the size.</source>
      <translation>Ein Rohrgewinde teilt kein Verbindungselement mit einer anderen Bohrungsart. Geben Sie die Größe an.</translation>
    </message>
    <message>
      <source>{option} does not apply to the kind {kind}. Leave it out.</source>
      <translation>{option} gilt nicht für die Art {kind}. Lassen Sie die Option weg.</translation>
    </message>
    <message>
      <source>There is no option {option}. Try: {known}.</source>
      <translation>Die Option {option} gibt es nicht. Versuchen Sie: {known}.</translation>
    </message>
    <message>
      <source>A flat head bears on its cone and takes no washer. Leave it out, or choose a counterbored head.</source>
      <translation>Ein Senkkopf liegt auf seinem Kegel auf und nimmt keine Scheibe. Lassen Sie sie weg oder wählen Sie einen Kopf mit Flachsenkung.</translation>
    </message>
    <message>
      <source>No head bears on a hole of the kind {kind}. Put the washer on the hole that the screw passes.</source>
      <translation>Auf einer Bohrung der Art {kind} liegt kein Kopf auf. Legen Sie die Scheibe an die Bohrung, durch die die Schraube geht.</translation>
    </message>
    <message>
      <source>fit and fit_class name different classes. Give one of them.</source>
      <translation>fit und fit_class nennen verschiedene Klassen. Geben Sie nur eine an.</translation>
    </message>
    <message>
      <source>{field} must be a short text, not {value}.</source>
      <translation>{field} muss ein kurzer Text sein, nicht {value}.</translation>
    </message>
    <message>
      <source>datums must be up to three different short names, such as A, B and C, not {value}.</source>
      <translation>datums muss aus bis zu drei verschiedenen kurzen Namen wie A, B und C bestehen, nicht aus {value}.</translation>
    </message>
    <message>
      <source>End</source>
      <translation>Ende</translation>
    </message>
    <message>
      <source>Thread</source>
      <translation>Gewinde</translation>
    </message>
    <message>
      <source>Entry</source>
      <translation>Eintritt</translation>
    </message>
    <message>
      <source>Far side</source>
      <translation>Rückseite</translation>
    </message>
    <message>
      <source>Overrides</source>
      <translation>Eigene Werte</translation>
    </message>
    <message>
      <source>Tolerance</source>
      <translation>Toleranz</translation>
    </message>
    <message>
      <source>Shop</source>
      <translation>Werkstatt</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>Form</translation>
    </message>
    <message>
      <source>Printing</source>
      <translation>3D-Druck</translation>
    </message>
    <message>
      <source>Clearance between the screw and the bore</source>
      <translation>Spiel zwischen Schraube und Bohrung</translation>
    </message>
    <message>
      <source>Fit class</source>
      <translation>Toleranzklasse</translation>
    </message>
    <message>
      <source>ISO 286 class of the bore, such as H7</source>
      <translation>Toleranzklasse der Bohrung nach ISO 286, z. B. H7</translation>
    </message>
    <message>
      <source>Chart</source>
      <translation>Tabelle</translation>
    </message>
    <message>
      <source>A chart of your own to take the figures from</source>
      <translation>Eine eigene Tabelle, aus der die Werte stammen sollen</translation>
    </message>
    <message>
      <source>Series</source>
      <translation>Serie</translation>
    </message>
    <message>
      <source>The maker's series of the insert</source>
      <translation>Die Herstellerserie des Einsatzes</translation>
    </message>
    <message>
      <source>Insert length</source>
      <translation>Einsatzlänge</translation>
    </message>
    <message>
      <source>Length of the insert, stud or standoff</source>
      <translation>Länge des Einsatzes, Bolzens oder Abstandshalters</translation>
    </message>
    <message>
      <source>Wrench</source>
      <translation>Schlüssel</translation>
    </message>
    <message>
      <source>The tool that the counterbore makes room for</source>
      <translation>Das Werkzeug, für das die Flachsenkung Platz schafft</translation>
    </message>
    <message>
      <source>Fillet radius</source>
      <translation>Radius am Kopf</translation>
    </message>
    <message>
      <source>Largest radius of the fillet under the head</source>
      <translation>Größter Übergangsradius unter dem Kopf</translation>
    </message>
    <message>
      <source>Slot length</source>
      <translation>Langlochlänge</translation>
    </message>
    <message>
      <source>Draw the bore out to a slot of this overall length</source>
      <translation>Die Bohrung zu einem Langloch dieser Gesamtlänge ausziehen</translation>
    </message>
    <message>
      <source>Slot angle</source>
      <translation>Langlochwinkel</translation>
    </message>
    <message>
      <source>Anticlockwise from level, as the face is seen from outside</source>
      <translation>Gegen den Uhrzeigersinn ab der Waagerechten, von außen auf die Fläche gesehen</translation>
    </message>
    <message>
      <source>Passage</source>
      <translation>Kanal</translation>
    </message>
    <message>
      <source>Diameter of a narrower bore that goes on from the port</source>
      <translation>Durchmesser einer engeren Bohrung, die vom Anschluss weiterführt</translation>
    </message>
    <message>
      <source>Entry steps</source>
      <translation>Stufen am Eintritt</translation>
    </message>
    <message>
      <source>Cylinders, cones and tapers, from the face inward</source>
      <translation>Zylinder, Senkungen und Kegel, von der Fläche nach innen</translation>
    </message>
    <message>
      <source>Far steps</source>
      <translation>Stufen der Rückseite</translation>
    </message>
    <message>
      <source>The same from the far face</source>
      <translation>Dasselbe von der Rückseite aus</translation>
    </message>
    <message>
      <source>Bore taper</source>
      <translation>Kegelwinkel der Bohrung</translation>
    </message>
    <message>
      <source>Included angle by which the bore narrows</source>
      <translation>Öffnungswinkel, mit dem sich die Bohrung verengt</translation>
    </message>
    <message>
      <source>Bore thread</source>
      <translation>Gewinde der Bohrung</translation>
    </message>
    <message>
      <source>A thread in the bore, such as M6 or 1/4-20</source>
      <translation>Ein Gewinde in der Bohrung, etwa M6 oder 1/4-20</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Tiefe</translation>
    </message>
    <message>
      <source>Depth of a blind hole, to the end of its full diameter</source>
      <translation>Tiefe eines Sacklochs bis zum Ende des vollen Durchmessers</translation>
    </message>
    <message>
      <source>Drill point</source>
      <translation>Bohrspitze</translation>
    </message>
    <message>
      <source>Included angle of a blind hole's bottom</source>
      <translation>Spitzenwinkel am Grund eines Sacklochs</translation>
    </message>
    <message>
      <source>Flat bottom</source>
      <translation>Flacher Grund</translation>
    </message>
    <message>
      <source>End a blind hole without a drill point</source>
      <translation>Ein Sackloch ohne Bohrspitze enden lassen</translation>
    </message>
    <message>
      <source>Thread depth</source>
      <translation>Gewindetiefe</translation>
    </message>
    <message>
      <source>Depth of the full thread</source>
      <translation>Tiefe des vollen Gewindes</translation>
    </message>
    <message>
      <source>Far thread depth</source>
      <translation>Gewindetiefe hinten</translation>
    </message>
    <message>
      <source>Tap the far end too, this deep from the far face</source>
      <translation>Auch am anderen Ende ein Gewinde schneiden, so tief ab der Rückseite</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>Klasse</translation>
    </message>
    <message>
      <source>Tolerance class of the thread, such as 6H or 2B</source>
      <translation>Toleranzklasse des Gewindes, z. B. 6H oder 2B</translation>
    </message>
    <message>
      <source>Left hand</source>
      <translation>Linksgewinde</translation>
    </message>
    <message>
      <source>A left-hand thread</source>
      <translation>Ein Linksgewinde</translation>
    </message>
    <message>
      <source>Tap</source>
      <translation>Werkzeug</translation>
    </message>
    <message>
      <source>A forming tap cuts no chips, and needs a larger drill</source>
      <translation>Ein Gewindeformer erzeugt keine Späne und braucht einen größeren Bohrer</translation>
    </message>
    <message>
      <source>Percent of thread</source>
      <translation>Gewindeanteil</translation>
    </message>
    <message>
      <source>Choose the tap drill by the percentage of thread that it leaves</source>
      <translation>Den Kernlochbohrer nach dem Gewindeanteil wählen, den er stehen lässt</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Methode</translation>
    </message>
    <message>
      <source>How the percentage becomes a hole size</source>
      <translation>Wie aus dem Gewindeanteil ein Durchmesser wird</translation>
    </message>
    <message>
      <source>Stock drills</source>
      <translation>Bohrersatz</translation>
    </message>
    <message>
      <source>Take drills of the thread's own system, or both inch and metric</source>
      <translation>Bohrer im Maßsystem des Gewindes nehmen, oder zöllige und metrische</translation>
    </message>
    <message>
      <source>Model the helix</source>
      <translation>Wendel modellieren</translation>
    </message>
    <message>
      <source>Cut the real thread, for printing</source>
      <translation>Das echte Gewinde schneiden, zum Drucken</translation>
    </message>
    <message>
      <source>Thread clearance</source>
      <translation>Gewindespiel</translation>
    </message>
    <message>
      <source>Cut a modelled thread this much larger in diameter; the callout keeps the nominal sizes</source>
      <translation>Ein modelliertes Gewinde im Durchmesser um so viel größer schneiden; die Bohrungsangabe behält die Nennmaße</translation>
    </message>
    <message>
      <source>Head seat</source>
      <translation>Kopfsenkung</translation>
    </message>
    <message>
      <source>A seat for a head of this size, over the thread</source>
      <translation>Eine Senkung für einen Kopf dieser Größe, über dem Gewinde</translation>
    </message>
    <message>
      <source>Washer</source>
      <translation>Scheibe</translation>
    </message>
    <message>
      <source>Make room for a plain washer under the head</source>
      <translation>Platz für eine Unterlegscheibe unter dem Kopf lassen</translation>
    </message>
    <message>
      <source>Head recess</source>
      <translation>Kopf tiefer um</translation>
    </message>
    <message>
      <source>Sink the head this much deeper</source>
      <translation>Den Kopf um so viel tiefer versenken</translation>
    </message>
    <message>
      <source>Entry chamfer</source>
      <translation>Eintrittsfase</translation>
    </message>
    <message>
      <source>Width of a 45° chamfer at the opening</source>
      <translation>Breite einer 45°-Fase an der Öffnung</translation>
    </message>
    <message>
      <source>Spotface diameter</source>
      <translation>Plansenk-Ø</translation>
    </message>
    <message>
      <source>Diameter of a spotface</source>
      <translation>Durchmesser einer Plansenkung</translation>
    </message>
    <message>
      <source>Spotface depth</source>
      <translation>Plansenktiefe</translation>
    </message>
    <message>
      <source>Depth of the spotface</source>
      <translation>Tiefe der Plansenkung</translation>
    </message>
    <message>
      <source>Far seat</source>
      <translation>Senkung hinten</translation>
    </message>
    <message>
      <source>A seat where the hole comes out</source>
      <translation>Eine Senkung dort, wo die Bohrung austritt</translation>
    </message>
    <message>
      <source>Far diameter</source>
      <translation>Ø hinten</translation>
    </message>
    <message>
      <source>Diameter of the far seat</source>
      <translation>Durchmesser der Senkung auf der Rückseite</translation>
    </message>
    <message>
      <source>Far depth</source>
      <translation>Tiefe hinten</translation>
    </message>
    <message>
      <source>Depth of the far counterbore</source>
      <translation>Tiefe der Flachsenkung auf der Rückseite</translation>
    </message>
    <message>
      <source>Far angle</source>
      <translation>Winkel hinten</translation>
    </message>
    <message>
      <source>Included angle of the far cone</source>
      <translation>Öffnungswinkel des Kegels auf der Rückseite</translation>
    </message>
    <message>
      <source>Nut pocket</source>
      <translation>Mutterntasche</translation>
    </message>
    <message>
      <source>The end that holds a hexagon nut</source>
      <translation>Das Ende, das eine Sechskantmutter aufnimmt</translation>
    </message>
    <message>
      <source>Across flats</source>
      <translation>Schlüsselweite</translation>
    </message>
    <message>
      <source>Width of the nut pocket across its flats</source>
      <translation>Schlüsselweite der Mutterntasche</translation>
    </message>
    <message>
      <source>Pocket depth</source>
      <translation>Taschentiefe</translation>
    </message>
    <message>
      <source>Depth of the nut pocket</source>
      <translation>Tiefe der Mutterntasche</translation>
    </message>
    <message>
      <source>Nut play</source>
      <translation>Mutternspiel</translation>
    </message>
    <message>
      <source>Added to the nut's width, whatever the size; in a trap, to its height too</source>
      <translation>Kommt bei jeder Größe zur Schlüsselweite hinzu, in einem Mutternschlitz auch zur Höhe</translation>
    </message>
    <message>
      <source>Teardrop</source>
      <translation>Tropfenform</translation>
    </message>
    <message>
      <source>Give a level hole a 45° roof that needs no support</source>
      <translation>Einer liegenden Bohrung ein 45°-Dach geben, das keine Stütze braucht</translation>
    </message>
    <message>
      <source>Flat top</source>
      <translation>Abgeflacht</translation>
    </message>
    <message>
      <source>Cut the teardrop's point off, level with the top of the circle</source>
      <translation>Die Spitze der Tropfenform auf Höhe des Kreisscheitels abschneiden</translation>
    </message>
    <message>
      <source>Bridging layer</source>
      <translation>Brückenschicht</translation>
    </message>
    <message>
      <source>Close the bore over a counterbore or nut pocket with a layer this thick</source>
      <translation>Die Bohrung über einer Flachsenkung oder Mutterntasche mit einer Schicht dieser Dicke schließen</translation>
    </message>
    <message>
      <source>Stepped bridge</source>
      <translation>Gestufte Brücke</translation>
    </message>
    <message>
      <source>Leave the bore open: two such layers narrow to a strip and then to a square</source>
      <translation>Die Bohrung offen lassen: zwei solche Schichten verengen sich zu einem Streifen und dann zu einem Quadrat</translation>
    </message>
    <message>
      <source>Nut trap at</source>
      <translation>Mutternschlitz bei</translation>
    </message>
    <message>
      <source>Depth from the face to a nut that is pushed in from the side</source>
      <translation>Tiefe von der Fläche bis zu einer Mutter, die von der Seite eingeschoben wird</translation>
    </message>
    <message>
      <source>Trap opens at</source>
      <translation>Schlitz öffnet bei</translation>
    </message>
    <message>
      <source>Anticlockwise from the right, as the face is seen from outside; unset takes the nearest side</source>
      <translation>Gegen den Uhrzeigersinn ab rechts, von außen auf die Fläche gesehen; ohne Angabe zur nächsten Seite</translation>
    </message>
    <message>
      <source>Bore</source>
      <translation>Bohrung</translation>
    </message>
    <message>
      <source>A bore diameter in place of the standard's</source>
      <translation>Ein Bohrungsdurchmesser anstelle des Normwerts</translation>
    </message>
    <message>
      <source>Seat diameter</source>
      <translation>Senkungs-Ø</translation>
    </message>
    <message>
      <source>A seat diameter in place of the standard's</source>
      <translation>Ein Senkungsdurchmesser anstelle des Normwerts</translation>
    </message>
    <message>
      <source>Seat depth</source>
      <translation>Senktiefe</translation>
    </message>
    <message>
      <source>A seat depth in place of the standard's</source>
      <translation>Eine Senktiefe anstelle des Normwerts</translation>
    </message>
    <message>
      <source>Seat angle</source>
      <translation>Senkwinkel</translation>
    </message>
    <message>
      <source>A cone angle in place of the standard's</source>
      <translation>Ein Kegelwinkel anstelle des Normwerts</translation>
    </message>
    <message>
      <source>Position tolerance</source>
      <translation>Positions­toleranz</translation>
    </message>
    <message>
      <source>A position tolerance in place of the computed one</source>
      <translation>Eine Positionstoleranz anstelle der berechneten</translation>
    </message>
    <message>
      <source>Process</source>
      <translation>Verfahren</translation>
    </message>
    <message>
      <source>How the countersink is made; sets its tolerance</source>
      <translation>Wie die Kegelsenkung gefertigt wird; bestimmt ihre Toleranz</translation>
    </message>
    <message>
      <source>Position frame</source>
      <translation>Toleranzrahmen</translation>
    </message>
    <message>
      <source>Call out a position tolerance</source>
      <translation>Eine Positionstoleranz angeben</translation>
    </message>
    <message>
      <source>Fixed fastener</source>
      <translation>Festes Verbindungselement</translation>
    </message>
    <message>
      <source>One part locates the fastener, which halves the position tolerance</source>
      <translation>Ein Teil legt die Lage des Verbindungselements fest, was die Positionstoleranz halbiert</translation>
    </message>
    <message>
      <source>Datums</source>
      <translation>Bezüge</translation>
    </message>
    <message>
      <source>Up to three datums for the position frame</source>
      <translation>Bis zu drei Bezüge für den Toleranzrahmen</translation>
    </message>
    <message>
      <source>Material</source>
      <translation>Werkstoff</translation>
    </message>
    <message>
      <source>Sets how far a drill is expected to cut oversize</source>
      <translation>Bestimmt, wie viel Übermaß beim Bohren erwartet wird</translation>
    </message>
    <message>
      <source>Print compensation</source>
      <translation>Druckzugabe</translation>
    </message>
    <message>
      <source>Cut every diameter this much larger; the callout keeps the nominal sizes</source>
      <translation>Jeden Durchmesser um so viel größer modellieren; die Bohrungsangabe behält die Nennmaße</translation>
    </message>
    <message>
      <source>Match drill</source>
      <translation>Gemeinsam bohren</translation>
    </message>
    <message>
      <source>Note: match drill with the mating part</source>
      <translation>Hinweis: gemeinsam mit dem Gegenstück bohren</translation>
    </message>
    <message>
      <source>Spot drill</source>
      <translation>Anbohren</translation>
    </message>
    <message>
      <source>Note: spot drill first</source>
      <translation>Hinweis: zuerst anbohren</translation>
    </message>
    <message>
      <source>No freehand countersink</source>
      <translation>Nicht freihändig senken</translation>
    </message>
    <message>
      <source>Note: countersink on a machine that controls axis and depth</source>
      <translation>Hinweis: auf einer Maschine senken, die Achse und Tiefe führt</translation>
    </message>
    <message>
      <source>A blind slot is milled, and has a flat bottom. Leave the drill point out.</source>
      <translation>Eine Sacknut wird gefräst und hat einen flachen Grund. Lassen Sie die Bohrspitze weg.</translation>
    </message>
    <message>
      <source>A slot cannot hold a nut. Leave out the slot or the nut's pocket.</source>
      <translation>Ein Langloch kann keine Mutter halten. Lassen Sie das Langloch oder die Mutterntasche weg.</translation>
    </message>
    <message>
      <source>A slot cannot have a stepped bridge. Close it with one layer instead.</source>
      <translation>Ein Langloch kann keine gestufte Brücke haben. Schließen Sie es stattdessen mit einer Schicht.</translation>
    </message>
    <message>
      <source>The nut trap must lie below the seat, more than {needed} from the face.</source>
      <translation>Der Mutternschlitz muss unter der Senkung liegen, mehr als {needed} von der Fläche entfernt.</translation>
    </message>
    <message>
      <source>The hole must go on past its nut trap. Make it deeper than {needed}.</source>
      <translation>Die Bohrung muss über ihren Mutternschlitz hinausgehen. Machen Sie sie tiefer als {needed}.</translation>
    </message>
    <message>
      <source>Only a counterbore or a nut pocket has a floor to bridge. Add one, or leave the bridging out.</source>
      <translation>Nur eine Flachsenkung oder eine Mutterntasche hat einen Grund, der sich überbrücken lässt. Fügen Sie eine hinzu oder lassen Sie die Brücke weg.</translation>
    </message>
    <message>
      <source>A teardrop is for a level hole, and a bridge for an upright one. Leave one of them out.</source>
      <translation>Die Tropfenform ist für liegende, die Brücke für stehende Bohrungen. Lassen Sie eine von beiden weg.</translation>
    </message>
    <message>
      <source>A layer would seal a blind hole shut. Use a stepped bridge, or go through.</source>
      <translation>Eine Schicht würde ein Sackloch verschließen. Nehmen Sie eine gestufte Brücke oder bohren Sie durch.</translation>
    </message>
    <message>
      <source>The bridge leaves no bore under it. It ends {depth} from the face.</source>
      <translation>Unter der Brücke bleibt keine Bohrung. Sie endet {depth} von der Fläche entfernt.</translation>
    </message>
    <message>
      <source>There is no port of dash size {size}. The dash sizes are: {sizes}.</source>
      <translation>Es gibt keinen Anschluss der Dash-Größe {size}. Die Dash-Größen sind: {sizes}.</translation>
    </message>
    <message>
      <source>A port's thread is its standard's. Give the size as {size}, with no class or hand.</source>
      <translation>Das Gewinde eines Anschlusses legt seine Norm fest. Geben Sie die Größe als {size} an, ohne Klasse und Gangrichtung.</translation>
    </message>
    <message>
      <source>The passage must be narrower than the tap drill, {drill}. Leave it out to drill on at that size.</source>
      <translation>Der Kanal muss enger sein als das Kernloch, {drill}. Lassen Sie ihn weg, um mit dieser Größe weiterzubohren.</translation>
    </message>
    <message>
      <source>The seal cone of {size} closes in to less than its tap drill. Correct its table.</source>
      <translation>Der Dichtkegel von {size} wird enger als das Kernloch. Berichtigen Sie die Tabelle.</translation>
    </message>
    <message>
      <source>The hole is {depth} deep, but its port needs {needed}. Make it deeper than that.</source>
      <translation>Die Bohrung ist {depth} tief, ihr Anschluss braucht aber {needed}. Machen Sie sie tiefer.</translation>
    </message>
    <message>
      <source>The standard drills this port at least {needed} deep, for the tap and the fitting.</source>
      <translation>Die Norm bohrt diesen Anschluss mindestens {needed} tief, für den Gewindebohrer und die Verschraubung.</translation>
    </message>
    <message>
      <source>A wrench may not reach the fitting: the standard's spotface is at least {wide} and at most {deep} deep.</source>
      <translation>Ein Schlüssel erreicht die Verschraubung vielleicht nicht: die Plansenkung der Norm ist mindestens {wide} weit und höchstens {deep} tief.</translation>
    </message>
    <message>
      <source>The fitting may bottom before it seals. The standard's thread is at least {needed} deep.</source>
      <translation>Die Verschraubung kann aufsitzen, bevor sie dichtet. Das Gewinde der Norm ist mindestens {needed} tief.</translation>
    </message>
    <message>
      <source>This hole has no clearance to work a position tolerance from. Give position_tolerance.</source>
      <translation>Diese Bohrung hat kein Spiel, aus dem sich eine Positionstoleranz ergäbe. Geben Sie position_tolerance an.</translation>
    </message>
    <message>
      <source>A position tolerance of {tolerance} is hard to hold. Match drill the parts, or use a looser fit.</source>
      <translation>Eine Positionstoleranz von {tolerance} ist schwer einzuhalten. Bohren Sie die Teile gemeinsam, oder wählen Sie eine gröbere Passung.</translation>
    </message>
    <message>
      <source>Flat head</source>
      <translation>Senkkopf</translation>
    </message>
    <message>
      <source>{size} flat head</source>
      <translation>{size} Senkkopf</translation>
    </message>
    <message>
      <source>Socket flat head</source>
      <translation>Senkkopf, Innensechskant</translation>
    </message>
    <message>
      <source>{size} socket flat head</source>
      <translation>{size} Senkkopf mit Innensechskant</translation>
    </message>
    <message>
      <source>100° flat head</source>
      <translation>100°-Senkkopf</translation>
    </message>
    <message>
      <source>{size} 100° flat head</source>
      <translation>{size} 100°-Senkkopf</translation>
    </message>
    <message>
      <source>MAP 1753 chamfer</source>
      <translation>MAP 1753 Fase</translation>
    </message>
    <message>
      <source>{size} MAP 1753 chamfer</source>
      <translation>{size} MAP 1753 Fase</translation>
    </message>
    <message>
      <source>MAP 1753 counterbore</source>
      <translation>MAP 1753 Flachsenkung</translation>
    </message>
    <message>
      <source>{size} MAP 1753 counterbore</source>
      <translation>{size} MAP 1753 Flachsenkung</translation>
    </message>
    <message>
      <source>Tapped</source>
      <translation>Gewindebohrung</translation>
    </message>
    <message>
      <source>{size} tapped</source>
      <translation>{size} Gewindebohrung</translation>
    </message>
    <message>
      <source>{size} clearance</source>
      <translation>{size} Durchgangsloch</translation>
    </message>
    <message>
      <source>Socket cap</source>
      <translation>Zylinderkopf</translation>
    </message>
    <message>
      <source>{size} socket cap</source>
      <translation>{size} Zylinderkopf</translation>
    </message>
    <message>
      <source>Button head</source>
      <translation>Linsenkopf</translation>
    </message>
    <message>
      <source>{size} button head</source>
      <translation>{size} Linsenkopf</translation>
    </message>
    <message>
      <source>Hex head</source>
      <translation>Sechskantkopf</translation>
    </message>
    <message>
      <source>{size} hex head</source>
      <translation>{size} Sechskantkopf</translation>
    </message>
    <message>
      <source>Pipe thread</source>
      <translation>Rohrgewinde</translation>
    </message>
    <message>
      <source>{size} pipe thread</source>
      <translation>{size} Rohrgewinde</translation>
    </message>
    <message>
      <source>Dowel</source>
      <translation>Passstift</translation>
    </message>
    <message>
      <source>{size} dowel</source>
      <translation>{size} Passstift</translation>
    </message>
    <message>
      <source>Wire insert</source>
      <translation>Drahteinsatz</translation>
    </message>
    <message>
      <source>{size} wire insert</source>
      <translation>{size} Drahteinsatz</translation>
    </message>
    <message>
      <source>Heat-set insert</source>
      <translation>Schmelzeinsatz</translation>
    </message>
    <message>
      <source>{size} heat-set insert</source>
      <translation>{size} Schmelzeinsatz</translation>
    </message>
    <message>
      <source>Plain</source>
      <translation>Einfache Bohrung</translation>
    </message>
    <message>
      <source>{size} hole</source>
      <translation>{size} Bohrung</translation>
    </message>
    <message>
      <source>Pan head</source>
      <translation>Flachkopf</translation>
    </message>
    <message>
      <source>{size} pan head</source>
      <translation>{size} Flachkopf</translation>
    </message>
    <message>
      <source>Cheese head</source>
      <translation>Zylinderkopf mit Schlitz</translation>
    </message>
    <message>
      <source>{size} cheese head</source>
      <translation>{size} Zylinderkopf mit Schlitz</translation>
    </message>
    <message>
      <source>Low socket cap</source>
      <translation>Niedriger Zylinderkopf</translation>
    </message>
    <message>
      <source>{size} low socket cap</source>
      <translation>{size} niedriger Zylinderkopf</translation>
    </message>
    <message>
      <source>Self-clinching nut</source>
      <translation>Einpressmutter</translation>
    </message>
    <message>
      <source>{size} self-clinching nut</source>
      <translation>{size} Einpressmutter</translation>
    </message>
    <message>
      <source>Self-clinching stud</source>
      <translation>Einpressbolzen</translation>
    </message>
    <message>
      <source>{size} self-clinching stud</source>
      <translation>{size} Einpressbolzen</translation>
    </message>
    <message>
      <source>Self-clinching standoff</source>
      <translation>Einpressbuchse</translation>
    </message>
    <message>
      <source>{size} self-clinching standoff</source>
      <translation>{size} Einpressbuchse</translation>
    </message>
    <message>
      <source>O-ring port</source>
      <translation>O-Ring-Anschluss</translation>
    </message>
    <message>
      <source>{size} port</source>
      <translation>Anschluss {size}</translation>
    </message>
    <message>
      <source>Stepped</source>
      <translation>Gestuft</translation>
    </message>
    <message>
      <source>{size} stepped hole</source>
      <translation>Stufenbohrung {size}</translation>
    </message>
    <message>
      <source>There is no kind of hole {kind}. The kinds are: {kinds}.</source>
      <translation>Die Bohrungsart {kind} gibt es nicht. Die Arten sind: {kinds}.</translation>
    </message>
    <message>
      <source>Not read: {problem}</source>
      <translation>Nicht gelesen: {problem}</translation>
    </message>
    <message>
      <source>none</source>
      <translation>keine</translation>
    </message>
    <message>
      <source>Your tables have no chart {chart} for this kind. They have: {charts}.</source>
      <translation>Unter Ihren Tabellen gibt es für diese Art keine namens {chart}. Vorhanden: {charts}.</translation>
    </message>
    <message>
      <source>{table} has no size {size}. It has {sizes}.</source>
      <translation>{table} hat keine Größe {size}. Vorhanden: {sizes}.</translation>
    </message>
    <message>
      <source>A bare {size} is inches: did you mean M{size} or #{size}?</source>
      <translation>{size} allein gilt als Zoll: Meinten Sie M{size} oder #{size}?</translation>
    </message>
    <message>
      <source>One seller's heads of this size are up to {widest} across, and may stand proud. Measure yours.</source>
      <translation>Bei einem Händler sind Köpfe dieser Größe bis zu {widest} breit und können überstehen. Messen Sie Ihre nach.</translation>
    </message>
    <message>
      <source>The counterbore is derived: it has a socket cap's margins over this head.</source>
      <translation>Die Flachsenkung ist abgeleitet: Sie hat um diesen Kopf die Zugaben eines Zylinderkopfs.</translation>
    </message>
    <message>
      <source>The table has no counterbore of {size} for the wrench {wrench}.</source>
      <translation>Die Tabelle hat für {size} keine Flachsenkung zum Schlüssel {wrench}.</translation>
    </message>
    <message>
      <source>The counterbore's depth is derived: it has a socket cap's margin over this head.</source>
      <translation>Die Tiefe der Flachsenkung ist abgeleitet: Sie hat über diesem Kopf die Zugabe eines Zylinderkopfs.</translation>
    </message>
    <message>
      <source>A cone's diameter and depth follow from each other. Override only one of them.</source>
      <translation>Durchmesser und Tiefe eines Kegels folgen auseinander. Geben Sie nur für eines von beiden einen eigenen Wert an.</translation>
    </message>
    <message>
      <source>No clearance hole is listed for {size}. Add a bore column to its table.</source>
      <translation>Für {size} ist kein Durchgangsloch aufgeführt. Ergänzen Sie die Tabelle um die Spalte bore.</translation>
    </message>
    <message>
      <source>{size} has no {fit} fit. It has: {fits}.</source>
      <translation>Für {size} gibt es die Passung {fit} nicht. Vorhanden: {fits}.</translation>
    </message>
    <message>
      <source>{option} needs {needed} as well.</source>
      <translation>{option} braucht auch {needed}.</translation>
    </message>
    <message>
      <source>A seat of {outer} is too narrow. It must be wider than the {inner} below it.</source>
      <translation>Eine Senkung von {outer} ist zu eng. Sie muss weiter sein als die {inner} darunter.</translation>
    </message>
    <message>
      <source>A nut pocket's opening cannot be chamfered. Leave one of them out.</source>
      <translation>Die Öffnung einer Mutterntasche kann keine Fase haben. Lassen Sie eines von beiden weg.</translation>
    </message>
    <message>
      <source>The chamfer must be narrower than the counterbore is deep, {depth}.</source>
      <translation>Die Fase muss schmaler sein, als die Flachsenkung tief ist: {depth}.</translation>
    </message>
    <message>
      <source>No table has this figure for {size}. Give {option}.</source>
      <translation>Keine Tabelle hat diesen Wert für {size}. Geben Sie {option} an.</translation>
    </message>
    <message>
      <source>No table has this seat for {size}. Make it a stepped hole, which takes any figures.</source>
      <translation>Keine Tabelle hat diese Senkung für {size}. Nehmen Sie eine Stufenbohrung, die beliebige Maße zulässt.</translation>
    </message>
    <message>
      <source>A countersink's opening cannot be chamfered. Leave one of them out.</source>
      <translation>Der Rand einer Kegelsenkung lässt sich nicht anfasen. Lassen Sie eines von beiden weg.</translation>
    </message>
    <message>
      <source>{option} does not apply to a far {seat}. Leave it out.</source>
      <translation>{option} gilt nicht für {seat} auf der Rückseite. Lassen Sie die Option weg.</translation>
    </message>
    <message>
      <source>That end of the hole already has a seat. Put the nut at the other end.</source>
      <translation>Dieses Ende der Bohrung hat schon eine Senkung. Setzen Sie die Mutter ans andere Ende.</translation>
    </message>
    <message>
      <source>The pocket fits an ISO 4032 nut. A DIN 934 nut of this size has another width.</source>
      <translation>Die Tasche passt für eine Mutter nach ISO 4032. Eine Mutter dieser Größe nach DIN 934 hat eine andere Schlüsselweite.</translation>
    </message>
    <message>
      <source>The pocket fits an ASME B18.2.2 hex nut. A machine screw nut of this size is wider.</source>
      <translation>Die Tasche passt zu einer Sechskantmutter nach ASME B18.2.2. Eine Maschinenschraubenmutter dieser Größe ist breiter.</translation>
    </message>
    <message>
      <source>{field} must be a list of up to {most} steps, such as core.Step(10, 5), not {value}.</source>
      <translation>{field} muss eine Liste von bis zu {most} Stufen sein, etwa core.Step(10, 5), nicht {value}.</translation>
    </message>
    <message>
      <source>Step {number}: {reason}</source>
      <translation>Stufe {number}: {reason}</translation>
    </message>
    <message>
      <source>{value} is no step. Give its figures, as in core.Step(diameter=10, depth=5).</source>
      <translation>{value} ist keine Stufe. Geben Sie ihre Maße an, etwa core.Step(diameter=10, depth=5).</translation>
    </message>
    <message>
      <source>A step has no figure {name}. It has: {known}.</source>
      <translation>Eine Stufe hat kein Maß {name}. Sie hat: {known}.</translation>
    </message>
    <message>
      <source>A tapered bore takes no thread, teardrop or far steps. Make the taper one of the steps instead.</source>
      <translation>Eine kegelige Bohrung hat kein Gewinde, keine Tropfenform und keine rückseitigen Stufen. Machen Sie den Kegel stattdessen zu einer der Stufen.</translation>
    </message>
    <message>
      <source>It can have a thread or a fit, but not both.</source>
      <translation>Sie kann ein Gewinde oder eine Passung haben, aber nicht beides.</translation>
    </message>
    <message>
      <source>{thread} cannot be tapped in a bore of {bore}. Its tap drill is {drill}.</source>
      <translation>{thread} lässt sich nicht in eine Bohrung von {bore} schneiden. Das Kernloch dafür ist {drill}.</translation>
    </message>
    <message>
      <source>Give its diameter.</source>
      <translation>Geben Sie ihren Durchmesser an.</translation>
    </message>
    <message>
      <source>It must be wider than the bore, {bore}. The size of a stepped hole is its narrowest diameter.</source>
      <translation>Sie muss weiter sein als die Bohrung, {bore}. Die Größe einer Stufenbohrung ist ihr engster Durchmesser.</translation>
    </message>
    <message>
      <source>Depths are measured from the face, so it must be deeper than the step above it, {top}.</source>
      <translation>Tiefen zählen ab der Fläche, sie muss also tiefer sein als die Stufe darüber, {top}.</translation>
    </message>
    <message>
      <source>Give its depth, or the angle of a cone.</source>
      <translation>Geben Sie ihre Tiefe an, oder den Winkel eines Kegels.</translation>
    </message>
    <message>
      <source>It must be narrower than the step above it, {above}, or no tool could reach it.</source>
      <translation>Sie muss enger sein als die Stufe darüber, {above}, sonst erreicht sie kein Werkzeug.</translation>
    </message>
    <message>
      <source>Only a cylinder can have a thread or a fit.</source>
      <translation>Nur ein Zylinder kann ein Gewinde oder eine Passung haben.</translation>
    </message>
    <message>
      <source>A cone's angle, depth and end diameter follow from each other. Give two of them.</source>
      <translation>Winkel, Tiefe und Enddurchmesser eines Kegels folgen auseinander. Geben Sie zwei davon an.</translation>
    </message>
    <message>
      <source>It must end at a smaller diameter than it starts at.</source>
      <translation>Sie muss mit einem kleineren Durchmesser enden, als sie beginnt.</translation>
    </message>
    <message>
      <source>Give its depth, or the diameter of the next step.</source>
      <translation>Geben Sie ihre Tiefe an, oder den Durchmesser der nächsten Stufe.</translation>
    </message>
    <message>
      <source>It would close in to less than the {inner} below it. Make it wider or less deep.</source>
      <translation>Sie würde enger als die {inner} darunter. Machen Sie sie weiter oder weniger tief.</translation>
    </message>
    <message>
      <source>It has a thread depth, but no thread.</source>
      <translation>Sie hat eine Gewindetiefe, aber kein Gewinde.</translation>
    </message>
    <message>
      <source>Give its thread a depth between {top} and {floor}, measured from the face.</source>
      <translation>Geben Sie ihrem Gewinde eine Tiefe zwischen {top} und {floor}, ab der Fläche gemessen.</translation>
    </message>
    <message>
      <source>The washer's figures are basic sizes, not the largest. A thick washer may leave the head proud.</source>
      <translation>Die Werte der Scheibe sind Nennmaße, keine Größtmaße. Mit einer dicken Scheibe kann der Kopf überstehen.</translation>
    </message>
    <message>
      <source>The room for the washer is derived: its thickness, and a socket cap's margin.</source>
      <translation>Der Platz für die Scheibe ist abgeleitet: ihre Dicke und die Zugabe eines Zylinderkopfs.</translation>
    </message>
    <message>
      <source>No washer is listed for {size}. Leave it out, or give its figures in a table of your own.</source>
      <translation>Für {size} ist keine Scheibe aufgeführt. Lassen Sie sie weg oder geben Sie ihre Werte in einer eigenen Tabelle an.</translation>
    </message>
    <message>
      <source>The figures for {size} lack the column {column}.</source>
      <translation>In den Werten für {size} fehlt die Spalte {column}.</translation>
    </message>
    <message>
      <source>Compared across public secondary sources, not with the purchased standard.</source>
      <translation>Mit öffentlichen Sekundärquellen abgeglichen, nicht mit der gekauften Norm.</translation>
    </message>
    <message>
      <source>A published countersink chart, compared with public secondary sources for the head diameters.</source>
      <translation>Eine veröffentlichte Senkungstabelle; die Kopfdurchmesser sind mit öffentlichen Sekundärquellen abgeglichen.</translation>
    </message>
    <message>
      <source>Makers' and sellers' charts. The sheet and the edge distance mostly rest on one: prefer your maker's.</source>
      <translation>Tabellen von Herstellern und Händlern. Blechdicke und Randabstand beruhen meist auf einer einzigen: Ziehen Sie die Ihres Herstellers vor.</translation>
    </message>
    <message>
      <source>The chart prints the size 9/16 as .6525; it is .5625.</source>
      <translation>Die Tabelle druckt die Größe 9/16 als .6525; richtig ist .5625.</translation>
    </message>
    <message>
      <source>The largest drill of the oversize rule is garbled in the chart; it is read as .500 in.</source>
      <translation>Der größte Bohrer der Übermaßregel ist in der Tabelle verstümmelt; er wird als .500 in gelesen.</translation>
    </message>
    <message>
      <source>Countersinks for flat heads</source>
      <translation>Kegelsenkungen für Senkköpfe</translation>
    </message>
    <message>
      <source>Countersinks for socket flat heads</source>
      <translation>Kegelsenkungen für Innensechskant-Senkköpfe</translation>
    </message>
    <message>
      <source>The chart prints the depth from the hole of #12 as .117; it is .126.</source>
      <translation>Die Tabelle druckt für #12 die Tiefe ab der Bohrung als .117; richtig ist .126.</translation>
    </message>
    <message>
      <source>Countersinks for 100° flat heads</source>
      <translation>Kegelsenkungen für 100°-Senkköpfe</translation>
    </message>
    <message>
      <source>The chart prints the depth from the hole of #12 as .088; it is .092.</source>
      <translation>Die Tabelle druckt für #12 die Tiefe ab der Bohrung als .088; richtig ist .092.</translation>
    </message>
    <message>
      <source>MAP 1753 Table I, normal clearance</source>
      <translation>MAP 1753 Tabelle I, mittleres Spiel</translation>
    </message>
    <message>
      <source>Table I of the 1983 edition. Table II, for close clearance, is not bundled.</source>
      <translation>Tabelle I der Ausgabe von 1983. Tabelle II, für feines Spiel, wird nicht mitgeliefert.</translation>
    </message>
    <message>
      <source>Threads and customary tap drills</source>
      <translation>Gewinde und übliche Kernlochbohrer</translation>
    </message>
    <message>
      <source>Clearance holes</source>
      <translation>Durchgangslöcher</translation>
    </message>
    <message>
      <source>Counterbores for socket caps</source>
      <translation>Flachsenkungen für Zylinderköpfe</translation>
    </message>
    <message>
      <source>Button heads</source>
      <translation>Linsenköpfe</translation>
    </message>
    <message>
      <source>Pan heads</source>
      <translation>Flachköpfe</translation>
    </message>
    <message>
      <source>Cheese heads</source>
      <translation>Zylinderköpfe mit Schlitz</translation>
    </message>
    <message>
      <source>Low socket caps</source>
      <translation>Niedrige Zylinderköpfe</translation>
    </message>
    <message>
      <source>Counterbores for hexagon heads</source>
      <translation>Flachsenkungen für Sechskantköpfe</translation>
    </message>
    <message>
      <source>Pipe threads</source>
      <translation>Rohrgewinde</translation>
    </message>
    <message>
      <source>Threads compared across public secondary sources; taper drills and lengths from tap makers.</source>
      <translation>Gewinde anhand öffentlicher Sekundärquellen verglichen; Kernlöcher und Längen kegeliger Gewinde von Werkzeugherstellern.</translation>
    </message>
    <message>
      <source>Tap drills for wire inserts</source>
      <translation>Kernlochbohrer für Drahteinsätze</translation>
    </message>
    <message>
      <source>Unvetted copies of one maker's chart. Prefer the drill that comes with the insert kit.</source>
      <translation>Ungeprüfte Abschriften der Tabelle eines Herstellers. Nehmen Sie besser den Bohrer, der den Einsätzen beiliegt.</translation>
    </message>
    <message>
      <source>Heat-set inserts</source>
      <translation>Schmelzeinsätze</translation>
    </message>
    <message>
      <source>Makers' figures as an open-source library records them. Print a test piece first.</source>
      <translation>Herstellerwerte, wie eine Open-Source-Bibliothek sie führt. Drucken Sie zuerst ein Probestück.</translation>
    </message>
    <message>
      <source>Self-clinching nuts</source>
      <translation>Einpressmuttern</translation>
    </message>
    <message>
      <source>Self-clinching studs</source>
      <translation>Einpressbolzen</translation>
    </message>
    <message>
      <source>Self-clinching standoffs</source>
      <translation>Einpressbuchsen</translation>
    </message>
    <message>
      <source>Straight-thread O-ring ports</source>
      <translation>O-Ring-Anschlüsse mit zylindrischem Gewinde</translation>
    </message>
    <message>
      <source>Hexagon nuts</source>
      <translation>Sechskantmuttern</translation>
    </message>
    <message>
      <source>Plain washers</source>
      <translation>Unterlegscheiben</translation>
    </message>
    <message>
      <source>#80 to #1, A to Z, fractions, BS 328</source>
      <translation>#80 bis #1, A bis Z, Zollbrüche, BS 328</translation>
    </message>
    <message>
      <source>Public drill charts. The metric list is incomplete above 25 mm.</source>
      <translation>Öffentliche Bohrertabellen. Die metrische Liste ist über 25 mm unvollständig.</translation>
    </message>
    <message>
      <source>Drills for forming taps</source>
      <translation>Bohrer für Gewindeformer</translation>
    </message>
    <message>
      <source>The stock drill nearest to 65 % of thread, compared with makers' charts. Prefer your tap's.</source>
      <translation>Der Lagerbohrer, der 65 % Gewindeanteil am nächsten kommt, mit Herstellertabellen verglichen. Die Ihres Formers geht vor.</translation>
    </message>
    <message>
      <source>Tap drill deductions by percent of thread</source>
      <translation>Kernlochabzüge nach Gewindeanteil</translation>
    </message>
    <message>
      <source>A published tap drill chart, as printed. It drifts from its own rule by under .0007 in.</source>
      <translation>Eine veröffentlichte Kernlochtabelle, wie gedruckt. Sie weicht um weniger als .0007 in von ihrer eigenen Regel ab.</translation>
    </message>
    <message>
      <source>Run-out below a blind thread</source>
      <translation>Gewindeauslauf im Sackloch</translation>
    </message>
    <message>
      <source>FreeCAD's own tables only.</source>
      <translation>Nur die Tabellen von FreeCAD.</translation>
    </message>
    <message>
      <source>Tolerance grades, in µm</source>
      <translation>Grundtoleranzen, in µm</translation>
    </message>
    <message>
      <source>Limit deviations of holes, in µm</source>
      <translation>Grenzabmaße für Bohrungen, in µm</translation>
    </message>
    <message>
      <source>Your file {file}.</source>
      <translation>Ihre Datei {file}.</translation>
    </message>
    <message>
      <source>{size} is a pipe thread. Choose the kind pipe.</source>
      <translation>{size} ist ein Rohrgewinde. Wählen Sie die Art Rohrgewinde (pipe).</translation>
    </message>
    <message>
      <source>Cannot read the size {size}. Write it like M6, M10x1.25, #10, 1/4 or 1/4-20.</source>
      <translation>Die Größe {size} ist nicht lesbar. Schreiben Sie z. B. M6, M10x1.25, #10, 1/4 oder 1/4-20.</translation>
    </message>
    <message>
      <source>{size} has no coarse pitch in the table. Give the pitch, as in {size}x{pitch}.</source>
      <translation>Für {size} steht keine Regelsteigung in der Tabelle. Geben Sie die Steigung an, etwa {size}x{pitch}.</translation>
    </message>
    <message>
      <source>No pitch is listed for {size}. Write the whole thread, like M6, #10-32 or 1/4-20.</source>
      <translation>Für {size} ist keine Steigung aufgeführt. Schreiben Sie das Gewinde vollständig, z. B. M6, #10-32 oder 1/4-20.</translation>
    </message>
    <message>
      <source>{size} is a {series} thread, not {typed}. Correct the pitch or leave the series out.</source>
      <translation>{size} ist ein {series}-Gewinde, nicht {typed}. Berichtigen Sie die Steigung, oder lassen Sie die Reihe weg.</translation>
    </message>
    <message>
      <source>{size} has {listed} threads per inch, not {typed}.</source>
      <translation>{size} hat {listed} Gänge je Zoll, nicht {typed}.</translation>
    </message>
    <message>
      <source>{size} cannot carry a pitch of {pitch} mm. The pitch must be from {low} to {high} mm.</source>
      <translation>Für {size} ist eine Steigung von {pitch} mm nicht möglich. Sie muss {low} bis {high} mm betragen.</translation>
    </message>
    <message>
      <source>Cannot read the pipe thread {size}. Write it like 1/4-18 NPT, G1/4 or Rc1/4.</source>
      <translation>Das Rohrgewinde {size} ist nicht lesbar. Schreiben Sie z. B. 1/4-18 NPT, G1/4 oder Rc1/4.</translation>
    </message>
    <message>
      <source>Cannot read the diameter {size}. Write it like 5, 5 mm, 1/4, 0.25 in or #7.</source>
      <translation>Der Durchmesser {size} ist nicht lesbar. Schreiben Sie z. B. 5, 5 mm, 1/4, 0.25 in oder #7.</translation>
    </message>
    <message>
      <source>{name} is not a known hole class.</source>
      <translation>{name} ist keine bekannte Toleranzklasse für Bohrungen.</translation>
    </message>
    <message>
      <source>The limits of {name} are tabulated up to {largest} only.</source>
      <translation>Die Grenzmaße von {name} sind nur bis {largest} tabelliert.</translation>
    </message>
    <message>
      <source>{name} is too coarse for so small a hole.</source>
      <translation>{name} ist für eine so kleine Bohrung zu grob.</translation>
    </message>
    <message>
      <source>Use {first} to {last}.</source>
      <translation>Verwenden Sie {first} bis {last}.</translation>
    </message>
    <message>
      <source>Give a capital letter and a grade, such as H7. The letters are: {letters}.</source>
      <translation>Geben Sie einen Großbuchstaben und einen Grad an, etwa H7. Die Buchstaben sind: {letters}.</translation>
    </message>
    <message>
      <source>The limits of {name} are tabulated over {over} and up to {up_to} only. Choose another class.</source>
      <translation>Die Abmaße von {name} sind nur über {over} und bis {up_to} aufgeführt. Wählen Sie eine andere Klasse.</translation>
    </message>
    <message>
      <source>A pipe thread takes its tabulated drill. Leave the percentage out.</source>
      <translation>Für ein Rohrgewinde gilt der Bohrer aus der Tabelle. Lassen Sie den Gewindeanteil weg.</translation>
    </message>
    <message>
      <source>A wire insert's thread takes its tabulated drill. Use the kind wire-insert.</source>
      <translation>Für das Gewinde eines Drahteinsatzes gilt der Bohrer aus der Tabelle. Verwenden Sie die Art Drahteinsatz (wire-insert).</translation>
    </message>
    <message>
      <source>The pitch is too coarse: it needs a major diameter of at least {needed}. Choose a finer one.</source>
      <translation>Die Steigung ist zu grob: Sie braucht einen Außendurchmesser von mindestens {needed}. Wählen Sie eine feinere.</translation>
    </message>
    <message>
      <source>The {drill} drill is outside what a forming tap for {thread} takes, {low} to {high}.</source>
      <translation>Der Bohrer {drill} liegt außerhalb dessen, was ein Gewindeformer für {thread} braucht: {low} bis {high}.</translation>
    </message>
    <message>
      <source>The {drill} drill is outside the minor diameter limits of {thread}, {low} to {high}.</source>
      <translation>Der Bohrer {drill} liegt außerhalb der Grenzmaße des Kerndurchmessers von {thread}, {low} bis {high}.</translation>
    </message>
    <message>
      <source>The {drill} drill is under the smallest minor diameter of {thread}, {low}.</source>
      <translation>Der Bohrer {drill} liegt unter dem kleinsten Kerndurchmesser von {thread}, {low}.</translation>
    </message>
    <message>
      <source>A step at the major diameter of {thread} lies over its bore.</source>
      <translation>Über ihrer Bohrung liegt eine Stufe mit dem Außendurchmesser von {thread}.</translation>
    </message>
    <message>
      <source>The bore is the smallest minor diameter of {thread}.</source>
      <translation>Die Bohrung hat den kleinsten Kerndurchmesser von {thread}.</translation>
    </message>
    <message>
      <source>The bore is midway between the minor diameter limits of {thread}.</source>
      <translation>Die Bohrung liegt mitten zwischen den Grenzen des Kerndurchmessers von {thread}.</translation>
    </message>
    <message>
      <source>The bore is the tap drill of {thread}.</source>
      <translation>Die Bohrung ist das Kernloch von {thread}.</translation>
    </message>
    <message>
      <source>It may also be a plain hole.</source>
      <translation>Sie kann auch eine glatte Bohrung sein.</translation>
    </message>
    <message>
      <source>It lies under a seat for a screw, though.</source>
      <translation>Sie liegt allerdings unter einer Senkung für eine Schraube.</translation>
    </message>
    <message>
      <source>Another thread has that size too.</source>
      <translation>Ein anderes Gewinde hat diese Größe ebenfalls.</translation>
    </message>
    <message>
      <source>No forming-tap drills are bundled for pipe threads. Use a cutting tap.</source>
      <translation>Für Rohrgewinde sind keine Bohrer für Gewindeformer enthalten. Nehmen Sie einen Gewindebohrer.</translation>
    </message>
    <message>
      <source>The pipe thread {size} is in no table.</source>
      <translation>Das Rohrgewinde {size} steht in keiner Tabelle.</translation>
    </message>
    <message>
      <source>A pipe thread has no class. Leave it out.</source>
      <translation>Ein Rohrgewinde hat keine Klasse. Lassen Sie sie weg.</translation>
    </message>
    <message>
      <source>The size says class {typed}, but the option says {chosen}. Give the class once.</source>
      <translation>Die Größe nennt die Klasse {typed}, die Option aber {chosen}. Geben Sie die Klasse nur einmal an.</translation>
    </message>
    <message>
      <source>No classes are bundled for {series}. Leave the class out.</source>
      <translation>Für {series} sind keine Klassen enthalten. Lassen Sie die Klasse weg.</translation>
    </message>
    <message>
      <source>The DIN 76-1 run-out below the thread rests on a single source.</source>
      <translation>Der Gewindeauslauf nach DIN 76-1 beruht auf einer einzigen Quelle.</translation>
    </message>
    <message>
      <source>The run-out is derived: DIN 76-1's coarsest row, scaled to this pitch.</source>
      <translation>Der Gewindeauslauf ist abgeleitet: die gröbste Zeile von DIN 76-1, auf diese Steigung umgerechnet.</translation>
    </message>
    <message>
      <source>{name} is not a class of an internal {size} thread. Use one of {classes}.</source>
      <translation>{name} ist keine Klasse eines Innengewindes {size}. Verwenden Sie eine von {classes}.</translation>
    </message>
    <message>
      <source>{path} holds more than {most} tables. Those after {file} are not read.</source>
      <translation>{path} enthält mehr als {most} Tabellen. Die nach {file} werden nicht gelesen.</translation>
    </message>
    <message>
      <source>{size} is already bundled. To use other figures for it, name a chart in a chart column.</source>
      <translation>{size} wird bereits mitgeliefert. Um andere Werte dafür zu verwenden, nennen Sie in der Spalte chart einen Tabellennamen.</translation>
    </message>
    <message>
      <source>{size} is already in one of your tables. Keep one row for it.</source>
      <translation>{size} steht bereits in einer Ihrer Tabellen. Behalten Sie nur eine Zeile dafür.</translation>
    </message>
    <message>
      <source>{file} has no rows below its header.</source>
      <translation>{file} hat unter der Kopfzeile keine Zeilen.</translation>
    </message>
    <message>
      <source>{file} has an unknown column {column}. Name it one of {known}, or begin its name with "note".</source>
      <translation>{file} hat eine unbekannte Spalte {column}. Geben Sie ihr einen der Namen {known}, oder beginnen Sie den Namen mit "note".</translation>
    </message>
    <message>
      <source>The kind must be one of {kinds}, not {kind}.</source>
      <translation>Die Art muss eine von {kinds} sein, nicht {kind}.</translation>
    </message>
    <message>
      <source>The size {size} looks like a date's serial number. Format the column as text and type it again.</source>
      <translation>Die Größe {size} sieht wie die fortlaufende Zahl eines Datums aus. Formatieren Sie die Spalte als Text und geben Sie die Größe erneut ein.</translation>
    </message>
    <message>
      <source>A {kind} row needs a value in the column {column}.</source>
      <translation>Eine Zeile der Art {kind} braucht einen Wert in der Spalte {column}.</translation>
    </message>
    <message>
      <source>The column {column} does not apply to {kind}. Leave it empty.</source>
      <translation>Die Spalte {column} gilt nicht für {kind}. Lassen Sie sie leer.</translation>
    </message>
    <message>
      <source>{smaller} must not be more than {larger}.</source>
      <translation>{smaller} darf nicht größer als {larger} sein.</translation>
    </message>
    <message>
      <source>{column} is {value}, but {size} needs {low} to {high}. Check the figure and its unit.</source>
      <translation>{column} ist {value}, aber {size} braucht {low} bis {high}. Prüfen Sie den Wert und seine Einheit.</translation>
    </message>
    <message>
      <source>The stored description of this hole is damaged.</source>
      <translation>Die gespeicherte Beschreibung dieser Bohrung ist beschädigt.</translation>
    </message>
    <message>
      <source>The figures kept with these holes are from a newer version. Update the add-on.</source>
      <translation>Die mit diesen Bohrungen gespeicherten Werte stammen aus einer neueren Version. Aktualisieren Sie das Addon.</translation>
    </message>
    <message>
      <source>The figures kept with these holes are damaged. Clear Figures to take today's tables.</source>
      <translation>Die mit diesen Bohrungen gespeicherten Werte sind beschädigt. Leeren Sie Figures, um die aktuellen Tabellen zu verwenden.</translation>
    </message>
    <message>
      <source>{value} is not a Hole. Make one with core.hole.</source>
      <translation>{value} ist kein Hole-Objekt. Erstellen Sie eines mit core.hole.</translation>
    </message>
    <message>
      <source>The count must be a whole number from 1, not {value}.</source>
      <translation>Die Anzahl muss eine ganze Zahl ab 1 sein, nicht {value}.</translation>
    </message>
    <message>
      <source>The style must be ASME or ISO, not {value}.</source>
      <translation>Der Stil muss ASME oder ISO sein, nicht {value}.</translation>
    </message>
    <message>
      <source>The precision must be a whole number from 0 to {most}.</source>
      <translation>Die Zahl der Dezimalstellen muss eine ganze Zahl von 0 bis {most} sein.</translation>
    </message>
    <message>
      <source>Standard</source>
      <translation>Norm</translation>
    </message>
    <message>
      <source>{value} (partly derived)</source>
      <translation>{value} (teils abgeleitet)</translation>
    </message>
    <message>
      <source>{value} (overridden)</source>
      <translation>{value} (eigener Wert)</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} bis {high}</translation>
    </message>
    <message>
      <source>Bore limits</source>
      <translation>Grenzmaße der Bohrung</translation>
    </message>
    <message>
      <source>Drill</source>
      <translation>Bohrer</translation>
    </message>
    <message>
      <source>Between the end centres</source>
      <translation>Zwischen den Mitten der Enden</translation>
    </message>
    <message>
      <source>Cut at</source>
      <translation>Modelliert mit</translation>
    </message>
    <message>
      <source>Drilled size, estimated</source>
      <translation>Istmaß, geschätzt</translation>
    </message>
    <message>
      <source>{value} or under</source>
      <translation>{value} oder kleiner</translation>
    </message>
    <message>
      <source>Seat limits</source>
      <translation>Grenzmaße der Senkung</translation>
    </message>
    <message>
      <source>Least depth</source>
      <translation>Mindesttiefe</translation>
    </message>
    <message>
      <source>Depth to the bore</source>
      <translation>Tiefe bis zur Bohrung</translation>
    </message>
    <message>
      <source>Plunge to the sharp point</source>
      <translation>Eintauchtiefe der Spitze</translation>
    </message>
    <message>
      <source>Depth per unit of diameter</source>
      <translation>Tiefe je Ø-Einheit</translation>
    </message>
    <message>
      <source>Head below the face, at most</source>
      <translation>Kopf unter Fläche, max.</translation>
    </message>
    <message>
      <source>Head above the face, at least</source>
      <translation>Kopf über Fläche, min.</translation>
    </message>
    <message>
      <source>Forming</source>
      <translation>Gewindeformer</translation>
    </message>
    <message>
      <source>Minor diameter limits</source>
      <translation>Grenzmaße des Kern-Ø</translation>
    </message>
    <message>
      <source>Tap drill</source>
      <translation>Kernlochbohrer</translation>
    </message>
    <message>
      <source>None near enough: bore to size</source>
      <translation>Keiner passt: auf Maß ausdrehen</translation>
    </message>
    <message>
      <source>Percent if drilled oversize</source>
      <translation>Anteil bei Übermaß</translation>
    </message>
    <message>
      <source>Thinnest sheet</source>
      <translation>Dünnstes Blech</translation>
    </message>
    <message>
      <source>Centre to edge, at least</source>
      <translation>Mitte bis Kante, mindestens</translation>
    </message>
    <message>
      <source>{view} looks squarely into no hole. Choose a view along the holes' axes.</source>
      <translation>{view} blickt in keine Bohrung gerade hinein. Wählen Sie eine Ansicht entlang der Bohrungsachsen.</translation>
    </message>
    <message>
      <source>Hole table</source>
      <translation>Bohrungstabelle</translation>
    </message>
    <message>
      <source>Thread lines</source>
      <translation>Gewindelinien</translation>
    </message>
    <message>
      <source>Callout</source>
      <translation>Bohrungsangabe</translation>
    </message>
    <message>
      <source>The optional columns are {names}.</source>
      <translation>Die optionalen Spalten sind {names}.</translation>
    </message>
    <message>
      <source>Hole table, continued</source>
      <translation>Bohrungstabelle, Fortsetzung</translation>
    </message>
    <message>
      <source>Hole tags</source>
      <translation>Bohrungskennungen</translation>
    </message>
    <message>
      <source>Hole table sheet</source>
      <translation>Blatt der Bohrungstabelle</translation>
    </message>
    <message>
      <source>The table is wider than the sheet. Use a larger sheet or fewer columns.</source>
      <translation>Die Tabelle ist breiter als das Blatt. Verwenden Sie ein größeres Blatt oder weniger Spalten.</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>Lage</translation>
    </message>
    <message>
      <source>Position from the view or the sheet</source>
      <translation>Lage relativ zur Ansicht oder zum Blatt</translation>
    </message>
    <message>
      <source>From there to X and Y, the middle of the box</source>
      <translation>Von dort bis X und Y, der Mitte des Rahmens</translation>
    </message>
    <message>
      <source>The room taken on the sheet</source>
      <translation>Der auf dem Blatt belegte Platz</translation>
    </message>
    <message>
      <source>The preferences it was drawn with</source>
      <translation>Die Einstellungen, mit denen gezeichnet wurde</translation>
    </message>
    <message>
      <source>The view whose holes are described</source>
      <translation>Die Ansicht, deren Bohrungen beschrieben werden</translation>
    </message>
    <message>
      <source>What has to be recomputed first</source>
      <translation>Was zuerst neu berechnet werden muss</translation>
    </message>
    <message>
      <source>Move to a clear place when a change causes an overlap. Dragging switches this off</source>
      <translation>An eine freie Stelle rücken, wenn eine Änderung zu einer Überdeckung führt. Ziehen schaltet dies aus</translation>
    </message>
    <message>
      <source>Marks its holes, to tell them from others that look alike</source>
      <translation>Kennzeichnet ihre Bohrungen, um sie von ähnlich aussehenden zu unterscheiden</translation>
    </message>
    <message>
      <source>The callout as plain text</source>
      <translation>Die Bohrungsangabe als reiner Text</translation>
    </message>
    <message>
      <source>How many holes it stands for</source>
      <translation>Für wie viele Bohrungen sie steht</translation>
    </message>
    <message>
      <source>Its holes are gone, or out of sight</source>
      <translation>Ihre Bohrungen fehlen oder sind nicht sichtbar</translation>
    </message>
    <message>
      <source>Why it says to see the model</source>
      <translation>Warum sie auf das Modell verweist</translation>
    </message>
    <message>
      <source>What is remembered of the holes</source>
      <translation>Was von den Bohrungen gespeichert ist</translation>
    </message>
    <message>
      <source>The label until it is renamed</source>
      <translation>Die Bezeichnung, bis sie umbenannt wird</translation>
    </message>
    <message>
      <source>What its place was chosen for</source>
      <translation>Wofür ihre Lage gewählt wurde</translation>
    </message>
    <message>
      <source>{holes} callout</source>
      <translation>Bohrungsangabe {holes}</translation>
    </message>
    <message>
      <source>Like holes that this view hides have no callout: {count}. Call them out in a view that shows them.</source>
      <translation>Gleiche Bohrungen, die diese Ansicht verdeckt, haben keine Bohrungsangabe: {count}. Geben Sie sie in einer Ansicht an, die sie zeigt.</translation>
    </message>
    <message>
      <source>Wording</source>
      <translation>Wortlaut</translation>
    </message>
    <message>
      <source>Height of the capitals; 0 follows TechDraw's dimensions</source>
      <translation>Höhe der Großbuchstaben; 0 folgt den Maßen von TechDraw</translation>
    </message>
    <message>
      <source>Datums of the position frame, in place of the hole's own</source>
      <translation>Bezüge des Toleranzrahmens anstelle derer der Bohrung</translation>
    </message>
    <message>
      <source>Position tolerance in place of the hole's own; 0 for none</source>
      <translation>Positionstoleranz anstelle derer der Bohrung; 0 für keine</translation>
    </message>
    <message>
      <source>Your own words, shown underneath</source>
      <translation>Ihr eigener Text, der darunter steht</translation>
    </message>
    <message>
      <source>There is no style {style!r}. Use ASME or ISO.</source>
      <translation>Den Stil {style!r} gibt es nicht. Verwenden Sie ASME oder ISO.</translation>
    </message>
    <message>
      <source>There is no unit {units!r}. Use mm or in.</source>
      <translation>Die Einheit {units!r} gibt es nicht. Verwenden Sie mm oder in.</translation>
    </message>
    <message>
      <source>The text height must be from 0.5 to 50 mm, not {height!r}.</source>
      <translation>Die Texthöhe muss 0,5 bis 50 mm betragen, nicht {height!r}.</translation>
    </message>
    <message>
      <source>Why this may not tell the whole truth about the holes</source>
      <translation>Warum dies die Bohrungen vielleicht nicht vollständig beschreibt</translation>
    </message>
    <message>
      <source>{holes} at {places}: in no view, so not called out. Add a view that looks into it, or run Update Drawing.</source>
      <translation>{holes} bei {places}: in keiner Ansicht und daher nicht beschriftet. Fügen Sie eine Ansicht hinzu, die hineinblickt, oder wählen Sie „Zeichnung aktualisieren“.</translation>
    </message>
    <message>
      <source>{holes} at {places}: no callout or table row. Run Hole Callout or Update Drawing.</source>
      <translation>{holes} bei {places}: weder Beschriftung noch Tabellenzeile. Beschriften Sie sie oder wählen Sie „Zeichnung aktualisieren“.</translation>
    </message>
    <message>
      <source>{holes} at {places}: no dimension or table gives the position. Run Locate Holes or Update Drawing.</source>
      <translation>{holes} bei {places}: kein Maß und keine Tabelle gibt die Lage an. Wählen Sie „Bohrungen bemaßen“ oder „Zeichnung aktualisieren“.</translation>
    </message>
    <message>
      <source>{holes} at {places}: described more than once, by {by}. Delete all but one.</source>
      <translation>{holes} bei {places}: mehrfach beschrieben, durch {by}. Löschen Sie alle bis auf eine.</translation>
    </message>
    <message>
      <source>{holes} at {places}: the position frame names no datum. Run Locate Holes, or set them in Callout Options.</source>
      <translation>{holes} bei {places}: der Toleranzrahmen nennt keinen Bezug. Wählen Sie „Bohrungen bemaßen“ oder geben Sie die Bezüge in den Optionen der Beschriftung an.</translation>
    </message>
    <message>
      <source>{holes} at {places}: no symbol shows datum {by} of the position frame. Run Locate Holes, or add one.</source>
      <translation>{holes} bei {places}: kein Symbol zeigt den Bezug {by} des Toleranzrahmens. Wählen Sie „Bohrungen bemaßen“ oder fügen Sie eines hinzu.</translation>
    </message>
    <message>
      <source>{name} runs off the sheet. Drag it back, run Update Drawing, or make a new Hole Drawing.</source>
      <translation>{name} ragt über das Blatt hinaus. Ziehen Sie es zurück, wählen Sie „Zeichnung aktualisieren“ oder erstellen Sie eine neue Bohrzeichnung.</translation>
    </message>
    <message>
      <source>{callout} points at no hole that its view shows. Delete it, or run Update Drawing.</source>
      <translation>{callout} zeigt auf keine Bohrung seiner Ansicht. Löschen Sie es oder wählen Sie „Zeichnung aktualisieren“.</translation>
    </message>
    <message>
      <source>{holes} at {places}: it is open at one end, so it has no callout. Dimension it by hand.</source>
      <translation>{holes} bei {places}: es ist an einem Ende offen und hat daher keine Bohrungsangabe. Bemaßen Sie es von Hand.</translation>
    </message>
    <message>
      <source>The view does not show those holes. Choose a view that looks into them.</source>
      <translation>Die Ansicht zeigt diese Bohrungen nicht. Wählen Sie eine Ansicht, die in sie hineinblickt.</translation>
    </message>
    <message>
      <source>Give the holes as a list of results of find_holes, or of points inside them.</source>
      <translation>Geben Sie die Bohrungen als Liste von Ergebnissen aus find_holes oder von Punkten in ihnen an.</translation>
    </message>
    <message>
      <source>{point!r} is not a point. Give X, Y and Z in mm.</source>
      <translation>{point!r} ist kein Punkt. Geben Sie X, Y und Z in mm an.</translation>
    </message>
    <message>
      <source>There is no hole at ({0:g}, {1:g}, {2:g}) in the part that the view shows.</source>
      <translation>Bei ({0:g}, {1:g}, {2:g}) hat das Teil in der Ansicht keine Bohrung.</translation>
    </message>
    <message>
      <source>This page has described every hole of its parts</source>
      <translation>Diese Seite hat schon einmal alle Bohrungen ihrer Teile beschrieben</translation>
    </message>
    <message>
      <source>{page} is incomplete. Check Drawing lists what it lacks, and Update Drawing adds it.</source>
      <translation>{page} ist unvollständig. „Zeichnung prüfen“ nennt, was fehlt, und „Zeichnung aktualisieren“ ergänzt es.</translation>
    </message>
    <message>
      <source>{count} of {total} holes are in no view. Add views that look into them, or run Update Drawing.</source>
      <translation>{count} von {total} Bohrungen sind in keiner Ansicht. Fügen Sie Ansichten hinzu, die hineinblicken, oder wählen Sie „Zeichnung aktualisieren“.</translation>
    </message>
    <message>
      <source>Give the path of a TechDraw template, or one of {sizes}.</source>
      <translation>Geben Sie den Pfad einer TechDraw-Vorlage an oder eines von {sizes}.</translation>
    </message>
    <message>
      <source>{template!r} is no template.</source>
      <translation>{template!r} ist keine Vorlage.</translation>
    </message>
    <message>
      <source>{template} cannot be read as an SVG sheet with its size in mm.</source>
      <translation>{template} lässt sich nicht als SVG-Blatt mit einer Größe in mm lesen.</translation>
    </message>
    <message>
      <source>{template} is only {width:g} by {height:g} mm.</source>
      <translation>{template} misst nur {width:g} mal {height:g} mm.</translation>
    </message>
    <message>
      <source>Top view</source>
      <translation>Draufsicht</translation>
    </message>
    <message>
      <source>Front view</source>
      <translation>Vorderansicht</translation>
    </message>
    <message>
      <source>Right view</source>
      <translation>Ansicht von rechts</translation>
    </message>
    <message>
      <source>Left view</source>
      <translation>Ansicht von links</translation>
    </message>
    <message>
      <source>Bottom view</source>
      <translation>Untersicht</translation>
    </message>
    <message>
      <source>Rear view</source>
      <translation>Rückansicht</translation>
    </message>
    <message>
      <source>Picture</source>
      <translation>Raumbild</translation>
    </message>
    <message>
      <source>The callouts of one view do not fit on this sheet. Choose a larger template.</source>
      <translation>Die Beschriftungen einer Ansicht passen nicht auf dieses Blatt. Wählen Sie eine größere Vorlage.</translation>
    </message>
    <message>
      <source>Drawing the holes</source>
      <translation>Bohrungen werden gezeichnet</translation>
    </message>
    <message>
      <source>{part} has no solid. Select a body or an imported solid, and recompute it if it is new.</source>
      <translation>{part} hat keinen Volumenkörper. Wählen Sie einen Körper oder ein importiertes Teil, und berechnen Sie es neu, wenn es neu ist.</translation>
    </message>
    <message>
      <source>{part} is an assembly of {count} solids, and a hole drawing is of one part. Select one of them. If they are one object, Part &gt; Compound &gt; Explode compound parts them.</source>
      <translation>{part} ist eine Baugruppe aus {count} Volumenkörpern, eine Bohrzeichnung zeigt aber ein Teil. Wählen Sie einen davon. Sind sie ein Objekt, trennt sie Formteil &gt; Verbund &gt; Verbund sprengen.</translation>
    </message>
    <message>
      <source>{part} has no holes or slots to draw.</source>
      <translation>{part} hat keine Bohrungen oder Langlöcher zum Zeichnen.</translation>
    </message>
    <message>
      <source>The template prints the symbol of the other projection. Choose another template, or that projection.</source>
      <translation>Die Vorlage zeigt das Symbol der anderen Projektion. Wählen Sie eine andere Vorlage oder jene Projektion.</translation>
    </message>
    <message>
      <source>{field} cannot be {value!r}. Use one of {choices}.</source>
      <translation>{field} kann nicht {value!r} sein. Verwenden Sie eines von {choices}.</translation>
    </message>
    <message>
      <source>{view} shows no part. Give it a view of one first.</source>
      <translation>{view} zeigt kein Teil. Fügen Sie zuerst eine Ansicht eines Teils hinzu.</translation>
    </message>
    <message>
      <source>{view} shows several parts. Use Hole Callout and Locate Holes on it, or draw each part alone.</source>
      <translation>{view} zeigt mehrere Teile. Beschriften und bemaßen Sie die Bohrungen dort einzeln oder zeichnen Sie jedes Teil für sich.</translation>
    </message>
    <message>
      <source>A new view would not fit on this size of sheet. Make a new Hole Drawing.</source>
      <translation>Eine neue Ansicht würde nicht auf dieses Blattformat passen. Erstellen Sie eine neue Bohrzeichnung.</translation>
    </message>
    <message>
      <source>Dimension</source>
      <translation>Bemaßung</translation>
    </message>
    <message>
      <source>Keep clear of other figures. Dragging switches this off</source>
      <translation>Anderen Maßzahlen ausweichen. Ziehen schaltet dies aus</translation>
    </message>
    <message>
      <source>Where it was dragged to</source>
      <translation>Wohin es gezogen wurde</translation>
    </message>
    <message>
      <source>What it draws</source>
      <translation>Was es zeichnet</translation>
    </message>
    <message>
      <source>The axis of the part that it goes by</source>
      <translation>Die Achse des Teils, nach der es sich richtet</translation>
    </message>
    <message>
      <source>The side of the view that it stands on</source>
      <translation>Die Seite der Ansicht, auf der es steht</translation>
    </message>
    <message>
      <source>Give the part's overall size along this axis too</source>
      <translation>Auch das Gesamtmaß des Teils entlang dieser Achse angeben</translation>
    </message>
    <message>
      <source>The name of a datum</source>
      <translation>Der Name eines Bezugs</translation>
    </message>
    <message>
      <source>The view's name, or the letter that leads to it</source>
      <translation>Der Name der Ansicht oder der Buchstabe, der zu ihr führt</translation>
    </message>
    <message>
      <source>Give the view's scale if it is not the page's</source>
      <translation>Den Maßstab der Ansicht angeben, wenn er nicht der der Seite ist</translation>
    </message>
    <message>
      <source>The view that it leads to</source>
      <translation>Die Ansicht, zu der es führt</translation>
    </message>
    <message>
      <source>Hole spreadsheet</source>
      <translation>Bohrungs-Kalkulationstabelle</translation>
    </message>
    <message>
      <source>Choose a hole table.</source>
      <translation>Wählen Sie eine Bohrungstabelle.</translation>
    </message>
    <message>
      <source>That is not a file name</source>
      <translation>Das ist kein Dateiname</translation>
    </message>
    <message>
      <source>{path} cannot be written. {cause}.</source>
      <translation>{path} kann nicht geschrieben werden. {cause}.</translation>
    </message>
    <message>
      <source>{axis} dimensions of {view}</source>
      <translation>{axis}-Maße von {view}</translation>
    </message>
    <message>
      <source>Bolt circle</source>
      <translation>Lochkreis</translation>
    </message>
    <message>
      <source>Hole angles</source>
      <translation>Bohrungswinkel</translation>
    </message>
    <message>
      <source>Datum {text}</source>
      <translation>Bezug {text}</translation>
    </message>
    <message>
      <source>Caption</source>
      <translation>Bildunterschrift</translation>
    </message>
    <message>
      <source>Reference {text}</source>
      <translation>Verweis {text}</translation>
    </message>
    <message>
      <source>Hatching</source>
      <translation>Schraffur</translation>
    </message>
    <message>
      <source>{view} shows a part that has no round holes.</source>
      <translation>{view} zeigt ein Teil ohne runde Bohrungen.</translation>
    </message>
    <message>
      <source>{view} is not square to the part, so nothing can be measured in it. Choose another view.</source>
      <translation>{view} steht nicht rechtwinklig zum Teil, darin lässt sich also nichts messen. Wählen Sie eine andere Ansicht.</translation>
    </message>
    <message>
      <source>The point of the part that is measured from</source>
      <translation>Der Punkt des Teils, von dem aus gemessen wird</translation>
    </message>
    <message>
      <source>Measure from faces or an axis that a machinist can touch off, rather than from a chosen point</source>
      <translation>Von Flächen oder einer Achse messen, die sich antasten lassen, statt von einem gewählten Punkt</translation>
    </message>
    <message>
      <source>Where the part was last seen</source>
      <translation>Wo das Teil zuletzt lag</translation>
    </message>
    <message>
      <source>What the origin lies on</source>
      <translation>Worauf der Ursprung liegt</translation>
    </message>
    <message>
      <source>Lines</source>
      <translation>Linien</translation>
    </message>
    <message>
      <source>Mark the centre of each hole</source>
      <translation>Die Mitte jeder Bohrung markieren</translation>
    </message>
    <message>
      <source>The hole table that this belongs to</source>
      <translation>Die zugehörige Bohrungstabelle</translation>
    </message>
    <message>
      <source>The detail whose holes are tagged, in place of the table's view</source>
      <translation>Die Einzelheit, deren Bohrungen anstelle der Ansicht der Tabelle gekennzeichnet werden</translation>
    </message>
    <message>
      <source>{part} holes</source>
      <translation>Bohrungen von {part}</translation>
    </message>
    <message>
      <source>{drawing}, sheet {number}</source>
      <translation>{drawing}, Blatt {number}</translation>
    </message>
    <message>
      <source>Sheet notes</source>
      <translation>Blatthinweise</translation>
    </message>
    <message>
      <source>{name}: pictures, weld symbols and the like are not exported.</source>
      <translation>{name}: Bilder, Schweißsymbole und Ähnliches werden nicht exportiert.</translation>
    </message>
    <message>
      <source>{name}: characters that DXF lacks are written as question marks.</source>
      <translation>{name}: Zeichen, die DXF nicht kennt, werden als Fragezeichen geschrieben.</translation>
    </message>
    <message>
      <source>{name}: TechDraw has not drawn this view, so some or all of its lines are missing.</source>
      <translation>{name}: TechDraw hat diese Ansicht nicht gezeichnet, daher fehlen einige oder alle Linien.</translation>
    </message>
    <message>
      <source>{name}: only its edges are exported, without break lines, hatching or sections.</source>
      <translation>{name}: Nur die Kanten werden exportiert, ohne Bruchlinien, Schraffur oder Schnitte.</translation>
    </message>
    <message>
      <source>{name}: the line of a complex section is not exported.</source>
      <translation>{name}: Die Linie eines komplexen Schnitts wird nicht exportiert.</translation>
    </message>
    <message>
      <source>{name}: hatching that was put on a face is not exported.</source>
      <translation>{name}: Eine auf eine Fläche gelegte Schraffur wird nicht exportiert.</translation>
    </message>
    <message>
      <source>TechDraw has not drawn the views that the dimensions measure. Open the page, then export it.</source>
      <translation>TechDraw hat die bemaßten Ansichten noch nicht gezeichnet. Öffnen Sie das Blatt und exportieren Sie es dann.</translation>
    </message>
    <message>
      <source>{name}: TechDraw has not measured this dimension. Recompute or repair it.</source>
      <translation>{name}: TechDraw hat dieses Maß nicht gemessen. Berechnen Sie es neu oder reparieren Sie es.</translation>
    </message>
    <message>
      <source>{name}: its leader is not exported.</source>
      <translation>{name}: Die Hinweislinie wird nicht exportiert.</translation>
    </message>
    <message>
      <source>{name}: its pictures are not exported.</source>
      <translation>{name}: Die Bilder werden nicht exportiert.</translation>
    </message>
    <message>
      <source>{name}: its pictures, and parts that cannot be read, are not exported.</source>
      <translation>{name}: Bilder und nicht lesbare Teile werden nicht exportiert.</translation>
    </message>
    <message>
      <source>{name}: the document holds no copy of this template.</source>
      <translation>{name}: Das Dokument enthält keine Kopie dieser Vorlage.</translation>
    </message>
    <message>
      <source>Style</source>
      <translation>Stil</translation>
    </message>
    <message>
      <source>The wording and number format of callouts</source>
      <translation>Wortlaut und Zahlenformat der Bohrungsangaben</translation>
    </message>
    <message>
      <source>ASME</source>
      <translation>ASME</translation>
    </message>
    <message>
      <source>ISO</source>
      <translation>ISO</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>Einheiten</translation>
    </message>
    <message>
      <source>The unit of the sizes in callouts and hole tables</source>
      <translation>Die Einheit der Maße in Bohrungsangaben und Bohrungstabellen</translation>
    </message>
    <message>
      <source>The hole's own</source>
      <translation>Wie die Bohrung</translation>
    </message>
    <message>
      <source>Millimetres</source>
      <translation>Millimeter</translation>
    </message>
    <message>
      <source>Inches</source>
      <translation>Zoll</translation>
    </message>
    <message>
      <source>Dual units</source>
      <translation>Beide Einheiten</translation>
    </message>
    <message>
      <source>Give each size in the other unit too, in brackets</source>
      <translation>Jedes Maß in Klammern auch in der anderen Einheit angeben</translation>
    </message>
    <message>
      <source>Decimal places</source>
      <translation>Dezimalstellen</translation>
    </message>
    <message>
      <source>Decimal places of the sizes in callouts and hole tables</source>
      <translation>Dezimalstellen der Maße in Bohrungsangaben und Bohrungstabellen</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatisch</translation>
    </message>
    <message>
      <source>Show the tap drill</source>
      <translation>Kernloch angeben</translation>
    </message>
    <message>
      <source>Give the bore of a tapped hole</source>
      <translation>Das Kernloch einer Gewindebohrung angeben</translation>
    </message>
    <message>
      <source>Show tolerances</source>
      <translation>Toleranzen angeben</translation>
    </message>
    <message>
      <source>Give limits and the position frame where a hole has them</source>
      <translation>Grenzmaße und Toleranzrahmen angeben, wo eine Bohrung sie hat</translation>
    </message>
    <message>
      <source>Show the limits of fits</source>
      <translation>Grenzmaße der Passungen</translation>
    </message>
    <message>
      <source>Give the limits behind a fit class such as H7</source>
      <translation>Die Grenzmaße hinter einer Toleranzklasse wie H7 angeben</translation>
    </message>
    <message>
      <source>Shop wording</source>
      <translation>Werkstattgerechter Wortlaut</translation>
    </message>
    <message>
      <source>Tap drills for reference only, thread depths as minimums, limits under a frame, edge breaks last</source>
      <translation>Kernlöcher nur als Hilfsmaß, Gewindetiefen als Mindestmaß, Abmaße unter einem Toleranzrahmen, Kantenbrüche zuletzt</translation>
    </message>
    <message>
      <source>Centre marks with thread lines</source>
      <translation>Mittenmarken mit den Gewindelinien</translation>
    </message>
    <message>
      <source>Thread Lines also marks the centre of each hole</source>
      <translation>Der Befehl Gewindelinien markiert auch die Mitte jeder Bohrung</translation>
    </message>
    <message>
      <source>Keep thread lines clear of the bore</source>
      <translation>Gewindelinien auf Abstand zur Bohrung halten</translation>
    </message>
    <message>
      <source>Hold thread lines at least 0.7 mm from the bore on paper, rather than true to size</source>
      <translation>Gewindelinien auf dem Papier mindestens 0,7 mm von der Bohrung entfernt zeichnen statt maßstäblich</translation>
    </message>
    <message>
      <source>Hole Drawing</source>
      <translation>Bohrzeichnung</translation>
    </message>
    <message>
      <source>The lines under the unit</source>
      <translation>Die Zeilen unter der Einheit</translation>
    </message>
    <message>
      <source>Show the symbol of the method of projection</source>
      <translation>Das Symbol der Projektionsmethode zeigen</translation>
    </message>
    <message>
      <source>The unit of the sheet</source>
      <translation>Die Einheit des Blatts</translation>
    </message>
    <message>
      <source>How new views locate their holes</source>
      <translation>Wie neue Ansichten ihre Bohrungen bemaßen</translation>
    </message>
    <message>
      <source>It has not been dragged</source>
      <translation>Es wurde nicht gezogen</translation>
    </message>
    <message>
      <source>The views have their line widths</source>
      <translation>Die Ansichten haben ihre Linienbreiten</translation>
    </message>
    <message>
      <source>The same on all sheets of one drawing</source>
      <translation>Auf allen Blättern einer Zeichnung gleich</translation>
    </message>
    <message>
      <source>Where the views were put</source>
      <translation>Wohin die Ansichten gesetzt wurden</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tabelle</translation>
    </message>
    <message>
      <source>A longer table is split into blocks; 0 for no limit</source>
      <translation>Eine längere Tabelle wird in Blöcke geteilt; 0 für unbegrenzt</translation>
    </message>
    <message>
      <source>Rows beyond this many go on to the next sheet, if any</source>
      <translation>Weitere Zeilen kommen auf das nächste Blatt, falls es eines gibt</translation>
    </message>
    <message>
      <source>How it shares the holes with other tables</source>
      <translation>Wie sie sich die Bohrungen mit anderen Tabellen teilt</translation>
    </message>
    <message>
      <source>Show how many there are of each kind of hole</source>
      <translation>Die Anzahl je Bohrungsart anzeigen</translation>
    </message>
    <message>
      <source>Show the drill for each tapped hole</source>
      <translation>Den Kernlochbohrer jeder Gewindebohrung anzeigen</translation>
    </message>
    <message>
      <source>Show how deep the point of each countersink goes</source>
      <translation>Anzeigen, wie tief die Spitze jeder Kegelsenkung reicht</translation>
    </message>
    <message>
      <source>How many holes are listed</source>
      <translation>Wie viele Bohrungen aufgeführt sind</translation>
    </message>
    <message>
      <source>TechDraw does not draw the link {source} at the size or in the places that it has in the model. Callouts and tables give the model's figures. For a true picture, put the link in a Part and make a view of that.</source>
      <translation>TechDraw zeichnet die Verknüpfung {source} nicht in der Größe oder an den Stellen, die sie im Modell hat. Bohrungsangaben und Tabellen nennen die Maße des Modells. Legen Sie die Verknüpfung für ein richtiges Bild in eine Baugruppe und erstellen Sie davon eine Ansicht.</translation>
    </message>
    <message>
      <source>Choose a TechDraw page.</source>
      <translation>Wählen Sie ein TechDraw-Blatt.</translation>
    </message>
    <message>
      <source>Choose a TechDraw view of a part, a projection group or a page.</source>
      <translation>Wählen Sie eine TechDraw-Ansicht eines Teils, eine Ansichtengruppe oder ein Blatt.</translation>
    </message>
    <message>
      <source>{view} is on no page. Add it to one first.</source>
      <translation>{view} liegt auf keinem Blatt. Fügen Sie die Ansicht zuerst einem Blatt hinzu.</translation>
    </message>
    <message>
      <source>Holes cannot be located in a broken, perspective or complex section view. Choose another view.</source>
      <translation>In einer unterbrochenen oder perspektivischen Ansicht oder einem komplexen Schnitt lassen sich Bohrungen nicht orten. Wählen Sie eine andere Ansicht.</translation>
    </message>
    <message>
      <source>That is not an object of an open document. Give a body, a part or another solid.</source>
      <translation>Das ist kein Objekt eines geöffneten Dokuments. Geben Sie einen Körper, ein Teil oder einen anderen Festkörper an.</translation>
    </message>
    <message>
      <source>Which HoleStandards object this is</source>
      <translation>Welches HoleStandards-Objekt dies ist</translation>
    </message>
    <message>
      <source>Version of the saved data</source>
      <translation>Version der gespeicherten Daten</translation>
    </message>
    <message>
      <source>{label} was saved by a newer HoleStandards (format {found}; this one reads up to {known}). It is left as it is. Update the add-on to edit it.</source>
      <translation>{label} wurde mit einem neueren HoleStandards gespeichert (Format {found}; dieses liest bis {known}) und bleibt unverändert. Aktualisieren Sie zum Bearbeiten das Addon.</translation>
    </message>
    <message>
      <source>Folder of your tables</source>
      <translation>Ordner Ihrer Tabellen</translation>
    </message>
    <message>
      <source>CSV files here add sizes and charts. When empty, HoleStandards/tables in FreeCAD's user folder is used.</source>
      <translation>CSV-Dateien in diesem Ordner ergänzen Größen und Tabellen. Bleibt das Feld leer, gilt HoleStandards/tables im Benutzerordner von FreeCAD.</translation>
    </message>
    <message>
      <source>{label} is not made in the size of its hole, {size}. Choose another type of fastener.</source>
      <translation>{label} gibt es nicht in der Größe seiner Bohrung, {size}. Wählen Sie ein anderes Verbindungselement.</translation>
    </message>
    <message>
      <source>What HoleStandards took from the hole. A value that you change is left alone from then on.</source>
      <translation>Was HoleStandards von der Bohrung übernommen hat. Ein Wert, den Sie ändern, bleibt danach unberührt.</translation>
    </message>
    <message>
      <source>Gauge</source>
      <translation>Lehre</translation>
    </message>
    <message>
      <source>The countersunk holes that it checks</source>
      <translation>Die Senkbohrungen, die sie prüft</translation>
    </message>
    <message>
      <source>Length of the pilot; zero for one screw diameter</source>
      <translation>Länge des Führungszapfens; null für einen Schraubendurchmesser</translation>
    </message>
    <message>
      <source>Sharp diameter of the largest head</source>
      <translation>Scharfkantiger Durchmesser des größten Kopfes</translation>
    </message>
    <message>
      <source>Included angle of the head</source>
      <translation>Öffnungswinkel des Kopfes</translation>
    </message>
    <message>
      <source>Diameter of the pilot</source>
      <translation>Durchmesser des Führungszapfens</translation>
    </message>
    <message>
      <source>Master gauge</source>
      <translation>Senklehre</translation>
    </message>
    <message>
      <source>A master gauge is made for a hole feature. Pick one with flat-head holes.</source>
      <translation>Eine Senklehre wird für ein Bohrungselement erstellt. Wählen Sie eines mit Senkkopfbohrungen.</translation>
    </message>
    <message>
      <source>{label} has no countersink for a gauge to check. Pick a feature with flat-head holes.</source>
      <translation>{label} hat keine Kegelsenkung, die eine Lehre prüfen könnte. Wählen Sie ein Bohrungselement mit Senkkopfbohrungen.</translation>
    </message>
    <message>
      <source>{label} has seats or blind holes cut right through the sheet ({count}). The callouts are right, but a blank cut to this outline would be scrap. Unfold from the other side, or cut to the callouts.</source>
      <translation>In {label} gehen Senkungen oder Sacklöcher ganz durch das Blech ({count}). Die Bohrungsangaben stimmen, aber ein Zuschnitt nach dieser Kontur wäre Ausschuss. Wickeln Sie von der anderen Seite ab oder schneiden Sie nach den Bohrungsangaben.</translation>
    </message>
    <message>
      <source>{label} lacks holes of the folded part ({count}), so they are not called out. Recompute it if it is out of date, or call them out on a view of the folded part.</source>
      <translation>In {label} fehlen Bohrungen des gekanteten Teils ({count}), daher sind sie nicht angegeben. Berechnen Sie die Abwicklung neu, falls sie veraltet ist, oder geben Sie sie in einer Ansicht des gekanteten Teils an.</translation>
    </message>
    <message>
      <source>Threads cannot be followed through {label}, so holes that may be tapped are called out as plain. Use Mark Thread on those that are tapped.</source>
      <translation>Gewinde lassen sich nicht durch {label} verfolgen; mögliche Gewindebohrungen werden daher als glatt angegeben. Verwenden Sie „Gewinde markieren“ für die Gewindebohrungen.</translation>
    </message>
    <message>
      <source>{label} changes the size of tapped holes, so they are called out as plain. Use Mark Thread on those that are to be tapped.</source>
      <translation>{label} ändert die Größe von Gewindebohrungen; sie werden daher als glatt angegeben. Verwenden Sie „Gewinde markieren“ für jene, die ein Gewinde erhalten sollen.</translation>
    </message>
    <message>
      <source>{label} has failed or is out of date, so holes that may be tapped are called out as plain. Repair and recompute it, or use Mark Thread on those that are tapped.</source>
      <translation>{label} ist fehlgeschlagen oder veraltet; mögliche Gewindebohrungen werden daher als glatt angegeben. Reparieren und berechnen Sie es neu, oder verwenden Sie „Gewinde markieren“ für die Gewindebohrungen.</translation>
    </message>
    <message>
      <source>{label} keeps its old shape while all that it repeats is suppressed, so tapped holes are called out as plain. Suppress it too, or use Mark Thread on them.</source>
      <translation>{label} behält seine alte Form, solange alles Wiederholte unterdrückt ist; Gewindebohrungen werden daher als glatt angegeben. Unterdrücken Sie es ebenfalls oder verwenden Sie „Gewinde markieren“.</translation>
    </message>
    <message>
      <source>The thread is {thread:g} mm deep, but the hole only {hole:g} mm. Give at most that.</source>
      <translation>Das Gewinde ist {thread:g} mm tief, die Bohrung aber nur {hole:g} mm. Geben Sie höchstens so viel an.</translation>
    </message>
    <message>
      <source>The thread is {thread:g} mm deep, but its bore only starts at {seat:g} mm. Give more than that.</source>
      <translation>Das Gewinde ist {thread:g} mm tief, seine Bohrung beginnt aber erst bei {seat:g} mm. Geben Sie mehr an.</translation>
    </message>
    <message>
      <source>Or mark the hole at its other end.</source>
      <translation>Oder markieren Sie die Bohrung an ihrem anderen Ende.</translation>
    </message>
    <message>
      <source>{thread} cannot be tapped in a ⌀{bore:g} mm bore, which is the thread's outside diameter: the callout would order that drill. Change the bore to {least:.2f} to {most:.2f} mm, or choose another thread.</source>
      <translation>{thread} lässt sich nicht in eine Bohrung mit ⌀{bore:g} mm schneiden, denn das ist der Außendurchmesser des Gewindes: Die Bohrungsangabe würde diesen Bohrer verlangen. Ändern Sie die Bohrung auf {least:.2f} bis {most:.2f} mm oder wählen Sie ein anderes Gewinde.</translation>
    </message>
    <message>
      <source>{thread} cannot be tapped in a ⌀{bore:g} mm bore: it needs one of {least:.2f} to {most:.2f} mm. Choose another thread, or change the bore.</source>
      <translation>{thread} lässt sich nicht in eine Bohrung von ⌀{bore:g} mm schneiden: Nötig sind {least:.2f} bis {most:.2f} mm. Wählen Sie ein anderes Gewinde, oder ändern Sie die Bohrung.</translation>
    </message>
    <message>
      <source>{thread} would not reach the bore of the hole at {point}. Give another depth, or mark the hole at its other end.</source>
      <translation>{thread} würde das Kernloch der Bohrung bei {point} nicht erreichen. Geben Sie eine andere Tiefe an oder markieren Sie die Bohrung an ihrem anderen Ende.</translation>
    </message>
    <message>
      <source>The face that these holes start from is gone. Edit the holes and pick another face.</source>
      <translation>Die Startfläche dieser Bohrungen fehlt. Bearbeiten Sie die Bohrungen und wählen Sie eine andere Fläche.</translation>
    </message>
    <message>
      <source>A vertex, edge or bore that places these holes is gone. Edit them and pick another.</source>
      <translation>Ein Eckpunkt, eine Kante oder eine Bohrung, die diese Bohrungen platziert, fehlt. Bearbeiten Sie sie und wählen Sie neu.</translation>
    </message>
    <message>
      <source>An edge that these holes are measured from is gone. Edit them and pick another edge.</source>
      <translation>Eine Kante, von der aus diese Bohrungen gemessen werden, fehlt. Bearbeiten Sie sie und wählen Sie eine andere Kante.</translation>
    </message>
    <message>
      <source>The face that these holes end at is gone. Edit the holes and pick another face.</source>
      <translation>Die Endfläche dieser Bohrungen fehlt. Bearbeiten Sie die Bohrungen und wählen Sie eine andere Fläche.</translation>
    </message>
    <message>
      <source>A direction of zero length points nowhere. Leave it out to follow the normal.</source>
      <translation>Eine Richtung der Länge null zeigt nirgendwohin. Lassen Sie sie weg, um der Normalen zu folgen.</translation>
    </message>
    <message>
      <source>An up direction of zero length points nowhere. Leave it out to print along Z.</source>
      <translation>Eine Richtung der Länge null zeigt nirgendwohin. Lassen Sie sie weg, um entlang Z zu drucken.</translation>
    </message>
    <message>
      <source>{value!r} will not do for {field}. Give a number no larger than {limit:.0f}.</source>
      <translation>{value!r} ist für {field} ungeeignet. Geben Sie eine Zahl bis höchstens {limit:.0f} an.</translation>
    </message>
    <message>
      <source>{value!r} will not do for {field}. Give a whole number.</source>
      <translation>{value!r} ist für {field} ungeeignet. Geben Sie eine ganze Zahl an.</translation>
    </message>
    <message>
      <source>{value!r} will not do for {field}. Give a Vector or three numbers (x, y, z).</source>
      <translation>{value!r} ist für {field} ungeeignet. Geben Sie einen Vector oder drei Zahlen (x, y, z) an.</translation>
    </message>
    <message>
      <source>The part has no {name!r}. Name one of {ranges}.</source>
      <translation>Das Teil hat kein Element {name!r}. Nennen Sie eines von {ranges}.</translation>
    </message>
    <message>
      <source>There is no end {end!r}. Use one of: {ends}.</source>
      <translation>Das Ende {end!r} gibt es nicht. Verwenden Sie eines von: {ends}.</translation>
    </message>
    <message>
      <source>A hole that ends at a face cannot also end {end!r}. Give one.</source>
      <translation>Eine Bohrung, die an einer Fläche endet, kann nicht zugleich das Ende {end!r} haben. Geben Sie nur eines an.</translation>
    </message>
    <message>
      <source>Pick the sketch that places the holes.</source>
      <translation>Wählen Sie die Skizze, die die Bohrungen platziert.</translation>
    </message>
    <message>
      <source>This part has been moved. Give points with expressions as api.Coordinates, in its own axes.</source>
      <translation>Dieses Teil wurde verschoben. Geben Sie Punkte mit Ausdrücken als api.Coordinates in seinen eigenen Achsen an.</translation>
    </message>
    <message>
      <source>Give each hole an X, a Y and a Z.</source>
      <translation>Geben Sie für jede Bohrung X, Y und Z an.</translation>
    </message>
    <message>
      <source>Give each hole a distance from the first edge and one from the second.</source>
      <translation>Geben Sie für jede Bohrung einen Abstand von der ersten und einen von der zweiten Kante an.</translation>
    </message>
    <message>
      <source>Give each hole an angle and a height.</source>
      <translation>Geben Sie für jede Bohrung einen Winkel und eine Höhe an.</translation>
    </message>
    <message>
      <source>{at!r} cannot place holes. Give a sketch, a list of points or element names, or a pattern.</source>
      <translation>{at!r} kann keine Bohrungen platzieren. Geben Sie eine Skizze, eine Liste von Punkten oder Elementnamen oder ein Muster an.</translation>
    </message>
    <message>
      <source>The holes would cut the body into {count} pieces. Move or resize them, or switch on the body's Allow Compound.</source>
      <translation>Die Bohrungen würden den Körper in {count} Stücke teilen. Ändern Sie Lage oder Größe, oder schalten Sie „Allow Compound“ des Körpers ein.</translation>
    </message>
    <message>
      <source>The holes would cut the body into {count} pieces, and a body is one solid. Move or resize them.</source>
      <translation>Die Bohrungen würden den Körper in {count} Stücke teilen, ein Körper ist aber ein einziger Festkörper. Ändern Sie Lage oder Größe.</translation>
    </message>
    <message>
      <source>This expression has no value. Name a property, as in =Pad.Length / 2.</source>
      <translation>Dieser Ausdruck hat keinen Wert. Nennen Sie eine Eigenschaft, z. B. =Pad.Length / 2.</translation>
    </message>
    <message>
      <source>Only a dowel, a plain or a stepped hole takes a length. This needs a text, such as M6.</source>
      <translation>Nur ein Passstift, eine einfache oder eine gestufte Bohrung nimmt eine Länge. Hier ist ein Text nötig, etwa M6.</translation>
    </message>
    <message>
      <source>This expression gives no length.</source>
      <translation>Dieser Ausdruck ergibt keine Länge.</translation>
    </message>
    <message>
      <source>A figure of one hole's position. It counts while it has an expression</source>
      <translation>Ein Wert der Position einer Bohrung. Er gilt, solange er einen Ausdruck hat</translation>
    </message>
    <message>
      <source>={expression} does not say whose {name} it means. Write {owner}.{name}.</source>
      <translation>={expression} sagt nicht, wessen {name} gemeint ist. Schreiben Sie {owner}.{name}.</translation>
    </message>
    <message>
      <source>={expression} has no value. Name a property or a cell's alias, as in =Pad.Length / 2.</source>
      <translation>={expression} hat keinen Wert. Nennen Sie eine Eigenschaft oder den Alias einer Zelle, etwa =Pad.Length / 2.</translation>
    </message>
    <message>
      <source>={expression} is no angle.</source>
      <translation>={expression} ist kein Winkel.</translation>
    </message>
    <message>
      <source>={expression} is no length.</source>
      <translation>={expression} ist keine Länge.</translation>
    </message>
    <message>
      <source>={expression} depends on these holes, so it cannot place them. Name an earlier feature.</source>
      <translation>={expression} hängt von diesen Bohrungen ab und kann sie daher nicht platzieren. Nennen Sie ein früheres Formelement.</translation>
    </message>
    <message>
      <source>There is no solid to cut. Holes need a target, or an earlier feature in their body.</source>
      <translation>Es gibt keinen Festkörper zum Bohren. Bohrungen brauchen ein Ziel oder ein früheres Formelement in ihrem Körper.</translation>
    </message>
    <message>
      <source>{label} has no solid to cut. Pick a solid, and recompute the document first.</source>
      <translation>{label} hat keinen Festkörper zum Bohren. Wählen Sie einen Festkörper und berechnen Sie das Dokument zuerst neu.</translation>
    </message>
    <message>
      <source>Pick the face that the holes end at.</source>
      <translation>Wählen Sie die Fläche, an der die Bohrungen enden.</translation>
    </message>
    <message>
      <source>The pivot and rotation screws must be two different holes.</source>
      <translation>Die erste und die zweite Schraube müssen in zwei verschiedenen Bohrungen sitzen.</translation>
    </message>
    <message>
      <source>Cutting holes</source>
      <translation>Bohrungen werden erstellt</translation>
    </message>
    <message>
      <source>Every hole misses the part. Move them onto it.</source>
      <translation>Alle Bohrungen verfehlen das Teil. Verschieben Sie sie auf das Teil.</translation>
    </message>
    <message>
      <source>its bottom is neither flat nor a drill point</source>
      <translation>ihr Grund ist weder flach noch eine Bohrspitze</translation>
    </message>
    <message>
      <source>{name} is bound to a drop-down list, which gives the place of {entry} in the list and not its text. Add .String to the list's name in the expression.</source>
      <translation>{name} ist an eine Auswahlliste gebunden, die die Position von {entry} in der Liste liefert und nicht den Text. Hängen Sie im Ausdruck .String an den Namen der Liste an.</translation>
    </message>
    <message>
      <source>{name} comes to zero by its expression, {expression}. Correct the expression or remove it.</source>
      <translation>{name} wird durch den Ausdruck {expression} zu null. Korrigieren oder entfernen Sie den Ausdruck.</translation>
    </message>
    <message>
      <source>{name} cannot be {value!r}, which its expression gives. It takes one of: {choices}.</source>
      <translation>{name} kann nicht {value!r} sein, wie es der Ausdruck ergibt. Möglich sind: {choices}.</translation>
    </message>
    <message>
      <source>The expression for {name} gives the number {value:g}. It has to give a text, such as M6 or #10.</source>
      <translation>Der Ausdruck für {name} ergibt die Zahl {value:g}. Er muss einen Text ergeben, etwa M6 oder #10.</translation>
    </message>
    <message>
      <source>Cut the threads that are to be modelled</source>
      <translation>Die Gewinde schneiden, die modelliert werden sollen</translation>
    </message>
    <message>
      <source>Part Design's Holes whose modelled thread is switched off</source>
      <translation>Bohrungen von Part Design, deren modelliertes Gewinde ausgeschaltet ist</translation>
    </message>
    <message>
      <source>Pick the holes that these mate with.</source>
      <translation>Wählen Sie die Bohrungen, zu denen diese gehören.</translation>
    </message>
    <message>
      <source>{source} is suppressed. Suppress these holes too.</source>
      <translation>{source} ist unterdrückt. Unterdrücken Sie auch diese Bohrungen.</translation>
    </message>
    <message>
      <source>{label} has no holes for some copies of {pattern}, which scales them or is of an unknown kind.</source>
      <translation>{label} hat keine Bohrungen für einige Kopien von {pattern}, das sie skaliert oder von unbekannter Art ist.</translation>
    </message>
    <message>
      <source>{source} has no holes to mate with. Recompute it first.</source>
      <translation>{source} hat keine Bohrungen zum Übertragen. Berechnen Sie es zuerst neu.</translation>
    </message>
    <message>
      <source>A hole that runs along the print's up direction has no roof, and needs no teardrop. Leave the teardrop out, or say which way is up.</source>
      <translation>Eine Bohrung, die im Druck senkrecht steht, hat kein Dach und braucht keine Tropfenform. Lassen Sie die Tropfenform weg oder geben Sie an, wo oben ist.</translation>
    </message>
    <message>
      <source>The patterns whose copies these holes mate with</source>
      <translation>Die Muster, zu deren Kopien diese Bohrungen gehören</translation>
    </message>
    <message>
      <source>Pick the face that the holes start from.</source>
      <translation>Wählen Sie die Fläche, an der die Bohrungen beginnen.</translation>
    </message>
    <message>
      <source>Angle and height place holes on one cylindrical face. Pick that.</source>
      <translation>Winkel und Höhe setzen Bohrungen auf genau eine zylindrische Fläche. Wählen Sie diese.</translation>
    </message>
    <message>
      <source>Heights are measured from one round edge, square to the cylinder. Pick that.</source>
      <translation>Höhen werden ab einer runden Kante gemessen, die rechtwinklig zum Zylinder liegt. Wählen Sie diese.</translation>
    </message>
    <message>
      <source>The direction does not lead into the part. The face's inward normal is ({normal}).</source>
      <translation>Die Richtung führt nicht in das Teil. Die nach innen zeigende Normale der Fläche ist ({normal}).</translation>
    </message>
    <message>
      <source>There are no positions yet. Give at least one point.</source>
      <translation>Es gibt noch keine Positionen. Geben Sie mindestens einen Punkt an.</translation>
    </message>
    <message>
      <source>{sketch} has no points or circles to put holes at.</source>
      <translation>{sketch} hat keine Punkte oder Kreise für Bohrungen.</translation>
    </message>
    <message>
      <source>A grid needs at least one column and one row.</source>
      <translation>Ein Raster braucht mindestens eine Spalte und eine Zeile.</translation>
    </message>
    <message>
      <source>A pitch of zero puts the holes of a grid on each other. Give their distance.</source>
      <translation>Bei einer Teilung von null liegen die Bohrungen eines Rasters aufeinander. Geben Sie ihren Abstand an.</translation>
    </message>
    <message>
      <source>A bolt circle needs a diameter above zero and at least one hole.</source>
      <translation>Ein Lochkreis braucht einen Durchmesser über null und mindestens eine Bohrung.</translation>
    </message>
    <message>
      <source>Distances are measured on a flat face from two straight edges. Pick those.</source>
      <translation>Abstände werden auf einer ebenen Fläche von zwei geraden Kanten aus gemessen. Wählen Sie diese.</translation>
    </message>
    <message>
      <source>Each hole needs two of the linked edges. Edit the holes and pick their edges.</source>
      <translation>Jede Bohrung braucht zwei der verknüpften Kanten. Bearbeiten Sie die Bohrungen und wählen Sie ihre Kanten.</translation>
    </message>
    <message>
      <source>Those edges do not fix a position. Pick two that meet at an angle on the face.</source>
      <translation>Diese Kanten legen keine Position fest. Wählen Sie zwei, die auf der Fläche einen Winkel bilden.</translation>
    </message>
    <message>
      <source>A ring needs at least one hole.</source>
      <translation>Ein Ring braucht mindestens eine Bohrung.</translation>
    </message>
    <message>
      <source>Pick the vertices, round edges or bores that place the holes.</source>
      <translation>Wählen Sie die Eckpunkte, runden Kanten oder Bohrungen, die die Bohrungen platzieren.</translation>
    </message>
    <message>
      <source>{name} has no centre to drill at. Pick a vertex, a round edge or the wall of a hole.</source>
      <translation>{name} hat keine Mitte zum Bohren. Wählen Sie einen Eckpunkt, eine runde Kante oder die Wand einer Bohrung.</translation>
    </message>
    <message>
      <source>What the hole is for</source>
      <translation>Wofür die Bohrung ist</translation>
    </message>
    <message>
      <source>Size of the fastener, such as M6, #10 or 1/4-20</source>
      <translation>Größe des Verbindungselements, z. B. M6, #10 oder 1/4-20</translation>
    </message>
    <message>
      <source>Where the hole ends; automatic is blind if it has a depth</source>
      <translation>Wo die Bohrung endet; automatic ergibt ein Sackloch, wenn sie eine Tiefe hat</translation>
    </message>
    <message>
      <source>The face that the hole ends at</source>
      <translation>Die Fläche, an der die Bohrung endet</translation>
    </message>
    <message>
      <source>Clear the way for the head, to the full height of the part</source>
      <translation>Den Kopf auf der vollen Höhe des Teils freistellen</translation>
    </message>
    <message>
      <source>Which way is up in the printer; zero is the part's own Z</source>
      <translation>Wo im Drucker oben ist; null ist das eigene Z des Teils</translation>
    </message>
    <message>
      <source>What places the holes</source>
      <translation>Was die Bohrungen platziert</translation>
    </message>
    <message>
      <source>The faces that the holes start from</source>
      <translation>Die Flächen, an denen die Bohrungen beginnen</translation>
    </message>
    <message>
      <source>Direction into the part; zero follows the face's normal</source>
      <translation>Richtung in das Teil; null folgt der Flächennormalen</translation>
    </message>
    <message>
      <source>Positions, in the part's own coordinates</source>
      <translation>Positionen in den eigenen Koordinaten des Teils</translation>
    </message>
    <message>
      <source>A sketch whose points and circles place the holes</source>
      <translation>Eine Skizze, deren Punkte und Kreise die Bohrungen platzieren</translation>
    </message>
    <message>
      <source>Also drill at the sketch's construction points</source>
      <translation>Auch an den Hilfspunkten der Skizze bohren</translation>
    </message>
    <message>
      <source>Read a binder as its sketch, and drill at projected circles too</source>
      <translation>Einen Formbinder wie seine Skizze lesen und auch an projizierten Kreisen bohren</translation>
    </message>
    <message>
      <source>Make slots of the sketch's slot outlines and lone lines</source>
      <translation>Aus den Langlochkonturen und einzelnen Linien der Skizze Langlöcher machen</translation>
    </message>
    <message>
      <source>Vertices, round edges and bores that place the holes</source>
      <translation>Eckpunkte, runde Kanten und Bohrungen, die die Bohrungen platzieren</translation>
    </message>
    <message>
      <source>The edges that distances or heights are measured from</source>
      <translation>Die Kanten, ab denen Abstände oder Höhen gemessen werden</translation>
    </message>
    <message>
      <source>Each hole's distance from the first edge, in mm</source>
      <translation>Abstand jeder Bohrung von der ersten Kante, in mm</translation>
    </message>
    <message>
      <source>Each hole's distance from the second edge, in mm</source>
      <translation>Abstand jeder Bohrung von der zweiten Kante, in mm</translation>
    </message>
    <message>
      <source>Each hole's first edge, counted from 1 in Edges</source>
      <translation>Die erste Kante jeder Bohrung, in Edges ab 1 gezählt</translation>
    </message>
    <message>
      <source>Each hole's second edge, counted from 1 in Edges</source>
      <translation>Die zweite Kante jeder Bohrung, in Edges ab 1 gezählt</translation>
    </message>
    <message>
      <source>Each hole's angle round the cylinder, in degrees</source>
      <translation>Der Winkel jeder Bohrung um den Zylinder, in Grad</translation>
    </message>
    <message>
      <source>Each hole's height along the cylinder, in mm</source>
      <translation>Die Höhe jeder Bohrung längs des Zylinders, in mm</translation>
    </message>
    <message>
      <source>Number of evenly spaced holes at each height</source>
      <translation>Anzahl gleichmäßig verteilter Bohrungen auf jeder Höhe</translation>
    </message>
    <message>
      <source>First hole of a grid, or centre of a bolt circle</source>
      <translation>Erste Bohrung eines Rasters oder Mitte eines Lochkreises</translation>
    </message>
    <message>
      <source>Turns the grid or the bolt circle</source>
      <translation>Dreht das Raster oder den Lochkreis</translation>
    </message>
    <message>
      <source>Keep the pattern's heading when its face tilts</source>
      <translation>Die Ausrichtung des Musters beibehalten, wenn seine Fläche kippt</translation>
    </message>
    <message>
      <source>The face's normal when the heading was fixed; zero fixes it anew</source>
      <translation>Die Normale der Fläche, als die Ausrichtung festgelegt wurde; null legt sie neu fest</translation>
    </message>
    <message>
      <source>Number of holes in a row</source>
      <translation>Anzahl der Bohrungen in einer Zeile</translation>
    </message>
    <message>
      <source>Number of rows</source>
      <translation>Anzahl der Zeilen</translation>
    </message>
    <message>
      <source>Distance between columns</source>
      <translation>Abstand der Spalten</translation>
    </message>
    <message>
      <source>Distance between rows</source>
      <translation>Abstand der Zeilen</translation>
    </message>
    <message>
      <source>Diameter of the bolt circle</source>
      <translation>Durchmesser des Lochkreises</translation>
    </message>
    <message>
      <source>Number of holes on the bolt circle</source>
      <translation>Anzahl der Bohrungen auf dem Lochkreis</translation>
    </message>
    <message>
      <source>Where a row of holes meets the part alike, cut the first and copy it</source>
      <translation>Wo eine Reihe von Bohrungen das Teil gleich trifft, die erste schneiden und kopieren</translation>
    </message>
    <message>
      <source>The holes of the other part, which these mate with</source>
      <translation>Die Bohrungen des anderen Teils, zu denen diese gehören</translation>
    </message>
    <message>
      <source>Take the size from the holes that these mate with</source>
      <translation>Die Größe von den Bohrungen übernehmen, zu denen diese gehören</translation>
    </message>
    <message>
      <source>Also mate with the copies that Part Design's patterns make</source>
      <translation>Auch den Kopien folgen, die Muster von Part Design erzeugen</translation>
    </message>
    <message>
      <source>Tag the pivot and rotation screws on the drawing</source>
      <translation>Die erste und die zweite Schraube in der Zeichnung kennzeichnen</translation>
    </message>
    <message>
      <source>Identity of the hole tightened first; 0 chooses one</source>
      <translation>Nummer der Bohrung, deren Schraube zuerst angezogen wird; 0 wählt selbst</translation>
    </message>
    <message>
      <source>Identity of the hole tightened second; 0 chooses one</source>
      <translation>Nummer der Bohrung, deren Schraube als zweite angezogen wird; 0 wählt selbst</translation>
    </message>
    <message>
      <source>Point each circle out of the part, for screws and joints</source>
      <translation>Jeden Kreis aus dem Teil heraus richten, für Schrauben und Gelenke</translation>
    </message>
    <message>
      <source>Give Part Design's patterns a tool that suits other places too</source>
      <translation>Den Mustern von Part Design ein Werkzeug geben, das auch an anderen Stellen passt</translation>
    </message>
    <message>
      <source>Heed Refine, and keep a body that must be one solid in one piece</source>
      <translation>Das Verfeinern beachten und einen Körper, der ein Festkörper sein muss, in einem Stück halten</translation>
    </message>
    <message>
      <source>The figures in use. Clear this to take today's tables.</source>
      <translation>Die verwendeten Werte. Leeren Sie dies, um die aktuellen Tabellen zu verwenden.</translation>
    </message>
    <message>
      <source>Diameter of the bore, without print compensation</source>
      <translation>Durchmesser der Bohrung, ohne Druckzugabe</translation>
    </message>
    <message>
      <source>Depth to the end of the full diameter; zero unless all are blind and alike</source>
      <translation>Tiefe bis zum Ende des vollen Durchmessers; null, wenn nicht alle gleiche Sacklöcher sind</translation>
    </message>
    <message>
      <source>Diameter of the main seat</source>
      <translation>Durchmesser der Hauptsenkung</translation>
    </message>
    <message>
      <source>From the face to the seat's floor, or to where its cone meets the bore</source>
      <translation>Von der Fläche bis zum Grund der Senkung oder bis dorthin, wo ihr Kegel die Bohrung trifft</translation>
    </message>
    <message>
      <source>From the face to the sharp point of the countersink</source>
      <translation>Von der Fläche bis zur theoretischen Spitze der Kegelsenkung</translation>
    </message>
    <message>
      <source>Number of holes that were cut</source>
      <translation>Anzahl der erstellten Bohrungen</translation>
    </message>
    <message>
      <source>The lasting number of each hole</source>
      <translation>Die bleibende Nummer jeder Bohrung</translation>
    </message>
    <message>
      <source>The solid that the holes are cut in</source>
      <translation>Der Festkörper, in den gebohrt wird</translation>
    </message>
    <message>
      <source>{label}: the faces could not be merged soundly, so Refine has left them as they are.</source>
      <translation>{label}: Die Flächen ließen sich nicht fehlerfrei vereinigen, daher hat das Verfeinern sie unverändert gelassen.</translation>
    </message>
    <message>
      <source>From the face to the end of the full thread, or to where a through thread comes out</source>
      <translation>Von der Fläche bis zum Ende des vollen Gewindes oder bis zum Austritt eines Durchgangsgewindes</translation>
    </message>
    <message>
      <source>Pitch of the thread, also of an inch thread</source>
      <translation>Steigung des Gewindes, auch eines Zollgewindes</translation>
    </message>
    <message>
      <source>Major diameter of the thread that is cut</source>
      <translation>Außendurchmesser des geschnittenen Gewindes</translation>
    </message>
    <message>
      <source>From the far face to the end of the thread that starts there</source>
      <translation>Von der Gegenfläche bis zum Ende des Gewindes, das dort beginnt</translation>
    </message>
    <message>
      <source>From the far face to the sharp point of the cone there</source>
      <translation>Von der Gegenfläche bis zur theoretischen Spitze des Kegels dort</translation>
    </message>
    <message>
      <source>Wall to an edge, in diameters</source>
      <translation>Wand bis zu einer Kante, in Durchmessern</translation>
    </message>
    <message>
      <source>A thinner wall beside the bore, or the thread's major diameter, is reported</source>
      <translation>Eine dünnere Wand neben der Bohrung oder dem Außendurchmesser des Gewindes wird gemeldet</translation>
    </message>
    <message>
      <source>Thinnest wall beside a hole or its seat</source>
      <translation>Dünnste Wand neben einer Bohrung oder ihrer Senkung</translation>
    </message>
    <message>
      <source>Applies where it is more than the wall in diameters</source>
      <translation>Gilt, wo sie größer ist als die Wand in Durchmessern</translation>
    </message>
    <message>
      <source>Advise on edge distance</source>
      <translation>Hinweise zum Randabstand geben</translation>
    </message>
    <message>
      <source>Also list holes whose wall is sound, but which are nearer an edge than is customary</source>
      <translation>Auch Bohrungen auflisten, deren Wand ausreicht, die aber näher als üblich an einer Kante liegen</translation>
    </message>
    <message>
      <source>Advised centre to edge, in bore diameters</source>
      <translation>Empfohlener Abstand von der Mitte zur Kante, in Bohrungsdurchmessern</translation>
    </message>
    <message>
      <source>The advice lists a hole that is nearer than this to an edge, a pocket or a step</source>
      <translation>Der Hinweis nennt eine Bohrung, die näher an einer Kante, Tasche oder Stufe liegt</translation>
    </message>
    <message>
      <source>Deepest countersink, as a share of the wall</source>
      <translation>Tiefste Kegelsenkung, als Anteil der Wand</translation>
    </message>
    <message>
      <source>A deeper countersink is reported as a knife edge</source>
      <translation>Eine tiefere Kegelsenkung wird als Messerkante gemeldet</translation>
    </message>
    <message>
      <source>Thread length, in screw diameters</source>
      <translation>Gewindelänge, in Schraubendurchmessern</translation>
    </message>
    <message>
      <source>One suits steel. Aluminium and plastics need about two</source>
      <translation>Eins genügt für Stahl. Aluminium und Kunststoffe brauchen etwa zwei</translation>
    </message>
    <message>
      <source>Floor under a blind hole, in bore diameters</source>
      <translation>Boden unter Sackloch, in Bohrungsdurchmessern</translation>
    </message>
    <message>
      <source>Measured from the drill point</source>
      <translation>Ab der Bohrspitze gemessen</translation>
    </message>
    <message>
      <source>Thinnest floor under any blind hole</source>
      <translation>Dünnster Boden unter jedem Sackloch</translation>
    </message>
    <message>
      <source>Applies where it is more than the floor in bore diameters</source>
      <translation>Gilt, wo er dicker ist als der Boden in Bohrungsdurchmessern</translation>
    </message>
    <message>
      <source>Room to insert a screw, in screw diameters</source>
      <translation>Platz zum Einsetzen, in Schraubendurchmessern</translation>
    </message>
    <message>
      <source>An overhang is reported if it is lower than the wall's thickness plus this</source>
      <translation>Ein Überhang wird gemeldet, wenn er niedriger ist als die Wanddicke plus dieser Wert</translation>
    </message>
    <message>
      <source>Largest plain hole checked as a screw hole</source>
      <translation>Einfache Bohrung als Schraubenloch prüfen bis</translation>
    </message>
    <message>
      <source>A larger one is taken for a bore or a pocket</source>
      <translation>Eine größere gilt als Ausdrehung oder Tasche</translation>
    </message>
    <message>
      <source>Checking holes</source>
      <translation>Bohrungen werden geprüft</translation>
    </message>
    <message>
      <source>A joint needs two different parts. Pick the part that this one bolts to.</source>
      <translation>Eine Verbindung braucht zwei verschiedene Teile. Wählen Sie das Teil, mit dem dieses verschraubt wird.</translation>
    </message>
    <message>
      <source>The material is notch-sensitive, or the part is cyclically loaded</source>
      <translation>Der Werkstoff ist kerbempfindlich, oder das Teil wird schwingend belastet</translation>
    </message>
    <message>
      <source>{label} has no solid to check. Pick a body or another solid, and recompute it first.</source>
      <translation>{label} hat keinen Festkörper zum Prüfen. Wählen Sie einen Körper oder einen anderen Festkörper und berechnen Sie ihn zuerst neu.</translation>
    </message>
    <message>
      <source>{hole} in {part}</source>
      <translation>{hole} in {part}</translation>
    </message>
    <message>
      <source>{hole} at {point}</source>
      <translation>{hole} bei {point}</translation>
    </message>
    <message>
      <source>{one} and {other}</source>
      <translation>{one} und {other}</translation>
    </message>
    <message>
      <source>{name} follows ={expression}. Remove that in the property editor to change it here.</source>
      <translation>{name} folgt ={expression}. Entfernen Sie das im Eigenschaftseditor, um den Wert hier zu ändern.</translation>
    </message>
    <message>
      <source>The seat of one hole cuts into another. Rework those two separately.</source>
      <translation>Die Senkung einer Bohrung schneidet eine andere an. Arbeiten Sie die beiden getrennt nach.</translation>
    </message>
    <message>
      <source>{expression} depends on these holes, so it cannot size them.</source>
      <translation>{expression} hängt von diesen Bohrungen ab und kann daher ihre Maße nicht bestimmen.</translation>
    </message>
    <message>
      <source>Finding holes</source>
      <translation>Bohrungen werden gesucht</translation>
    </message>
    <message>
      <source>Pick the holes to mark.</source>
      <translation>Wählen Sie die zu markierenden Bohrungen.</translation>
    </message>
    <message>
      <source>{pick} is no round hole of {part}. Pick the wall or the rim of a hole.</source>
      <translation>{pick} ist keine runde Bohrung von {part}. Wählen Sie die Wand oder den Rand einer Bohrung.</translation>
    </message>
    <message>
      <source>X and Y place holes on a flat face only. Pick a flat face.</source>
      <translation>X und Y platzieren Bohrungen nur auf einer ebenen Fläche. Wählen Sie eine ebene Fläche.</translation>
    </message>
    <message>
      <source>{label} is empty. Give it a solid first.</source>
      <translation>{label} ist leer. Erstellen Sie darin zuerst einen Festkörper.</translation>
    </message>
    <message>
      <source>{label} is no solid of its body. Pick the body.</source>
      <translation>{label} ist kein Festkörper seines Körpers. Wählen Sie den Körper.</translation>
    </message>
    <message>
      <source>The holes of that size in this face end differently. Use rework_holes, or give an end or a depth.</source>
      <translation>Die Bohrungen dieser Größe in dieser Fläche enden unterschiedlich. Verwenden Sie rework_holes, oder geben Sie ein Ende oder eine Tiefe an.</translation>
    </message>
    <message>
      <source>That is not a hole feature. Pick one that was made with HoleStandards.</source>
      <translation>Das ist kein Bohrungselement. Wählen Sie eines, das mit HoleStandards erstellt wurde.</translation>
    </message>
    <message>
      <source>Mating holes go in another part. Pick the part that this one bolts to.</source>
      <translation>Gegenbohrungen gehören in ein anderes Teil. Wählen Sie das Teil, mit dem dieses verschraubt wird.</translation>
    </message>
    <message>
      <source>What places the holes must be in the same document as the part.</source>
      <translation>Was die Bohrungen platziert, muss im selben Dokument liegen wie das Teil.</translation>
    </message>
    <message>
      <source>{label} depends on the result of these holes, so it cannot place them. Base it on an earlier feature.</source>
      <translation>{label} hängt vom Ergebnis dieser Bohrungen ab und kann sie daher nicht platzieren. Bauen Sie es auf einem früheren Formelement auf.</translation>
    </message>
    <message>
      <source>There is no hole {number}. The feature's HoleIdentities lists its holes.</source>
      <translation>Die Bohrung {number} gibt es nicht. HoleIdentities des Bohrungselements führt seine Bohrungen auf.</translation>
    </message>
    <message>
      <source>Mating holes take their positions and direction from the holes they mate with.</source>
      <translation>Gegenbohrungen übernehmen Positionen und Richtung von den Bohrungen, zu denen sie gehören.</translation>
    </message>
    <message>
      <source>Give the arguments for the parts in between as a dictionary.</source>
      <translation>Geben Sie die Argumente für die Teile dazwischen als Dictionary an.</translation>
    </message>
    <message>
      <source>{part} lies beyond {last}. List the parts in the order in which the screw meets them.</source>
      <translation>{part} liegt hinter {last}. Nennen Sie die Teile in der Reihenfolge, in der die Schraube sie trifft.</translation>
    </message>
    <message>
      <source>Give a list of the parts that the screws go into, with the farthest last.</source>
      <translation>Geben Sie eine Liste der Teile an, in die die Schrauben gehen, das entfernteste zuletzt.</translation>
    </message>
    <message>
      <source>{part} is in the stack twice. List each part once, and leave out the one that has the holes.</source>
      <translation>{part} ist zweimal im Stapel. Nennen Sie jedes Teil einmal und lassen Sie das mit den Bohrungen weg.</translation>
    </message>
    <message>
      <source>There is no round hole there. Pick a face with holes in it, a rim or a bore.</source>
      <translation>Dort ist keine runde Bohrung. Wählen Sie eine Fläche mit Bohrungen, einen Bohrungsrand oder eine Bohrung.</translation>
    </message>
    <message>
      <source>This {thread} is drawn as a step at its major diameter, which leaves nothing to cut a helix in. Fill the step first, or mark the thread without its helix.</source>
      <translation>Dieses {thread} ist als Stufe im Außendurchmesser gezeichnet; für eine Wendel bleibt kein Material. Füllen Sie erst die Stufe, oder markieren Sie das Gewinde ohne Wendel.</translation>
    </message>
    <message>
      <source>Rework takes the size, place and direction from the holes. To choose them, use make_holes.</source>
      <translation>Nacharbeiten übernimmt Größe, Lage und Richtung von den Bohrungen. Um sie selbst zu wählen, verwenden Sie make_holes.</translation>
    </message>
    <message>
      <source>No {kind} size suits a bore of {bores} mm. Choose another kind, or give a size to drill it out to.</source>
      <translation>Keine Größe der Art {kind} passt zu einer Bohrung von {bores} mm. Wählen Sie eine andere Art, oder geben Sie eine Größe zum Aufbohren an.</translation>
    </message>
    <message>
      <source>{hole} has a ⌀{new:g} mm bore, but the hole is already ⌀{bore:g} mm, and rework cannot add material. Choose a larger size or bore.</source>
      <translation>{hole} hat eine Bohrung von ⌀{new:g} mm, die vorhandene misst aber schon ⌀{bore:g} mm, und Nacharbeit kann kein Material hinzufügen. Wählen Sie eine größere Größe oder Bohrung.</translation>
    </message>
    <message>
      <source>{part} has no face or edge {name!r}. Give a name such as Face6.</source>
      <translation>{part} hat keine Fläche oder Kante {name!r}. Geben Sie einen Namen wie Face6 an.</translation>
    </message>
    <message>
      <source>The seat of another hole cuts away a ⌀{bore:g} mm hole. Rework them one size at a time.</source>
      <translation>Die Senkung einer anderen Bohrung schneidet eine Bohrung von ⌀{bore:g} mm weg. Arbeiten Sie jede Größe einzeln nach.</translation>
    </message>
    <message>
      <source>Show threads in the 3D view</source>
      <translation>Gewinde in der 3D-Ansicht zeigen</translation>
    </message>
    <message>
      <source>Draw a helix on the bore of each threaded hole, and its major diameter on the rim</source>
      <translation>In jede Gewindebohrung eine Wendel zeichnen, und an ihren Rand den Außendurchmesser</translation>
    </message>
    <message>
      <source>A blind hole is taken to be threaded down to the usual run-out.</source>
      <translation>Bei einem Sackloch wird Gewinde bis zum üblichen Auslauf angenommen.</translation>
    </message>
    <message>
      <source>Centre of the face</source>
      <translation>Mitte der Fläche</translation>
    </message>
    <message>
      <source>In line with the centre</source>
      <translation>Fluchtet mit der Mitte</translation>
    </message>
    <message>
      <source>Midpoint of the edge</source>
      <translation>Mitte der Kante</translation>
    </message>
    <message>
      <source>In line with a midpoint</source>
      <translation>Fluchtet mit einer Kantenmitte</translation>
    </message>
    <message>
      <source>Centre of the round edge</source>
      <translation>Zentrum der runden Kante</translation>
    </message>
    <message>
      <source>In line with a round edge's centre</source>
      <translation>Fluchtet mit dem Zentrum einer runden Kante</translation>
    </message>
    <message>
      <source>Halfway along the cylinder</source>
      <translation>Auf halber Länge des Zylinders</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <source>In line with hole {number}</source>
      <translation>Fluchtet mit Bohrung {number}</translation>
    </message>
    <message>
      <source>In line with a hole</source>
      <translation>Fluchtet mit einer Bohrung</translation>
    </message>
    <message>
      <source>Midway between holes {first} and {second}</source>
      <translation>Mittig zwischen Bohrung {first} und {second}</translation>
    </message>
    <message>
      <source>The part that this shows without its helices</source>
      <translation>Das Teil, das hier ohne seine Wendeln gezeigt wird</translation>
    </message>
    <message>
      <source>The part that this stood for is gone. Delete it, with its drawing.</source>
      <translation>Das Teil, für das dies stand, gibt es nicht mehr. Löschen Sie es samt seiner Zeichnung.</translation>
    </message>
    <message>
      <source>A helix of {part} could not be left out of the drawing. Switch the part's helices off.</source>
      <translation>Eine Wendel von {part} ließ sich nicht aus der Zeichnung nehmen. Schalten Sie die Wendeln des Teils aus.</translation>
    </message>
    <message>
      <source>The view draws the modelled threads of {part}. Update Drawing puts thread lines in their place.</source>
      <translation>Die Ansicht zeichnet die modellierten Gewinde von {part}. „Zeichnung aktualisieren“ setzt Gewindelinien an ihre Stelle.</translation>
    </message>
    <message>
      <source>{part} without helices</source>
      <translation>{part} ohne Wendeln</translation>
    </message>
    <message>
      <source>The part that the holes are in</source>
      <translation>Das Teil, in dem die Bohrungen liegen</translation>
    </message>
    <message>
      <source>The thread, such as M8 or 1/4-20</source>
      <translation>Das Gewinde, z. B. M8 oder 1/4-20</translation>
    </message>
    <message>
      <source>Depth of the full thread; zero for as deep as it can go</source>
      <translation>Tiefe des vollen Gewindes; null für so tief wie möglich</translation>
    </message>
    <message>
      <source>Kept so that the marked holes can be found again</source>
      <translation>Gespeichert, um die markierten Bohrungen wiederzufinden</translation>
    </message>
    <message>
      <source>The part that this thread was marked on is gone. Delete the mark.</source>
      <translation>Das Teil, an dem dieses Gewinde markiert wurde, fehlt. Löschen Sie die Markierung.</translation>
    </message>
    <message>
      <source>{gone} of the {count} holes marked {thread} can no longer be found in {part}. Delete the mark, and mark those that are left.</source>
      <translation>{gone} der {count} als {thread} markierten Bohrungen sind in {part} nicht mehr zu finden. Löschen Sie die Markierung und markieren Sie die übrigen.</translation>
    </message>
    <message>
      <source>A clearance widens a modelled thread. Model the helix, or leave it out.</source>
      <translation>Ein Spiel weitet ein modelliertes Gewinde. Modellieren Sie die Wendel, oder lassen Sie es weg.</translation>
    </message>
    <message>
      <source>That is no thread mark. For a hole feature, switch on Modelled.</source>
      <translation>Das ist keine Gewindemarkierung. Schalten Sie bei einem Bohrungsmerkmal „Modelled“ ein.</translation>
    </message>
    <message>
      <source>A thread depth must be a length above zero, not {depth!r}.</source>
      <translation>Eine Gewindetiefe muss eine Länge über null sein, nicht {depth!r}.</translation>
    </message>
    <message>
      <source>{thread} thread mark</source>
      <translation>{thread} Gewindemarkierung</translation>
    </message>
    <message>
      <source>That is {count} holes, and one feature takes at most {limit}. Split them over several features.</source>
      <translation>Das sind {count} Bohrungen, ein Bohrungselement fasst aber höchstens {limit}. Verteilen Sie sie auf mehrere.</translation>
    </message>
    <message>
      <source>There are no holes to cut. Add a point.</source>
      <translation>Es gibt keine Bohrungen zu erstellen. Fügen Sie einen Punkt hinzu.</translation>
    </message>
    <message>
      <source>Holes can only be cut in a solid.</source>
      <translation>Bohrungen sind nur in einem Festkörper möglich.</translation>
    </message>
    <message>
      <source>A hole's position must be three finite numbers.</source>
      <translation>Die Position einer Bohrung muss aus drei endlichen Zahlen bestehen.</translation>
    </message>
    <message>
      <source>The direction must be three finite numbers, not all zero.</source>
      <translation>Die Richtung muss aus drei endlichen Zahlen bestehen, die nicht alle null sind.</translation>
    </message>
    <message>
      <source>The holes would remove the whole part. Choose a smaller size.</source>
      <translation>Die Bohrungen würden das ganze Teil entfernen. Wählen Sie eine kleinere Größe.</translation>
    </message>
    <message>
      <source>The holes could not be cut as a sound solid. That happens where a hole just grazes a face or another hole, or where the part is faulty. Move or resize the holes a little, or run Check Geometry on the part.</source>
      <translation>Die Bohrungen ergeben keinen gültigen Festkörper. Das geschieht, wenn eine Bohrung eine Fläche oder eine andere Bohrung nur streift oder das Teil fehlerhaft ist. Ändern Sie Lage oder Größe der Bohrungen ein wenig, oder wenden Sie „Geometrie prüfen“ auf das Teil an.</translation>
    </message>
    <message>
      <source>The steps of the hole at {point} leave no bore: they take {needed} of a wall of {found}.</source>
      <translation>Die Stufen der Bohrung bei {point} lassen keine Bohrung übrig: sie nehmen {needed} einer Wand von {found} ein.</translation>
    </message>
    <message>
      <source>The hole must be at least {depth} deep to hold its seat.</source>
      <translation>Die Bohrung muss für ihre Senkung mindestens {depth} tief sein.</translation>
    </message>
    <message>
      <source>The hole at {point} ends inside the part, so it has no far side for a seat.</source>
      <translation>Die Bohrung bei {point} endet im Teil und hat daher keine Rückseite für eine Senkung.</translation>
    </message>
    <message>
      <source>The end face is only {depth} down, but the seat needs {needed}.</source>
      <translation>Die Endfläche liegt nur {depth} tief, die Senkung braucht aber {needed}.</translation>
    </message>
    <message>
      <source>The end face does not cover the hole at {point}. Pick a wider face, or give a depth.</source>
      <translation>Die Endfläche deckt die Bohrung bei {point} nicht ab. Wählen Sie eine größere Fläche, oder geben Sie eine Tiefe an.</translation>
    </message>
    <message>
      <source>The hole at {point} never reaches the end face. Pick a face that lies ahead of it.</source>
      <translation>Die Bohrung bei {point} erreicht die Endfläche nie. Wählen Sie eine Fläche, die in Bohrrichtung liegt.</translation>
    </message>
    <message>
      <source>The near and far seats of the hole at {point} would cross. They need a wall {needed} thick, and it is {found}. Make a seat shallower or leave one out.</source>
      <translation>Die vordere und die hintere Senkung der Bohrung bei {point} würden sich überschneiden. Sie brauchen eine {needed} dicke Wand, vorhanden sind {found}. Senken Sie weniger tief, oder lassen Sie eine Senkung weg.</translation>
    </message>
    <message>
      <source>The nut trap of the hole at {point} is not within the part. Put it nearer to the face.</source>
      <translation>Der Mutternschlitz der Bohrung bei {point} liegt nicht im Teil. Setzen Sie ihn näher an die Fläche.</translation>
    </message>
    <message>
      <source>That is {turns} turns of thread, and one feature models at most {most}. Model fewer holes.</source>
      <translation>Das sind {turns} Gewindegänge, und ein Merkmal modelliert höchstens {most}. Modellieren Sie weniger Bohrungen.</translation>
    </message>
    <message>
      <source>The hole at {point} has no bore to model a thread in. Move it, or leave the helix out.</source>
      <translation>Die Bohrung bei {point} hat keine Wand, in der sich ein Gewinde modellieren ließe. Verschieben Sie sie, oder lassen Sie die Wendel weg.</translation>
    </message>
    <message>
      <source>The thread at {point} crosses another modelled thread. End one of them short of the other, or leave one helix out.</source>
      <translation>Das Gewinde bei {point} kreuzt ein anderes modelliertes Gewinde. Lassen Sie eines vor dem anderen enden, oder lassen Sie eine Wendel weg.</translation>
    </message>
    <message>
      <source>The helix could not be cut as a sound solid. That happens where it just grazes a face or another hole. Move the hole a little, change the thread's clearance, or leave the helix out.</source>
      <translation>Die Wendel ließ sich nicht als fehlerfreier Körper schneiden. Das geschieht, wo sie eine Fläche oder eine andere Bohrung gerade streift. Verschieben Sie die Bohrung ein wenig, ändern Sie das Gewindespiel, oder lassen Sie die Wendel weg.</translation>
    </message>
    <message>
      <source>its thread is at the closed end</source>
      <translation>ihr Gewinde liegt am geschlossenen Ende</translation>
    </message>
    <message>
      <source>it is threaded from both ends</source>
      <translation>sie hat von beiden Enden her ein Gewinde</translation>
    </message>
    <message>
      <source>it has a modelled thread of ⌀{major} with a pitch of {pitch}, which is in no table</source>
      <translation>sie hat ein modelliertes Gewinde von ⌀{major} mit der Steigung {pitch}, das in keiner Tabelle steht</translation>
    </message>
    <message>
      <source>it has a modelled thread of ⌀{major} with a pitch of {pitch} and {starts} starts</source>
      <translation>sie hat ein modelliertes Gewinde von ⌀{major} mit der Teilung {pitch} und {starts} Gängen</translation>
    </message>
    <message>
      <source>left hand</source>
      <translation>linksgängig</translation>
    </message>
    <message>
      <source>its modelled helix has a pitch of {pitch}</source>
      <translation>ihre modellierte Wendel hat die Steigung {pitch}</translation>
    </message>
    <message>
      <source>its modelled helix has the other hand, as a mirrored copy's has</source>
      <translation>ihre modellierte Wendel hat die andere Gangrichtung, wie bei einer gespiegelten Kopie</translation>
    </message>
    <message>
      <source>it is shallower than the slope of its face</source>
      <translation>sie ist weniger tief, als ihre Fläche abfällt</translation>
    </message>
    <message>
      <source>it has more than one nut trap</source>
      <translation>sie hat mehr als einen Mutternschlitz</translation>
    </message>
    <message>
      <source>it is a curved slot</source>
      <translation>sie ist ein gebogenes Langloch</translation>
    </message>
    <message>
      <source>it has a modelled thread</source>
      <translation>sie hat ein modelliertes Gewinde</translation>
    </message>
    <message>
      <source>its bore has a groove</source>
      <translation>ihre Wand hat eine Nut</translation>
    </message>
    <message>
      <source>its bore is tapered</source>
      <translation>sie ist kegelig</translation>
    </message>
    <message>
      <source>its bore is open along one side</source>
      <translation>sie ist an einer Seite offen</translation>
    </message>
    <message>
      <source>material overhangs its opening</source>
      <translation>Material überragt ihre Öffnung</translation>
    </message>
    <message>
      <source>it has a chamfer or fillet that follows a curved rim</source>
      <translation>sie hat eine Fase oder Verrundung, die einem gekrümmten Rand folgt</translation>
    </message>
    <message>
      <source>it has a rounded rim or seat</source>
      <translation>ihr Rand oder ihre Senkung ist verrundet</translation>
    </message>
    <message>
      <source>it has an undercut</source>
      <translation>sie hat einen Hinterschnitt</translation>
    </message>
    <message>
      <source>its countersink runs out of the face</source>
      <translation>ihre Kegelsenkung läuft aus der Fläche heraus</translation>
    </message>
    <message>
      <source>its bottom is rounded</source>
      <translation>ihr Grund ist verrundet</translation>
    </message>
    <message>
      <source>Holes</source>
      <translation>Bohrungen</translation>
    </message>
    <message>
      <source>Hole Drawings</source>
      <translation>Bohrungszeichnungen</translation>
    </message>
    <message>
      <source>Hole Tools</source>
      <translation>Bohrungswerkzeuge</translation>
    </message>
    <message>
      <source>Make sheets that describe and locate every hole of the selected part, ready to print</source>
      <translation>Druckfertige Blätter erstellen, die jede Bohrung des gewählten Teils beschreiben und bemaßen</translation>
    </message>
    <message>
      <source>Update Drawing</source>
      <translation>Zeichnung aktualisieren</translation>
    </message>
    <message>
      <source>Add the views, callouts and dimensions that a drawing has come to lack. What you moved stays</source>
      <translation>Ansichten, Beschriftungen und Maße ergänzen, die einer Zeichnung inzwischen fehlen. Was Sie verschoben haben, bleibt</translation>
    </message>
    <message>
      <source>Locate Holes</source>
      <translation>Bohrungen bemaßen</translation>
    </message>
    <message>
      <source>Dimension the holes of the selected views or the page. A selected corner or circle becomes the origin</source>
      <translation>Die Bohrungen der gewählten Ansichten oder der Seite bemaßen. Eine gewählte Ecke oder ein Kreis wird zum Ursprung</translation>
    </message>
    <message>
      <source>Check Drawing</source>
      <translation>Zeichnung prüfen</translation>
    </message>
    <message>
      <source>Find the holes that a page leaves out, does not locate or counts twice</source>
      <translation>Bohrungen finden, die eine Seite auslässt, nicht bemaßt oder doppelt zählt</translation>
    </message>
    <message>
      <source>Hole Callout</source>
      <translation>Bohrungsangabe</translation>
    </message>
    <message>
      <source>Call out the selected holes, or all the holes of a view, a projection group or a page</source>
      <translation>Beschriftet die ausgewählten Bohrungen oder alle Bohrungen einer Ansicht, einer Ansichtengruppe oder eines Blatts</translation>
    </message>
    <message>
      <source>Callout Options</source>
      <translation>Optionen der Bohrungsangabe</translation>
    </message>
    <message>
      <source>Set the style, units, datums and note of the selected callouts or hole table</source>
      <translation>Legt Stil, Einheiten, Bezüge und Hinweis der ausgewählten Bohrungsangaben oder Bohrungstabelle fest</translation>
    </message>
    <message>
      <source>Apply Preferences to Page</source>
      <translation>Einstellungen auf das Blatt anwenden</translation>
    </message>
    <message>
      <source>Give the page's callouts and tables the style, units and text height that the preferences have now</source>
      <translation>Gibt den Bohrungsangaben und Tabellen des Blatts Stil, Einheiten und Schrifthöhe der jetzigen Einstellungen</translation>
    </message>
    <message>
      <source>Hole Table</source>
      <translation>Bohrungstabelle</translation>
    </message>
    <message>
      <source>Tag the holes of a view, and list their positions from an origin that you pick</source>
      <translation>Kennzeichnet die Bohrungen einer Ansicht und listet ihre Positionen ab einem Ursprung Ihrer Wahl auf</translation>
    </message>
    <message>
      <source>Thread Lines</source>
      <translation>Gewindelinien</translation>
    </message>
    <message>
      <source>Draw thread lines and centre marks on a view, or on every view of a page</source>
      <translation>Zeichnet Gewindelinien und Mittenmarken in eine Ansicht oder in alle Ansichten eines Blatts</translation>
    </message>
    <message>
      <source>Mark Thread</source>
      <translation>Gewinde markieren</translation>
    </message>
    <message>
      <source>Declare a thread in the selected holes, for callouts and thread lines. The solid stays as it is</source>
      <translation>Weist den ausgewählten Bohrungen ein Gewinde zu, für Bohrungsangaben und Gewindelinien. Der Festkörper bleibt unverändert</translation>
    </message>
    <message>
      <source>Export Hole Table</source>
      <translation>Bohrungstabelle exportieren</translation>
    </message>
    <message>
      <source>Save a hole table as a CSV file</source>
      <translation>Speichert eine Bohrungstabelle als CSV-Datei</translation>
    </message>
    <message>
      <source>Hole Table to Spreadsheet</source>
      <translation>Bohrungstabelle in Kalkulationstabelle</translation>
    </message>
    <message>
      <source>Copy a hole table into a new spreadsheet</source>
      <translation>Kopiert eine Bohrungstabelle in eine neue Kalkulationstabelle</translation>
    </message>
    <message>
      <source>Export PDF</source>
      <translation>PDF exportieren</translation>
    </message>
    <message>
      <source>Save all the sheets of a drawing as one PDF file</source>
      <translation>Alle Blätter einer Zeichnung als eine PDF-Datei speichern</translation>
    </message>
    <message>
      <source>Export DXF</source>
      <translation>DXF exportieren</translation>
    </message>
    <message>
      <source>Save the page as a DXF file that keeps its callouts, tags, tables and thread lines</source>
      <translation>Speichert das Blatt als DXF-Datei mit seinen Bohrungsangaben, Kennungen, Tabellen und Gewindelinien</translation>
    </message>
    <message>
      <source>Standard Hole</source>
      <translation>Normbohrung</translation>
    </message>
    <message>
      <source>Cut holes for screws, threads, pins and inserts, sized from their standards</source>
      <translation>Erstellt Bohrungen für Schrauben, Gewinde, Stifte und Einsätze mit den Maßen ihrer Normen</translation>
    </message>
    <message>
      <source>Countersunk Hole</source>
      <translation>Senkbohrung</translation>
    </message>
    <message>
      <source>Cut holes that seat flat-head screws flush</source>
      <translation>Erstellt Bohrungen, in denen Senkschrauben bündig sitzen</translation>
    </message>
    <message>
      <source>Counterbored Hole</source>
      <translation>Bohrung mit Flachsenkung</translation>
    </message>
    <message>
      <source>Cut holes that sink a socket cap, button, pan or hex head below the face</source>
      <translation>Bohrungen schneiden, die einen Zylinder-, Halbrund-, Linsen- oder Sechskantkopf versenken</translation>
    </message>
    <message>
      <source>Chamfered or Counterbored Hole (MAP 1753)</source>
      <translation>Bohrung mit Fase oder Flachsenkung (MAP 1753)</translation>
    </message>
    <message>
      <source>Cut holes that clear the fillet under a protruding head, to SAE MAP 1753</source>
      <translation>Erstellt Bohrungen nach SAE MAP 1753, die den Übergangsradius unter einem aufliegenden Kopf freistellen</translation>
    </message>
    <message>
      <source>Tapped Hole</source>
      <translation>Gewindebohrung</translation>
    </message>
    <message>
      <source>Cut holes for metric or inch threads, at their tap drill's size</source>
      <translation>Erstellt Bohrungen für metrische oder Zollgewinde mit dem Durchmesser des Kernlochs</translation>
    </message>
    <message>
      <source>Import Hole Positions</source>
      <translation>Bohrungspositionen importieren</translation>
    </message>
    <message>
      <source>Cut holes in a face at the X and Y of a CSV file</source>
      <translation>Erstellt Bohrungen in einer Fläche an den X- und Y-Werten einer CSV-Datei</translation>
    </message>
    <message>
      <source>Check Holes</source>
      <translation>Bohrungen prüfen</translation>
    </message>
    <message>
      <source>Find what a checker would mark on the holes of one part, or of two parts that bolt together</source>
      <translation>Findet, was ein Prüfer an den Bohrungen eines Teils oder zweier verschraubter Teile beanstanden würde</translation>
    </message>
    <message>
      <source>Mating Holes</source>
      <translation>Gegenbohrungen</translation>
    </message>
    <message>
      <source>Carry a hole feature into the part that it bolts to</source>
      <translation>Überträgt ein Bohrungselement in das Teil, mit dem es verschraubt wird</translation>
    </message>
    <message>
      <source>Master Gauge</source>
      <translation>Senklehre</translation>
    </message>
    <message>
      <source>Make the gauge that checks the depth of the selected countersinks</source>
      <translation>Erstellt die Lehre, mit der die Tiefe der ausgewählten Kegelsenkungen geprüft wird</translation>
    </message>
    <message>
      <source>Tap Drill Calculator</source>
      <translation>Kernlochrechner</translation>
    </message>
    <message>
      <source>Find the stock drill for any thread and percentage of thread</source>
      <translation>Findet den handelsüblichen Bohrer für jedes Gewinde und jeden Gewindeanteil</translation>
    </message>
    <message>
      <source>Standards Browser</source>
      <translation>Normtabellen</translation>
    </message>
    <message>
      <source>Look up, search and copy the tables behind the holes</source>
      <translation>Die Tabellen hinter den Bohrungen nachschlagen, durchsuchen und kopieren</translation>
    </message>
    <message>
      <source>Show or Hide Threads</source>
      <translation>Gewinde zeigen oder verbergen</translation>
    </message>
    <message>
      <source>Switch the lines that stand for threads in the 3D view</source>
      <translation>Die Linien umschalten, die in der 3D-Ansicht für Gewinde stehen</translation>
    </message>
    <message>
      <source>Helices On or Off</source>
      <translation>Wendeln ein oder aus</translation>
    </message>
    <message>
      <source>Leave out all the modelled threads of a part, or cut them again</source>
      <translation>Alle modellierten Gewinde eines Teils weglassen oder wieder schneiden</translation>
    </message>
    <message>
      <source>This page has no callout or hole table yet. New ones follow the preferences.</source>
      <translation>Dieses Blatt hat noch keine Bohrungsangabe oder Bohrungstabelle. Neue folgen den Einstellungen.</translation>
    </message>
    <message>
      <source>CSV files (*.csv)</source>
      <translation>CSV-Dateien (*.csv)</translation>
    </message>
    <message>
      <source>DXF files (*.dxf)</source>
      <translation>DXF-Dateien (*.dxf)</translation>
    </message>
    <message>
      <source>PDF files (*.pdf)</source>
      <translation>PDF-Dateien (*.pdf)</translation>
    </message>
    <message>
      <source>No hole is seen there. Choose a view that looks into the holes, or cuts them open.</source>
      <translation>Dort ist keine Bohrung zu sehen. Wählen Sie eine Ansicht, die in die Bohrungen blickt oder sie schneidet.</translation>
    </message>
    <message>
      <source>And {count} more.</source>
      <translation>Und {count} weitere.</translation>
    </message>
    <message>
      <source>The file was saved, but it does not have all that the page shows.</source>
      <translation>Die Datei wurde gespeichert, enthält aber nicht alles, was das Blatt zeigt.</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>Seite</translation>
    </message>
    <message>
      <source>Click a finding to light its holes, on the page and in the 3D view.</source>
      <translation>Klicken Sie auf einen Befund, um seine Bohrungen auf der Seite und in der 3D-Ansicht hervorzuheben.</translation>
    </message>
    <message>
      <source>This document has no page to check.</source>
      <translation>Dieses Dokument hat keine Seite zum Prüfen.</translation>
    </message>
    <message>
      <source>Holes checked: {holes}. Nothing to report.</source>
      <translation>Geprüfte Bohrungen: {holes}. Keine Befunde.</translation>
    </message>
    <message>
      <source>Holes checked: {holes}. Errors: {errors}. Warnings: {warnings}.</source>
      <translation>Geprüfte Bohrungen: {holes}. Fehler: {errors}. Warnungen: {warnings}.</translation>
    </message>
    <message>
      <source>sheets: {count}</source>
      <translation>Blätter: {count}</translation>
    </message>
    <message>
      <source>views: {count}</source>
      <translation>Ansichten: {count}</translation>
    </message>
    <message>
      <source>callouts: {count}</source>
      <translation>Beschriftungen: {count}</translation>
    </message>
    <message>
      <source>tables: {count}</source>
      <translation>Tabellen: {count}</translation>
    </message>
    <message>
      <source>sets of dimensions: {count}</source>
      <translation>Maßgruppen: {count}</translation>
    </message>
    <message>
      <source>Views moved or turned: {count}.</source>
      <translation>Verschobene oder gedrehte Ansichten: {count}.</translation>
    </message>
    <message>
      <source>Nothing was added.</source>
      <translation>Nichts wurde hinzugefügt.</translation>
    </message>
    <message>
      <source>Check Drawing lists what is left to mend by hand.</source>
      <translation>„Zeichnung prüfen“ nennt, was von Hand zu beheben bleibt.</translation>
    </message>
    <message>
      <source>The drawing is up to date. There was nothing to add.</source>
      <translation>Die Zeichnung ist aktuell. Es gab nichts zu ergänzen.</translation>
    </message>
    <message>
      <source>Locating the holes</source>
      <translation>Bohrungen werden bemaßt</translation>
    </message>
    <message>
      <source>The holes are measured from the point that you picked.</source>
      <translation>Die Bohrungen werden von dem Punkt aus gemessen, den Sie gewählt haben.</translation>
    </message>
    <message>
      <source>Nothing was added. To move the origin, select a corner or a circle first.</source>
      <translation>Nichts wurde hinzugefügt. Um den Ursprung zu verlegen, wählen Sie zuerst eine Ecke oder einen Kreis.</translation>
    </message>
    <message>
      <source>The page shows several parts. Select the view that this origin is for, too.</source>
      <translation>Die Seite zeigt mehrere Teile. Wählen Sie auch die Ansicht, für die dieser Ursprung gilt.</translation>
    </message>
    <message>
      <source>Added {things}.</source>
      <translation>Hinzugefügt: {things}.</translation>
    </message>
    <message>
      <source>Removed {things}.</source>
      <translation>Entfernt: {things}.</translation>
    </message>
    <message>
      <source>Automatic takes the unit in the preferences, or else the one in which the part's figures are round</source>
      <translation>Automatisch nimmt die Einheit aus den Einstellungen oder sonst die, in der die Maße des Teils rund sind</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Blatt</translation>
    </message>
    <message>
      <source>Automatic takes the smallest that reads well</source>
      <translation>Automatisch nimmt das kleinste, das gut lesbar ist</translation>
    </message>
    <message>
      <source>Projection</source>
      <translation>Projektion</translation>
    </message>
    <message>
      <source>Automatic goes by the template's symbol, or else is third angle for ASME and first angle for ISO</source>
      <translation>Automatisch richtet sich nach dem Symbol der Vorlage, sonst gilt Methode 3 für ASME und Methode 1 für ISO</translation>
    </message>
    <message>
      <source>First angle</source>
      <translation>Projektionsmethode 1</translation>
    </message>
    <message>
      <source>Third angle</source>
      <translation>Projektionsmethode 3</translation>
    </message>
    <message>
      <source>Locate by</source>
      <translation>Lage durch</translation>
    </message>
    <message>
      <source>Automatic gives a view a table only where dimensions would be too many</source>
      <translation>Automatisch gibt einer Ansicht nur dann eine Tabelle, wenn es zu viele Maße wären</translation>
    </message>
    <message>
      <source>Dimensions</source>
      <translation>Maße</translation>
    </message>
    <message>
      <source>Hole tables</source>
      <translation>Bohrungstabellen</translation>
    </message>
    <message>
      <source>Template file…</source>
      <translation>Vorlagendatei…</translation>
    </message>
    <message>
      <source>TechDraw templates (*.svg)</source>
      <translation>TechDraw-Vorlagen (*.svg)</translation>
    </message>
    <message>
      <source>Template</source>
      <translation>Vorlage</translation>
    </message>
    <message>
      <source>Part</source>
      <translation>Teil</translation>
    </message>
    <message>
      <source>No solid is selected or on show. Select a body or an imported solid.</source>
      <translation>Kein Volumenkörper ist gewählt oder sichtbar. Wählen Sie einen Körper oder ein importiertes Teil.</translation>
    </message>
    <message>
      <source>It has a drawing already: {page}. OK makes another. Update Drawing brings that one up to date.</source>
      <translation>Es hat schon eine Zeichnung: {page}. OK erstellt eine weitere. „Zeichnung aktualisieren“ bringt jene auf den neuesten Stand.</translation>
    </message>
    <message>
      <source>Click to close</source>
      <translation>Zum Schließen klicken</translation>
    </message>
    <message>
      <source>{holes}: called out as irregular, because {reason}.</source>
      <translation>{holes}: als unregelmäßig angegeben. Grund: {reason}.</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Ja</translation>
    </message>
    <message>
      <source>No</source>
      <translation>Nein</translation>
    </message>
    <message>
      <source>Default ({0})</source>
      <translation>Vorgabe ({0})</translation>
    </message>
    <message>
      <source>Text height</source>
      <translation>Texthöhe</translation>
    </message>
    <message>
      <source>They show in the frame of a position tolerance</source>
      <translation>Sie stehen im Rahmen einer Positionstoleranz</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Hinweis</translation>
    </message>
    <message>
      <source>This cannot be negative.</source>
      <translation>Dieser Wert darf nicht negativ sein.</translation>
    </message>
    <message>
      <source>Select a callout. The Hole Callout command makes them.</source>
      <translation>Wählen Sie eine Bohrungsangabe aus. Der Befehl Bohrungsangabe erstellt sie.</translation>
    </message>
    <message>
      <source>Go back to the automatic origin</source>
      <translation>Zum automatischen Ursprung zurückkehren</translation>
    </message>
    <message>
      <source>Origin</source>
      <translation>Ursprung</translation>
    </message>
    <message>
      <source>For another, click a corner, a hole or a circle in the 3D view.</source>
      <translation>Für einen anderen klicken Sie in der 3D-Ansicht auf eine Ecke, eine Bohrung oder einen Kreis.</translation>
    </message>
    <message>
      <source>That is no corner, hole or circle.</source>
      <translation>Das ist weder Ecke noch Bohrung noch Kreis.</translation>
    </message>
    <message>
      <source>Automatic: {place}</source>
      <translation>Automatisch: {place}</translation>
    </message>
    <message>
      <source>TechDraw did not print {page}.</source>
      <translation>TechDraw hat {page} nicht gedruckt.</translation>
    </message>
    <message>
      <source>TechDraw did not finish drawing the views of {page}.</source>
      <translation>TechDraw hat die Ansichten von {page} nicht fertig gezeichnet.</translation>
    </message>
    <message>
      <source>A hole drawing is of one part, and here are {count}: {names}. Select one of them.</source>
      <translation>Eine Bohrzeichnung zeigt ein Teil, hier sind aber {count}: {names}. Wählen Sie eines davon.</translation>
    </message>
    <message>
      <source>Make a drawing first: use Hole Drawing, or insert a page and a view in the TechDraw workbench.</source>
      <translation>Erstellen Sie zuerst eine Zeichnung: mit „Bohrzeichnung“, oder fügen Sie im Arbeitsbereich TechDraw eine Seite und eine Ansicht ein.</translation>
    </message>
    <message>
      <source>Select a view or a page.</source>
      <translation>Wählen Sie eine Ansicht oder ein Blatt aus.</translation>
    </message>
    <message>
      <source>Select a hole table. The Hole Table command makes one.</source>
      <translation>Wählen Sie eine Bohrungstabelle aus. Der Befehl Bohrungstabelle erstellt eine.</translation>
    </message>
    <message>
      <source>For the origin, click a corner or a hole, on the page or in 3D.</source>
      <translation>Klicken Sie für den Ursprung auf eine Ecke oder eine Bohrung, auf dem Blatt oder in 3D.</translation>
    </message>
    <message>
      <source>X, Y and Z in the part's coordinates</source>
      <translation>X, Y und Z in den Koordinaten des Teils</translation>
    </message>
    <message>
      <source>Quantity of each kind</source>
      <translation>Anzahl je Art</translation>
    </message>
    <message>
      <source>Countersink plunge depth</source>
      <translation>Eintauchtiefe der Kegelsenkung</translation>
    </message>
    <message>
      <source>Select the wall or the rim of each hole in the 3D view.</source>
      <translation>Wählen Sie in der 3D-Ansicht die Wand oder den Rand jeder Bohrung aus.</translation>
    </message>
    <message>
      <source>The usual one</source>
      <translation>Die übliche</translation>
    </message>
    <message>
      <source>As deep as it can go</source>
      <translation>So tief wie möglich</translation>
    </message>
    <message>
      <source>All like this</source>
      <translation>Alle gleichen</translation>
    </message>
    <message>
      <source>Also mark the other holes with the same bore, end and seats that have no thread</source>
      <translation>Auch die anderen Bohrungen ohne Gewinde markieren, die denselben Durchmesser, dasselbe Ende und dieselben Senkungen haben</translation>
    </message>
    <message>
      <source>Cut the real thread. A hole feature then stands in the tree in the mark's place</source>
      <translation>Das echte Gewinde schneiden. Im Baum steht dann ein Bohrungsmerkmal an der Stelle der Markierung</translation>
    </message>
    <message>
      <source>Those that suit the bore are listed; any other can be typed</source>
      <translation>Aufgeführt sind die zur Bohrung passenden; jedes andere lässt sich eingeben</translation>
    </message>
    <message>
      <source>Marked holes: {count}</source>
      <translation>Markierte Bohrungen: {count}</translation>
    </message>
    <message>
      <source>Selected holes: {count}, bore {bore}</source>
      <translation>Ausgewählte Bohrungen: {count}, Durchmesser {bore}</translation>
    </message>
    <message>
      <source>All like this ({count})</source>
      <translation>Alle gleichen ({count})</translation>
    </message>
    <message>
      <source>Give a depth above zero, or leave it empty.</source>
      <translation>Geben Sie eine Tiefe über null an oder lassen Sie das Feld leer.</translation>
    </message>
    <message>
      <source>That expression depends on this mark.</source>
      <translation>Dieser Ausdruck hängt von dieser Markierung ab.</translation>
    </message>
    <message>
      <source>These holes may be threaded. Tick those that are.</source>
      <translation>Diese Bohrungen haben vielleicht ein Gewinde. Haken Sie an, welche eines haben.</translation>
    </message>
    <message>
      <source>Thread of {holes}</source>
      <translation>Gewinde von {holes}</translation>
    </message>
    <message>
      <source>{bore}, {depth} deep</source>
      <translation>{bore}, {depth} tief</translation>
    </message>
    <message>
      <source>Drag</source>
      <translation>Ziehen</translation>
    </message>
    <message>
      <source>Pivot screw</source>
      <translation>Erste Schraube</translation>
    </message>
    <message>
      <source>Click the hole whose screw is tightened first.</source>
      <translation>Klicken Sie auf die Bohrung, deren Schraube zuerst angezogen wird.</translation>
    </message>
    <message>
      <source>Rotation screw</source>
      <translation>Zweite Schraube</translation>
    </message>
    <message>
      <source>Click the hole whose screw is tightened second.</source>
      <translation>Klicken Sie auf die Bohrung, deren Schraube als zweite angezogen wird.</translation>
    </message>
    <message>
      <source>Clear the way for the head</source>
      <translation>Kopf freistellen</translation>
    </message>
    <message>
      <source>Mark two screws</source>
      <translation>Zwei Schrauben markieren</translation>
    </message>
    <message>
      <source>Choose it automatically</source>
      <translation>Automatisch wählen</translation>
    </message>
    <message>
      <source>Assembly order</source>
      <translation>Montagefolge</translation>
    </message>
    <message>
      <source>As picked</source>
      <translation>Wie gewählt</translation>
    </message>
    <message>
      <source>Farthest apart</source>
      <translation>Größter Abstand</translation>
    </message>
    <message>
      <source>Angle and height on a cylinder</source>
      <translation>Winkel und Höhe am Zylinder</translation>
    </message>
    <message>
      <source>Click the cylinder to add a hole, or a hole to remove it.</source>
      <translation>Klicken Sie auf den Zylinder, um eine Bohrung hinzuzufügen, oder auf eine Bohrung, um sie zu entfernen.</translation>
    </message>
    <message>
      <source>Angle</source>
      <translation>Winkel</translation>
    </message>
    <message>
      <source>Click the round edge to measure heights from.</source>
      <translation>Klicken Sie auf die runde Kante, ab der die Höhen gemessen werden.</translation>
    </message>
    <message>
      <source>Pick edge</source>
      <translation>Kante wählen</translation>
    </message>
    <message>
      <source>How many evenly spaced holes each row gives, from its angle on</source>
      <translation>Wie viele gleichmäßig verteilte Bohrungen jede Zeile ab ihrem Winkel ergibt</translation>
    </message>
    <message>
      <source>Holes in a ring</source>
      <translation>Anzahl je Ring</translation>
    </message>
    <message>
      <source>Click a shaft or a bore to add a hole.</source>
      <translation>Klicken Sie auf eine Welle oder eine Bohrungswand, um eine Bohrung hinzuzufügen.</translation>
    </message>
    <message>
      <source>Click the cylinder to add a hole. Remove takes out a typed one.</source>
      <translation>Klicken Sie auf den Zylinder, um eine Bohrung hinzuzufügen. „Entfernen“ löscht eine eingetippte.</translation>
    </message>
    <message>
      <source>Distances from two edges</source>
      <translation>Abstände von zwei Kanten</translation>
    </message>
    <message>
      <source>Click another edge to measure from it.</source>
      <translation>Klicken Sie auf eine andere Kante, um ab ihr zu messen.</translation>
    </message>
    <message>
      <source>Own edges</source>
      <translation>Einzeln</translation>
    </message>
    <message>
      <source>Measure each hole from its own two edges, at first the nearest</source>
      <translation>Jede Bohrung ab ihren eigenen zwei Kanten messen, zunächst ab den nächstgelegenen</translation>
    </message>
    <message>
      <source>From edge A</source>
      <translation>Ab Kante A</translation>
    </message>
    <message>
      <source>From edge B</source>
      <translation>Ab Kante B</translation>
    </message>
    <message>
      <source>Click two straight edges of a flat face.</source>
      <translation>Klicken Sie auf zwei gerade Kanten einer ebenen Fläche.</translation>
    </message>
    <message>
      <source>Click the face to add a hole.</source>
      <translation>Klicken Sie zum Bohren auf die Fläche.</translation>
    </message>
    <message>
      <source>To measure from another edge, press Pick edge first.</source>
      <translation>Um von einer anderen Kante zu messen, drücken Sie zuerst „Kante wählen“.</translation>
    </message>
    <message>
      <source>Click another edge to measure hole {number} from it.</source>
      <translation>Klicken Sie auf eine andere Kante, um Bohrung {number} ab ihr zu messen.</translation>
    </message>
    <message>
      <source>Save this hole as a favourite</source>
      <translation>Diese Bohrung als Favorit speichern</translation>
    </message>
    <message>
      <source>Delete this favourite</source>
      <translation>Diesen Favoriten löschen</translation>
    </message>
    <message>
      <source>Favourites</source>
      <translation>Favoriten</translation>
    </message>
    <message>
      <source>Save Favourite</source>
      <translation>Favorit speichern</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Wählen…</translation>
    </message>
    <message>
      <source>None yet</source>
      <translation>Noch keine</translation>
    </message>
    <message>
      <source>Through all</source>
      <translation>Durch alles</translation>
    </message>
    <message>
      <source>Blind</source>
      <translation>Sackloch</translation>
    </message>
    <message>
      <source>Up to next</source>
      <translation>Bis zur nächsten Fläche</translation>
    </message>
    <message>
      <source>Up to a face</source>
      <translation>Bis zu einer Fläche</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <source>Edit holes</source>
      <translation>Bohrungen bearbeiten</translation>
    </message>
    <message>
      <source>Click a face to add it or to take it out.</source>
      <translation>Klicken Sie eine Fläche an, um sie an- oder abzuwählen.</translation>
    </message>
    <message>
      <source>Vertices and round edges</source>
      <translation>Eckpunkte und runde Kanten</translation>
    </message>
    <message>
      <source>Click a vertex or round edge, or a hole to remove it.</source>
      <translation>Klick auf Eckpunkt oder runde Kante: hinzufügen. Auf Bohrung: entfernen.</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Entfernen</translation>
    </message>
    <message>
      <source>Remove the selected holes</source>
      <translation>Die ausgewählten Bohrungen entfernen</translation>
    </message>
    <message>
      <source>Click a vertex, a round edge or a bore.</source>
      <translation>Klicken Sie auf einen Eckpunkt, eine runde Kante oder eine Bohrung.</translation>
    </message>
    <message>
      <source>Sketch</source>
      <translation>Skizze</translation>
    </message>
    <message>
      <source>Points and circles give holes, and slots give slots. Without points or circles, so do lines.</source>
      <translation>Punkte und Kreise ergeben Bohrungen, Langlöcher ergeben Langlöcher. Ohne Punkte und Kreise auch Linien.</translation>
    </message>
    <message>
      <source>This kind of hole cannot be a slot, so the sketch's slots are not cut as slots.</source>
      <translation>Diese Bohrungsart kann kein Langloch sein; die Langlöcher der Skizze werden daher nicht als solche geschnitten.</translation>
    </message>
    <message>
      <source>Choose a sketch from the list, the tree or the 3D view.</source>
      <translation>Wählen Sie eine Skizze in der Liste, im Baum oder in der 3D-Ansicht.</translation>
    </message>
    <message>
      <source>Mating holes</source>
      <translation>Gegenbohrungen</translation>
    </message>
    <message>
      <source>These holes follow those of another part.</source>
      <translation>Diese Bohrungen folgen denen eines anderen Teils.</translation>
    </message>
    <message>
      <source>Follow</source>
      <translation>Folgen</translation>
    </message>
    <message>
      <source>Click the face that the holes start from.</source>
      <translation>Klicken Sie auf die Startfläche der Bohrungen.</translation>
    </message>
    <message>
      <source>Fill in every field of the position.</source>
      <translation>Füllen Sie alle Felder der Position aus.</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Fein</translation>
    </message>
    <message>
      <source>Normal</source>
      <translation>Mittel</translation>
    </message>
    <message>
      <source>Loose</source>
      <translation>Grob</translation>
    </message>
    <message>
      <source>Socket wrench</source>
      <translation>Steckschlüssel</translation>
    </message>
    <message>
      <source>Ring wrench</source>
      <translation>Ringschlüssel</translation>
    </message>
    <message>
      <source>Tight space</source>
      <translation>Beengter Raum</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>Formel</translation>
    </message>
    <message>
      <source>Cutting</source>
      <translation>Gewindebohrer</translation>
    </message>
    <message>
      <source>The thread's own system</source>
      <translation>Maßsystem des Gewindes</translation>
    </message>
    <message>
      <source>Inch and metric</source>
      <translation>Zoll und metrisch</translation>
    </message>
    <message>
      <source>Chamfer</source>
      <translation>Fase</translation>
    </message>
    <message>
      <source>Countersink</source>
      <translation>Kegelsenkung</translation>
    </message>
    <message>
      <source>Counterbore</source>
      <translation>Flachsenkung</translation>
    </message>
    <message>
      <source>On the far side</source>
      <translation>Auf der Rückseite</translation>
    </message>
    <message>
      <source>At the entry</source>
      <translation>Am Eintritt</translation>
    </message>
    <message>
      <source>CNC</source>
      <translation>CNC</translation>
    </message>
    <message>
      <source>Manual mill</source>
      <translation>Konventionelle Fräse</translation>
    </message>
    <message>
      <source>Drill press</source>
      <translation>Ständerbohrmaschine</translation>
    </message>
    <message>
      <source>Steel</source>
      <translation>Stahl</translation>
    </message>
    <message>
      <source>Aluminium</source>
      <translation>Aluminium</translation>
    </message>
    <message>
      <source>Titanium</source>
      <translation>Titan</translation>
    </message>
    <message>
      <source>Ceramic</source>
      <translation>Keramik</translation>
    </message>
    <message>
      <source>Round hole</source>
      <translation>Runde Bohrung</translation>
    </message>
    <message>
      <source>Nearest side</source>
      <translation>Nächste Seite</translation>
    </message>
    <message>
      <source>Go back to the standard</source>
      <translation>Auf den Normwert zurücksetzen</translation>
    </message>
    <message>
      <source>Full length</source>
      <translation>Volle Länge</translation>
    </message>
    <message>
      <source>Go back to the standard's {figure}</source>
      <translation>Auf den Normwert {figure} zurücksetzen</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Ohne</translation>
    </message>
    <message>
      <source>Such as A B C</source>
      <translation>z. B. A B C</translation>
    </message>
    <message>
      <source>Hole</source>
      <translation>Bohrung</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Position</translation>
    </message>
    <message>
      <source>Options</source>
      <translation>Optionen</translation>
    </message>
    <message>
      <source>From the sketch</source>
      <translation>Aus der Skizze</translation>
    </message>
    <message>
      <source>See the message on the {tab} tab.</source>
      <translation>Siehe die Meldung im Reiter {tab}.</translation>
    </message>
    <message>
      <source>Pick</source>
      <translation>Wählen</translation>
    </message>
    <message>
      <source>X, Y and Z in the part's own coordinates</source>
      <translation>X, Y und Z in den eigenen Koordinaten des Teils</translation>
    </message>
    <message>
      <source>To move the pattern by a click, press Pick first.</source>
      <translation>Um das Muster mit einem Klick zu verschieben, drücken Sie zuerst „Wählen“.</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>Raster</translation>
    </message>
    <message>
      <source>Click where the first hole goes.</source>
      <translation>Klicken Sie auf die Stelle der ersten Bohrung.</translation>
    </message>
    <message>
      <source>First X, Y, Z</source>
      <translation>Erste X, Y, Z</translation>
    </message>
    <message>
      <source>How many, and how far apart. A negative pitch runs the other way.</source>
      <translation>Anzahl und Abstand. Eine negative Teilung läuft in die Gegenrichtung.</translation>
    </message>
    <message>
      <source>Columns, pitch</source>
      <translation>Spalten, Teilung</translation>
    </message>
    <message>
      <source>Rows, pitch</source>
      <translation>Zeilen, Teilung</translation>
    </message>
    <message>
      <source>Click the centre, or a round edge about it.</source>
      <translation>Klicken Sie auf die Mitte oder eine runde Kante um sie.</translation>
    </message>
    <message>
      <source>Centre X, Y, Z</source>
      <translation>Mitte X, Y, Z</translation>
    </message>
    <message>
      <source>Diameter</source>
      <translation>Durchmesser</translation>
    </message>
    <message>
      <source>Start angle</source>
      <translation>Startwinkel</translation>
    </message>
    <message>
      <source>Clicks and coordinates</source>
      <translation>Klicks und Koordinaten</translation>
    </message>
    <message>
      <source>Click a face to add a hole, or a hole to remove it.</source>
      <translation>Klick auf Fläche: hinzufügen. Auf Bohrung: entfernen.</translation>
    </message>
    <message>
      <source>Import…</source>
      <translation>Importieren…</translation>
    </message>
    <message>
      <source>Read X and Y from a CSV file</source>
      <translation>X und Y aus einer CSV-Datei lesen</translation>
    </message>
    <message>
      <source>Make a circle of holes about the centre of this round face</source>
      <translation>Einen Lochkreis um die Mitte dieser runden Fläche anlegen</translation>
    </message>
    <message>
      <source>Click a face to add a hole.</source>
      <translation>Klicken Sie zum Bohren auf eine Fläche.</translation>
    </message>
    <message>
      <source>Click a face to add a hole. Remove takes out a typed one.</source>
      <translation>Klicken Sie auf eine Fläche, um eine Bohrung hinzuzufügen. „Entfernen“ löscht eine eingetippte.</translation>
    </message>
    <message>
      <source>Tables (*.csv *.txt *.tsv)</source>
      <translation>Tabellen (*.csv *.txt *.tsv)</translation>
    </message>
    <message>
      <source>All files (*)</source>
      <translation>Alle Dateien (*)</translation>
    </message>
    <message>
      <source>Normal to the face</source>
      <translation>Senkrecht zur Fläche</translation>
    </message>
    <message>
      <source>Chosen direction</source>
      <translation>Gewählte Richtung</translation>
    </message>
    <message>
      <source>Click the face to move the holes to.</source>
      <translation>Klicken Sie auf die neue Fläche der Bohrungen.</translation>
    </message>
    <message>
      <source>Click the face that the holes end at.</source>
      <translation>Klicken Sie auf die Endfläche der Bohrungen.</translation>
    </message>
    <message>
      <source>Click an edge or a face to drill along.</source>
      <translation>Klicken Sie für die Bohrrichtung auf eine Kante oder Fläche.</translation>
    </message>
    <message>
      <source>Place by</source>
      <translation>Platzierung</translation>
    </message>
    <message>
      <source>Start face</source>
      <translation>Startfläche</translation>
    </message>
    <message>
      <source>End face</source>
      <translation>Endfläche</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Richtung</translation>
    </message>
    <message>
      <source>Along X, Y, Z</source>
      <translation>Entlang X, Y, Z</translation>
    </message>
    <message>
      <source>Clicks place holes while the Position tab is open.</source>
      <translation>Klicks platzieren Bohrungen, solange der Reiter Position geöffnet ist.</translation>
    </message>
    <message>
      <source>Up in the print</source>
      <translation>Oben im Druck</translation>
    </message>
    <message>
      <source>Teardrops point this way, and bridges face away from it</source>
      <translation>Tropfenformen zeigen dorthin, und Brücken sind davon abgewandt</translation>
    </message>
    <message>
      <source>Reset</source>
      <translation>Zurücksetzen</translation>
    </message>
    <message>
      <source>Start from the standard hole instead</source>
      <translation>Stattdessen von der Normbohrung ausgehen</translation>
    </message>
    <message>
      <source>As last time: {settings}</source>
      <translation>Wie zuletzt: {settings}</translation>
    </message>
    <message>
      <source>Section and callout</source>
      <translation>Schnitt und Bohrungsangabe</translation>
    </message>
    <message>
      <source>Rework existing holes</source>
      <translation>Bohrungen nacharbeiten</translation>
    </message>
    <message>
      <source>Click a hole to rework it, or to leave it alone again.</source>
      <translation>Klicken Sie eine Bohrung an, um sie an- oder abzuwählen.</translation>
    </message>
    <message>
      <source>New holes</source>
      <translation>Neue Bohrungen</translation>
    </message>
    <message>
      <source>Leave these holes alone, and place new ones</source>
      <translation>Diese Bohrungen belassen und neue platzieren</translation>
    </message>
    <message>
      <source>The holes found, by size</source>
      <translation>Die gefundenen Bohrungen, nach Größe</translation>
    </message>
    <message>
      <source>Tick the holes to rework.</source>
      <translation>Haken Sie die nachzuarbeitenden Bohrungen an.</translation>
    </message>
    <message>
      <source>Click a face with holes, a rim or a bore.</source>
      <translation>Klicken Sie auf eine Fläche mit Bohrungen, einen Bohrungsrand oder eine Bohrung.</translation>
    </message>
    <message>
      <source>no size fits</source>
      <translation>keine Größe passt</translation>
    </message>
    <message>
      <source>Metric</source>
      <translation>Metrisch</translation>
    </message>
    <message>
      <source>Inch</source>
      <translation>Zoll</translation>
    </message>
    <message>
      <source>Choose a size, or type one such as M10x1.25, 1/4-20 or #10</source>
      <translation>Wählen Sie eine Größe, oder geben Sie eine ein, z. B. M10x1.25, 1/4-20 oder #10</translation>
    </message>
    <message>
      <source>To bind it, start with =, as in =Spreadsheet.pin</source>
      <translation>Zum Verknüpfen mit = beginnen, etwa =Spreadsheet.pin</translation>
    </message>
    <message>
      <source>System</source>
      <translation>Maßsystem</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Größe</translation>
    </message>
    <message>
      <source>This field takes a value, not an expression.</source>
      <translation>Dieses Feld nimmt einen Wert an, keinen Ausdruck.</translation>
    </message>
    <message>
      <source>Round numbers</source>
      <translation>Runde Zahlen</translation>
    </message>
    <message>
      <source>Snap</source>
      <translation>Fangen</translation>
    </message>
    <message>
      <source>Clicks snap to centres, midpoints, other holes and round numbers</source>
      <translation>Klicks fangen Zentren, Mittelpunkte, andere Bohrungen und runde Zahlen</translation>
    </message>
    <message>
      <source>Hold Ctrl to place freely</source>
      <translation>Mit Strg frei setzen</translation>
    </message>
    <message>
      <source>Diameter at its top. Empty takes its thread's tap drill, or goes on from the step above</source>
      <translation>Durchmesser an ihrem Anfang. Leer nimmt das Kernloch ihres Gewindes oder setzt die Stufe darüber fort</translation>
    </message>
    <message>
      <source>From the face. A cone without one runs into the next step</source>
      <translation>Ab der Fläche. Ein Kegel ohne Tiefe läuft in die nächste Stufe</translation>
    </message>
    <message>
      <source>Included angle, which makes it a cone</source>
      <translation>Öffnungswinkel, der sie zu einer Kegelsenkung macht</translation>
    </message>
    <message>
      <source>To ⌀</source>
      <translation>Bis ⌀</translation>
    </message>
    <message>
      <source>Diameter at its depth, which makes it a taper</source>
      <translation>Durchmesser in ihrer Tiefe, der sie zu einem Kegel macht</translation>
    </message>
    <message>
      <source>Thread
or fit</source>
      <translation>Gewinde
Passung</translation>
    </message>
    <message>
      <source>Such as M10x1, 1/4-20 or H7. M7 is a thread, and “fit M7” the fit</source>
      <translation>Etwa M10x1, 1/4-20 oder H7. M7 ist ein Gewinde, „fit M7“ die Passung</translation>
    </message>
    <message>
      <source>Thread
depth</source>
      <translation>Gewinde-
tiefe</translation>
    </message>
    <message>
      <source>From the face. Empty leaves the usual run-out above its floor</source>
      <translation>Ab der Fläche. Leer lässt den üblichen Auslauf über ihrem Grund</translation>
    </message>
    <message>
      <source>Add a step below the one last typed in, or else below the last</source>
      <translation>Eine Stufe unter der zuletzt bearbeiteten einfügen, sonst unter der letzten</translation>
    </message>
    <message>
      <source>Remove the step that was last typed in, or else the last</source>
      <translation>Die zuletzt bearbeitete Stufe entfernen, sonst die letzte</translation>
    </message>
    <message>
      <source>Type a figure above zero, or leave it empty.</source>
      <translation>Geben Sie ein Maß über null ein oder lassen Sie das Feld leer.</translation>
    </message>
    <message>
      <source>Figures</source>
      <translation>Werte</translation>
    </message>
    <message>
      <source>Overridden: {names}</source>
      <translation>Eigene Werte: {names}</translation>
    </message>
    <message>
      <source>Cut {extra} larger than called out, for printing</source>
      <translation>Für den Druck {extra} größer modelliert als angegeben</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Hinzufügen</translation>
    </message>
    <message>
      <source>Add a hole and type its position</source>
      <translation>Eine Bohrung hinzufügen und ihre Position eingeben</translation>
    </message>
    <message>
      <source>Positions</source>
      <translation>Positionen</translation>
    </message>
    <message>
      <source>Edit Holes</source>
      <translation>Bohrungen bearbeiten</translation>
    </message>
    <message>
      <source>3D view</source>
      <translation>3D-Ansicht</translation>
    </message>
    <message>
      <source>Drawings</source>
      <translation>Zeichnungen</translation>
    </message>
    <message>
      <source>Hole checks (rules of thumb)</source>
      <translation>Bohrungsprüfung (Faustregeln)</translation>
    </message>
    <message>
      <source>General</source>
      <translation>Allgemein</translation>
    </message>
    <message>
      <source>Your own tables</source>
      <translation>Ihre eigenen Tabellen</translation>
    </message>
    <message>
      <source>Choose the folder</source>
      <translation>Ordner wählen</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Einheit</translation>
    </message>
    <message>
      <source>Bore max</source>
      <translation>Bohrung max.</translation>
    </message>
    <message>
      <source>Bore in aluminium</source>
      <translation>Bohrung in Aluminium</translation>
    </message>
    <message>
      <source>Close fit</source>
      <translation>Passung fein</translation>
    </message>
    <message>
      <source>Normal fit</source>
      <translation>Passung mittel</translation>
    </message>
    <message>
      <source>Loose fit</source>
      <translation>Passung grob</translation>
    </message>
    <message>
      <source>Seat max</source>
      <translation>Senkung max.</translation>
    </message>
    <message>
      <source>Head diameter</source>
      <translation>Kopf-Ø</translation>
    </message>
    <message>
      <source>Head height</source>
      <translation>Kopfhöhe</translation>
    </message>
    <message>
      <source>Washer diameter</source>
      <translation>Scheibendurchmesser</translation>
    </message>
    <message>
      <source>Washer thickness</source>
      <translation>Scheibendicke</translation>
    </message>
    <message>
      <source>Centre to edge</source>
      <translation>Mitte bis Kante</translation>
    </message>
    <message>
      <source>Widest head sold</source>
      <translation>Breitester Kopf im Handel</translation>
    </message>
    <message>
      <source>Seat for socket</source>
      <translation>Senkung, Steckschlüssel</translation>
    </message>
    <message>
      <source>Seat for ring</source>
      <translation>Senkung, Ringschlüssel</translation>
    </message>
    <message>
      <source>Tight seat</source>
      <translation>Senkung, beengt</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Länge</translation>
    </message>
    <message>
      <source>Pitch</source>
      <translation>Steigung</translation>
    </message>
    <message>
      <source>Threads per inch</source>
      <translation>Gänge je Zoll</translation>
    </message>
    <message>
      <source>Major diameter</source>
      <translation>Außen-Ø</translation>
    </message>
    <message>
      <source>Minor min</source>
      <translation>Kern-Ø min.</translation>
    </message>
    <message>
      <source>Minor max</source>
      <translation>Kern-Ø max.</translation>
    </message>
    <message>
      <source>Minor max, 3B</source>
      <translation>Kern-Ø max., 3B</translation>
    </message>
    <message>
      <source>Thread length</source>
      <translation>Gewindelänge</translation>
    </message>
    <message>
      <source>Dash size</source>
      <translation>Dash-Größe</translation>
    </message>
    <message>
      <source>Seal diameter</source>
      <translation>Dichtkegel-Ø</translation>
    </message>
    <message>
      <source>Seal depth</source>
      <translation>Dichtkegeltiefe</translation>
    </message>
    <message>
      <source>Seal angle</source>
      <translation>Dichtkegelwinkel</translation>
    </message>
    <message>
      <source>Drill depth</source>
      <translation>Bohrtiefe</translation>
    </message>
    <message>
      <source>Run-out</source>
      <translation>Auslauf</translation>
    </message>
    <message>
      <source>Over (mm)</source>
      <translation>Über (mm)</translation>
    </message>
    <message>
      <source>Up to (mm)</source>
      <translation>Bis (mm)</translation>
    </message>
    <message>
      <source>Upper</source>
      <translation>Oberes Abmaß</translation>
    </message>
    <message>
      <source>Lower</source>
      <translation>Unteres Abmaß</translation>
    </message>
    <message>
      <source>Sources agreeing</source>
      <translation>Belege</translation>
    </message>
    <message>
      <source>Search, as in M6 or ISO 273</source>
      <translation>Suchen, z. B. M6 oder ISO 273</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Suchen</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tabellen</translation>
    </message>
    <message>
      <source>Rows</source>
      <translation>Zeilen</translation>
    </message>
    <message>
      <source>Copy Rows</source>
      <translation>Zeilen kopieren</translation>
    </message>
    <message>
      <source>Copy the selected rows</source>
      <translation>Die ausgewählten Zeilen kopieren</translation>
    </message>
    <message>
      <source>Copy Table</source>
      <translation>Tabelle kopieren</translation>
    </message>
    <message>
      <source>Copy all the rows that are shown</source>
      <translation>Alle angezeigten Zeilen kopieren</translation>
    </message>
    <message>
      <source>No table has all of these words.</source>
      <translation>Keine Tabelle enthält alle diese Wörter.</translation>
    </message>
    <message>
      <source>Corrected: {misprint}</source>
      <translation>Berichtigt: {misprint}</translation>
    </message>
    <message>
      <source>Any thread, such as M6, M49x0.75, 1/4-20 or 1-3/16-16</source>
      <translation>Ein beliebiges Gewinde, z. B. M6, M49x0.75, 1/4-20 oder 1-3/16-16</translation>
    </message>
    <message>
      <source>Most materials</source>
      <translation>Die meisten Werkstoffe</translation>
    </message>
    <message>
      <source>Titanium or abrasive ceramic</source>
      <translation>Titan oder abrasive Keramik</translation>
    </message>
    <message>
      <source>Methods</source>
      <translation>Methoden</translation>
    </message>
    <message>
      <source>Nearby stock drills</source>
      <translation>Benachbarte Bohrer</translation>
    </message>
    <message>
      <source>Use sets a drill on the selected tapped holes, or taps a hole in the selected face.</source>
      <translation>„Verwenden“ setzt den Bohrer für die ausgewählten Gewindebohrungen oder erstellt eine in der ausgewählten Fläche.</translation>
    </message>
    <message>
      <source>Customary</source>
      <translation>Üblich</translation>
    </message>
    <message>
      <source>{thread}: major diameter {major}, pitch {pitch}.</source>
      <translation>{thread}: Außendurchmesser {major}, Steigung {pitch}.</translation>
    </message>
    <message>
      <source>A forming tap takes {low} to {high}.</source>
      <translation>Ein Gewindeformer braucht {low} bis {high}.</translation>
    </message>
    <message>
      <source>No limits of the minor diameter are tabulated for it.</source>
      <translation>Dafür sind keine Grenzmaße des Kerndurchmessers tabelliert.</translation>
    </message>
    <message>
      <source>Minor diameter limits: {low} to {high}.</source>
      <translation>Grenzmaße des Kerndurchmessers: {low} bis {high}.</translation>
    </message>
    <message>
      <source>Computed hole</source>
      <translation>Berechnetes Kernloch</translation>
    </message>
    <message>
      <source>Nearest drill</source>
      <translation>Nächster Bohrer</translation>
    </message>
    <message>
      <source>Real percent</source>
      <translation>Ist-Anteil</translation>
    </message>
    <message>
      <source>If oversize</source>
      <translation>Bei Übermaß</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Grenzen</translation>
    </message>
    <message>
      <source>The percent that is left if the drill cuts oversize</source>
      <translation>Der Gewindeanteil, der bleibt, wenn der Bohrer mit Übermaß bohrt</translation>
    </message>
    <message>
      <source>Use</source>
      <translation>Verwenden</translation>
    </message>
    <message>
      <source>Use the drill {drill}</source>
      <translation>Den Bohrer {drill} verwenden</translation>
    </message>
    <message>
      <source>Open a document, and finish any task panel, before using a drill.</source>
      <translation>Öffnen Sie ein Dokument und schließen Sie jede laufende Aufgabe ab, bevor Sie einen Bohrer verwenden.</translation>
    </message>
    <message>
      <source>Select a tapped hole, or a face to tap one in, and press Use again.</source>
      <translation>Wählen Sie eine Gewindebohrung oder eine Fläche dafür aus und drücken Sie erneut „Verwenden“.</translation>
    </message>
    <message>
      <source>{holes}: drilled with {drill}.</source>
      <translation>{holes}: gebohrt mit {drill}.</translation>
    </message>
    <message>
      <source>Bore to size</source>
      <translation>Auf Maß ausdrehen</translation>
    </message>
    <message>
      <source>Within</source>
      <translation>Eingehalten</translation>
    </message>
    <message>
      <source>Too large</source>
      <translation>Zu groß</translation>
    </message>
    <message>
      <source>Too small</source>
      <translation>Zu klein</translation>
    </message>
    <message>
      <source>Nothing</source>
      <translation>Nichts</translation>
    </message>
    <message>
      <source>Notch-sensitive or cyclic load</source>
      <translation>Kerbempfindlich oder schwingend belastet</translation>
    </message>
    <message>
      <source>Warn about MAP 1753 counterbores in this part. The mark is saved with it.</source>
      <translation>Vor Flachsenkungen nach MAP 1753 in diesem Teil warnen. Die Markierung wird mit ihm gespeichert.</translation>
    </message>
    <message>
      <source>A part that this one is bolted to. Both are checked where they stand.</source>
      <translation>Ein Teil, mit dem dieses verschraubt ist. Beide werden in ihrer jetzigen Lage geprüft.</translation>
    </message>
    <message>
      <source>Bolts to</source>
      <translation>Verschraubt mit</translation>
    </message>
    <message>
      <source>Click a finding to light its holes. The thresholds are rules of thumb; change them in the preferences.</source>
      <translation>Klicken Sie auf einen Befund, um seine Bohrungen hervorzuheben. Die Schwellen sind Faustregeln; ändern Sie sie in den Einstellungen.</translation>
    </message>
    <message>
      <source>This document has no solid to check.</source>
      <translation>Dieses Dokument hat keinen Festkörper zum Prüfen.</translation>
    </message>
    <message>
      <source>Holes checked: {holes}. Errors: {errors}. Warnings: {warnings}. Advice: {advice}.</source>
      <translation>Geprüfte Bohrungen: {holes}. Fehler: {errors}. Warnungen: {warnings}. Hinweise: {advice}.</translation>
    </message>
    <message>
      <source>Mark as notch-sensitive</source>
      <translation>Als kerbempfindlich markieren</translation>
    </message>
    <message>
      <source>Select a flat-head hole, or its feature in the tree.</source>
      <translation>Wählen Sie eine Senkkopfbohrung oder ihr Bohrungselement im Baum aus.</translation>
    </message>
    <message>
      <source>Through</source>
      <translation>Durchgehend</translation>
    </message>
    <message>
      <source>One wall</source>
      <translation>Eine Wand</translation>
    </message>
    <message>
      <source>Start in the selected face</source>
      <translation>In der ausgewählten Fläche beginnen</translation>
    </message>
    <message>
      <source>Otherwise threads and pins start at the joint, and heads sit on the outside</source>
      <translation>Sonst beginnen Gewinde und Stifte an der Trennfuge, und Köpfe sitzen außen</translation>
    </message>
    <message>
      <source>The holes to follow</source>
      <translation>Die zu übertragenden Bohrungen</translation>
    </message>
    <message>
      <source>Into part</source>
      <translation>In Teil</translation>
    </message>
    <message>
      <source>The part that they bolt to, where it stands now</source>
      <translation>Das Teil, mit dem sie verschraubt werden, in seiner jetzigen Lage</translation>
    </message>
    <message>
      <source>Same screw ({size})</source>
      <translation>Gleiche Schraube ({size})</translation>
    </message>
    <message>
      <source>Same screw</source>
      <translation>Gleiche Schraube</translation>
    </message>
    <message>
      <source>There are no holes to follow. Cut some first.</source>
      <translation>Es gibt keine Bohrungen zum Übertragen. Erstellen Sie zuerst welche.</translation>
    </message>
    <message>
      <source>Mating holes need holes to follow and a second part to go in.</source>
      <translation>Gegenbohrungen brauchen Bohrungen zum Übertragen und ein zweites Teil.</translation>
    </message>
    <message>
      <source>Holes that miss {part}: {count}</source>
      <translation>Bohrungen, die {part} verfehlen: {count}</translation>
    </message>
    <message>
      <source>The blind holes come through {part}, which is {thickness} thick there. Give less depth.</source>
      <translation>Die Sacklöcher brechen durch {part}, das dort {thickness} dick ist. Geben Sie weniger Tiefe an.</translation>
    </message>
    <message>
      <source>Cut holes in one part first. This carries them into the next.</source>
      <translation>Erstellen Sie zuerst Bohrungen in einem Teil. Dieser Befehl überträgt sie in das nächste.</translation>
    </message>
    <message>
      <source>Pass through</source>
      <translation>Hindurch</translation>
    </message>
    <message>
      <source>The parts in between get clearance holes</source>
      <translation>Die Teile dazwischen erhalten Durchgangslöcher</translation>
    </message>
    <message>
      <source>Threads are shown.</source>
      <translation>Gewinde werden gezeigt.</translation>
    </message>
    <message>
      <source>Threads are hidden.</source>
      <translation>Gewinde sind verborgen.</translation>
    </message>
    <message>
      <source>No feature here models a thread. Tick Model the helix in a hole's panel first.</source>
      <translation>Hier modelliert kein Merkmal ein Gewinde. Kreuzen Sie erst bei einer Bohrung „Wendel modellieren“ an.</translation>
    </message>
    <message>
      <source>{features} cannot be computed now, so the part is as it was before. Undo the switch, or change that feature. For a chamfer on a modelled thread, use the hole's own Entry chamfer.</source>
      <translation>{features} lässt sich jetzt nicht berechnen; das Teil ist daher wie zuvor. Machen Sie das Umschalten rückgängig, oder ändern Sie dieses Merkmal. Nehmen Sie für eine Fase an einem modellierten Gewinde die Eintrittsfase der Bohrung.</translation>
    </message>
    <message>
      <source>The helices of {parts} are on.</source>
      <translation>Die Wendeln von {parts} sind eingeschaltet.</translation>
    </message>
    <message>
      <source>The helices of {parts} are off.</source>
      <translation>Die Wendeln von {parts} sind ausgeschaltet.</translation>
    </message>
    <message>
      <source>Section of the hole</source>
      <translation>Schnitt durch die Bohrung</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>Befunde</translation>
    </message>
    <message>
      <source>{heading} (other holes)</source>
      <translation>{heading} (andere Bohrungen)</translation>
    </message>
    <message>
      <source>{message} ({count} more like it)</source>
      <translation>{message} ({count} weitere dieser Art)</translation>
    </message>
    <message>
      <source>depth to bore</source>
      <translation>bis Bohrung</translation>
    </message>
    <message>
      <source>chamfer</source>
      <translation>Fase</translation>
    </message>
    <message>
      <source>counterbore</source>
      <translation>Flachsenkung</translation>
    </message>
    <message>
      <source>spotface</source>
      <translation>Plansenkung</translation>
    </message>
    <message>
      <source>nut pocket</source>
      <translation>Mutterntasche</translation>
    </message>
    <message>
      <source>step</source>
      <translation>Stufe</translation>
    </message>
    <message>
      <source>taper</source>
      <translation>Kegel</translation>
    </message>
    <message>
      <source>seal</source>
      <translation>Dichtkegel</translation>
    </message>
    <message>
      <source>thread</source>
      <translation>Gewinde</translation>
    </message>
    <message>
      <source>nut trap</source>
      <translation>Mutternschlitz</translation>
    </message>
    <message>
      <source>drilled</source>
      <translation>gebohrt</translation>
    </message>
    <message>
      <source>plunge to point</source>
      <translation>bis Spitze</translation>
    </message>
    <message>
      <source>{width} across flats</source>
      <translation>SW {width}</translation>
    </message>
    <message>
      <source>Type an angle, such as 90.</source>
      <translation>Geben Sie einen Winkel ein, z. B. 90.</translation>
    </message>
    <message>
      <source>Type a length, such as 12, 6.5 mm or 1/4 in.</source>
      <translation>Geben Sie eine Länge ein, z. B. 12, 6.5 mm oder 1/4 in.</translation>
    </message>
    <message>
      <source>Row {row}, {column}</source>
      <translation>Zeile {row}, {column}</translation>
    </message>
    <message>
      <source>“{label}”</source>
      <translation>„{label}“</translation>
    </message>
    <message>
      <source>Type a number.</source>
      <translation>Geben Sie eine Zahl ein.</translation>
    </message>
    <message>
      <source>Type a whole number.</source>
      <translation>Geben Sie eine ganze Zahl ein.</translation>
    </message>
    <message>
      <source>Standard holes for fasteners, with their callouts and hole tables</source>
      <translation>Normbohrungen für Verbindungselemente, mit Bohrungsangaben und Bohrungstabellen</translation>
    </message>
    <message>
      <source>H&amp;oles</source>
      <translation>B&amp;ohrungen</translation>
    </message>
  </context>
</TS>
