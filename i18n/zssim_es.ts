<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated: made by a language model, and not reviewed by a person. -->
<TS version="2.1" language="es" sourcelanguage="en_GB">
<context>
<name>ZSSIM</name>
<message>
 <source>Animate growth</source>
 <translation>Animar el crecimiento</translation>
</message>
<message>
 <source>Turns the layer “Year of development” of a simulation or a forecast into an animated GIF, for a slide or a web page.
Each frame shows the year, the hectares built on so far, a legend and a scale bar. A run of over 100 years gets a frame every few years.
To watch the growth over your own maps, play that layer in the Temporal Controller of QGIS.</source>
 <translation>Convierte la capa “Año de urbanización” de una simulación o de un pronóstico en un GIF animado, para una diapositiva o una página web.
Cada fotograma muestra el año, las hectáreas urbanizadas hasta entonces, una leyenda y una barra de escala. Si la ejecución abarca más de 100 años, hay un fotograma cada varios años.
Para ver el crecimiento sobre sus propios mapas, reproduzca esa capa en el controlador temporal de QGIS.</translation>
</message>
<message>
 <source>Frames</source>
 <translation>Fotogramas</translation>
</message>
<message>
 <source>Year of development</source>
 <translation>Año de urbanización</translation>
</message>
<message>
 <source>A raster of the year in which each cell became urban, with 0 for never.</source>
 <translation>Un ráster con el año en que cada celda pasó a ser urbana, o 0 si nunca lo hizo.</translation>
</message>
<message>
 <source>Title</source>
 <translation>Título</translation>
</message>
<message>
 <source>One line that stands above every frame.</source>
 <translation>Una línea que aparece encima de cada fotograma.</translation>
</message>
<message>
 <source>Excluded land</source>
 <translation>Suelo excluido</translation>
</message>
<message>
 <source>Cells with any value but 0 get a colour of their own.</source>
 <translation>Las celdas con cualquier valor distinto de 0 reciben un color propio.</translation>
</message>
<message>
 <source>Time for each frame (seconds)</source>
 <translation>Duración de cada fotograma (segundos)</translation>
</message>
<message>
 <source>The last frame stays for two seconds.</source>
 <translation>El último fotograma permanece dos segundos.</translation>
</message>
<message>
 <source>Longer side of the map (pixels)</source>
 <translation>Lado mayor del mapa (píxeles)</translation>
</message>
<message>
 <source>The text grows with it.</source>
 <translation>El texto crece con él.</translation>
</message>
<message>
 <source>Start year</source>
 <translation>Año inicial</translation>
</message>
<message>
 <source>The first frame. By default, the layer's first year.</source>
 <translation>El primer fotograma. Por defecto, el primer año de la capa.</translation>
</message>
<message>
 <source>End year</source>
 <translation>Año final</translation>
</message>
<message>
 <source>The last frame. By default, the layer's last year.</source>
 <translation>El último fotograma. Por defecto, el último año de la capa.</translation>
</message>
<message>
 <source>Animation</source>
 <translation>Animación</translation>
</message>
<message>
 <source>A GIF file, which plays in any browser.</source>
 <translation>Un archivo GIF, que se reproduce en cualquier navegador.</translation>
</message>
<message>
 <source>{name} shows no growth, as it has fewer than two different years. Choose the layer “Year of development” of a run in which something grew.</source>
 <translation>{name} no muestra crecimiento, pues tiene menos de dos años distintos. Elija la capa “Año de urbanización” de una ejecución en la que haya habido crecimiento.</translation>
</message>
<message>
 <source>The values of {name} end at {value}. They are shown as years.</source>
 <translation>Los valores de {name} terminan en {value}. Se muestran como años.</translation>
</message>
<message>
 <source>The animation has {frames} frames, from {start} to {end}.</source>
 <translation>La animación tiene {frames} fotogramas, de {start} a {end}.</translation>
</message>
<message>
 <source>Calibrate growth model</source>
 <translation>Calibrar modelo de crecimiento</translation>
</message>
<message>
 <source>Learns where a city grows from its maps of two dates, and saves that as a model file for Simulate urban growth.
Use it when you want to run many scenarios from one fit, such as with and without a new road. For a single forecast, Forecast urban growth does all the steps.
Learned response curves are the more accurate method. ZSSIM weights are a few numbers that you can type in and argue about. Either is scored on blocks of land that were held out of the fit.</source>
 <translation>Aprende dónde crece una ciudad a partir de sus mapas de dos fechas, y lo guarda como archivo de modelo para “Simular crecimiento urbano”.
Úselo cuando quiera ejecutar muchos escenarios con un mismo ajuste, por ejemplo con y sin una vía nueva. Para un solo pronóstico, “Pronosticar crecimiento urbano” hace todos los pasos.
Las curvas de respuesta aprendidas son el método más exacto. Los pesos de ZSSIM son unos pocos números que usted puede escribir y debatir. Ambos se evalúan en bloques de suelo que se dejaron fuera del ajuste.</translation>
</message>
<message>
 <source>Figure of merit, on held-out land</source>
 <translation>Figura de mérito, en suelo fuera del ajuste</translation>
</message>
<message>
 <source>Earlier land-use map</source>
 <translation>Mapa de uso del suelo anterior</translation>
</message>
<message>
 <source>All other layers are aligned to its grid.</source>
 <translation>Todas las demás capas se alinean con su cuadrícula.</translation>
</message>
<message>
 <source>Later land-use map</source>
 <translation>Mapa de uso del suelo posterior</translation>
</message>
<message>
 <source>With the same class codes as the earlier one.</source>
 <translation>Con los mismos códigos de clase que el anterior.</translation>
</message>
<message>
 <source>Year of the earlier map</source>
 <translation>Año del mapa anterior</translation>
</message>
<message>
 <source>The year that the earlier map shows.</source>
 <translation>El año que muestra el mapa anterior.</translation>
</message>
<message>
 <source>Year of the later map</source>
 <translation>Año del mapa posterior</translation>
</message>
<message>
 <source>The year that the later map shows.</source>
 <translation>El año que muestra el mapa posterior.</translation>
</message>
<message>
 <source>Method</source>
 <translation>Método</translation>
</message>
<message>
 <source>Curves also learn from land cover and from urban land at many scales. Weights are searched for by simulating the period.</source>
 <translation>Las curvas aprenden también de la cobertura del suelo y del suelo urbano a muchas escalas. Los pesos se buscan simulando el período.</translation>
</message>
<message>
 <source>Learned response curves</source>
 <translation>Curvas de respuesta aprendidas</translation>
</message>
<message>
 <source>ZSSIM weights</source>
 <translation>Pesos de ZSSIM</translation>
</message>
<message>
 <source>Model file</source>
 <translation>Archivo de modelo</translation>
</message>
<message>
 <source>A JSON file that Simulate urban growth takes as its model.</source>
 <translation>Un archivo JSON que “Simular crecimiento urbano” usa como modelo.</translation>
</message>
<message>
 <source>The later year, {later}, is not after the earlier year, {earlier}. The dates may be swapped.</source>
 <translation>El año posterior, {later}, no viene después del año anterior, {earlier}. Puede que las fechas estén invertidas.</translation>
</message>
<message>
 <source>Calibrate parcel model</source>
 <translation>Calibrar modelo de parcelas</translation>
</message>
<message>
 <source>Learns which parcels get developed, from a later state or from a plan, for Simulate growth on parcels.
A logistic regression gives a coefficient to each field and to the distance to each layer. The model is then run with neighbourhood weights from 0 to 5, and the weight with the best kappa is kept.
Against a plan, the coefficients say what policy would bring the plan about. All scores are weighted by area. Look at the figure of merit first: kappa mostly rewards land that did not change.</source>
 <translation>Aprende qué parcelas se urbanizan, a partir de un estado posterior o de un plan, para “Simular crecimiento en parcelas”.
Una regresión logística da un coeficiente a cada campo y a la distancia a cada capa. Después se ejecuta el modelo con pesos de vecindad de 0 a 5, y se conserva el peso con el mejor kappa.
Frente a un plan, los coeficientes indican qué política lo haría realidad. Todas las puntuaciones se ponderan por superficie. Mire primero la figura de mérito: kappa premia sobre todo el suelo que no cambió.</translation>
</message>
<message>
 <source>Weight of urban neighbours</source>
 <translation>Peso de las vecinas urbanas</translation>
</message>
<message>
 <source>Field of the target</source>
 <translation>Campo del objetivo</translation>
</message>
<message>
 <source>The land use at a later date or in a plan. It has the same classes, or is 1 for urban and 0 for not.</source>
 <translation>El uso del suelo en una fecha posterior o en un plan. Tiene las mismas clases, o es 1 para urbano y 0 para no urbano.</translation>
</message>
<message>
 <source>The target is</source>
 <translation>El objetivo es</translation>
</message>
<message>
 <source>A plan need not mark the land that is urban already, and its scores are not those of a forecast.</source>
 <translation>Un plan no necesita marcar el suelo que ya es urbano, y sus puntuaciones no son las de un pronóstico.</translation>
</message>
<message>
 <source>An observed later state</source>
 <translation>Un estado posterior observado</translation>
</message>
<message>
 <source>A plan</source>
 <translation>Un plan</translation>
</message>
<message>
 <source>Fields that may drive development</source>
 <translation>Campos que pueden influir en la urbanización</translation>
</message>
<message>
 <source>Numbers in any unit, or words. A field of words gets a coefficient for each of its classes.</source>
 <translation>Números en cualquier unidad, o palabras. Un campo de palabras recibe un coeficiente por cada una de sus clases.</translation>
</message>
<message>
 <source>Fields of class codes that may drive it</source>
 <translation>Campos de códigos de clase que pueden influir</translation>
</message>
<message>
 <source>Fields whose numbers are names and not amounts, such as zones. Each code gets a coefficient.</source>
 <translation>Campos cuyos números son nombres y no cantidades, como las zonas. Cada código recibe un coeficiente.</translation>
</message>
<message>
 <source>Roads, centres, rivers and the like. The kilometres from the middle of a parcel to each are a factor.</source>
 <translation>Vías, centros, ríos y similares. Los kilómetros desde el centro de una parcela hasta cada capa son un factor.</translation>
</message>
<message>
 <source>A parcel's neighbours are the parcels this near to its boundary, on the ground.</source>
 <translation>Las vecinas de una parcela son las parcelas que están a esta distancia o menos de su lindero, sobre el terreno.</translation>
</message>
<message>
 <source>Urban classes of the target</source>
 <translation>Clases urbanas del objetivo</translation>
</message>
<message>
 <source>Only needed if the target has other values than the start.</source>
 <translation>Solo hace falta si el objetivo tiene valores distintos de los del inicio.</translation>
</message>
<message>
 <source>Steps from the start to the target</source>
 <translation>Pasos desde el inicio hasta el objetivo</translation>
</message>
<message>
 <source>The years between the two. A parcel larger than one step's growth is seldom built on.</source>
 <translation>Los años entre ambos. Una parcela mayor que el crecimiento de un paso rara vez se urbaniza.</translation>
</message>
<message>
 <source>Highest neighbourhood weight to try</source>
 <translation>Peso de vecindad máximo que se prueba</translation>
</message>
<message>
 <source>Eleven weights are tried, evenly spaced from 0 to this.</source>
 <translation>Se prueban once pesos, a intervalos iguales desde 0 hasta este.</translation>
</message>
<message>
 <source>Parcel model</source>
 <translation>Modelo de parcelas</translation>
</message>
<message>
 <source>A JSON file of the coefficients, for Simulate growth on parcels.</source>
 <translation>Un archivo JSON con los coeficientes, para “Simular crecimiento en parcelas”.</translation>
</message>
<message>
 <source>{field} is the target, so it cannot be a factor too. Take it off the list.</source>
 <translation>{field} es el objetivo, por lo que no puede ser también un factor. Quítelo de la lista.</translation>
</message>
<message>
 <source>Two layers in [DISTANCE_LAYERS] are named {name}, and the model knows them by name. Rename one.</source>
 <translation>Dos capas de [DISTANCE_LAYERS] se llaman {name}, y el modelo las reconoce por su nombre. Cambie el nombre de una.</translation>
</message>
<message>
 <source>No factor was given, so only the neighbourhood weight is calibrated.</source>
 <translation>No se indicó ningún factor, por lo que solo se calibra el peso de vecindad.</translation>
</message>
<message>
 <source>Compare scenarios</source>
 <translation>Comparar escenarios</translation>
</message>
<message>
 <source>Sets any number of maps side by side, with their form, their costs, and what each saves against a reference map.
The maps may be observed, or come from any of the models. Each is shown under its layer name, or a name that you give. Form needs only the maps. Costs need environmental layers, roads or towns, as in Environmental and infrastructure costs.
The comparison is fair when all the maps build the same amount of land. Only cells that have data in all of them are counted.</source>
 <translation>Pone lado a lado cualquier número de mapas, con su forma, sus costos y lo que ahorra cada uno frente a un mapa de referencia.
Los mapas pueden ser observados o proceder de cualquiera de los modelos. Cada uno se muestra con el nombre de su capa, o con el que usted le dé. Para la forma bastan los mapas. Los costos necesitan capas ambientales, vías o localidades, como en “Costos ambientales y de infraestructura”.
La comparación es justa cuando todos los mapas urbanizan la misma cantidad de suelo. Solo se cuentan las celdas que tienen datos en todos ellos.</translation>
</message>
<message>
 <source>Scenarios compared</source>
 <translation>Escenarios comparados</translation>
</message>
<message>
 <source>Scenario maps</source>
 <translation>Mapas de los escenarios</translation>
</message>
<message>
 <source>Observed or simulated. All layers are aligned to the grid of the first.</source>
 <translation>Observados o simulados. Todas las capas se alinean con la cuadrícula del primero.</translation>
</message>
<message>
 <source>Names of the scenarios</source>
 <translation>Nombres de los escenarios</translation>
</message>
<message>
 <source>One for each scenario map, in their order, with semicolons between them. If it is empty, the layer names are used. In a graphical model the maps have no names of their own.</source>
 <translation>Uno por cada mapa de escenario, en su orden, separados por punto y coma. Si está vacío, se usan los nombres de las capas. En un modelo gráfico los mapas no tienen nombre propio.</translation>
</message>
<message>
 <source>Scenarios made of parcels</source>
 <translation>Escenarios formados por parcelas</translation>
</message>
<message>
 <source>Results of the parcel model. A parcel is urban if its field urban_year holds a year, and is laid on the grid of the first map.</source>
 <translation>Resultados del modelo de parcelas. Una parcela es urbana si su campo urban_year contiene un año, y se traslada a la cuadrícula del primer mapa.</translation>
</message>
<message>
 <source>Comparison</source>
 <translation>Comparación</translation>
</message>
<message>
 <source>A row for each scenario, with a column for each measure, cost and saving.</source>
 <translation>Una fila por escenario, con una columna por cada medida, costo y ahorro.</translation>
</message>
<message>
 <source>Scenario maps [MAPS] names no layer. Choose one or more rasters.</source>
 <translation>“Mapas de los escenarios” [MAPS] no indica ninguna capa. Elija uno o más rásteres.</translation>
</message>
<message>
 <source>There are {maps} scenario maps but {names} names in Names of the scenarios [NAMES]. Give one name for each map, with semicolons between them.</source>
 <translation>Hay {maps} mapas de escenarios, pero {names} nombres en “Nombres de los escenarios” [NAMES]. Indique un nombre por mapa, separados por punto y coma.</translation>
</message>
<message>
 <source>The fields of {name}</source>
 <translation>Los campos de {name}</translation>
</message>
<message>
 <source>Savings are against {name}.</source>
 <translation>Los ahorros se miden frente a {name}.</translation>
</message>
<message>
 <source>Comparison of scenarios</source>
 <translation>Comparación de escenarios</translation>
</message>
<message>
 <source>Gathers all the land where building is forbidden into one raster: land-use classes, protected areas, strips along rivers or power lines, and steep slopes.
Give the result to Simulate urban growth as its excluded land. A cell is excluded if its middle is, and the log gives the hectares that each reason rules out.</source>
 <translation>Reúne en un solo ráster todo el suelo donde está prohibido construir: clases de uso del suelo, áreas protegidas, franjas a lo largo de ríos o líneas eléctricas, y pendientes fuertes.
Use el resultado como suelo excluido en “Simular crecimiento urbano”. Una celda queda excluida si lo está su centro, y el registro indica las hectáreas que descarta cada motivo.</translation>
</message>
<message>
 <source>Excluded cells</source>
 <translation>Celdas excluidas</translation>
</message>
<message>
 <source>Excluded hectares</source>
 <translation>Hectáreas excluidas</translation>
</message>
<message>
 <source>Land-use map</source>
 <translation>Mapa de uso del suelo</translation>
</message>
<message>
 <source>It gives the classes, and the grid of the result.</source>
 <translation>Aporta las clases y la cuadrícula del resultado.</translation>
</message>
<message>
 <source>Features to keep clear of</source>
 <translation>Objetos de los que guardar distancia</translation>
</message>
<message>
 <source>Points, lines or polygons, such as wells, rivers or power lines.</source>
 <translation>Puntos, líneas o polígonos, como pozos, ríos o líneas eléctricas.</translation>
</message>
<message>
 <source>Distance to keep from them (m)</source>
 <translation>Distancia que se guarda de ellos (m)</translation>
</message>
<message>
 <source>On the ground, in any CRS. The cells that a line or point falls in are always excluded.</source>
 <translation>Sobre el terreno, en cualquier SRC. Las celdas en las que cae una línea o un punto se excluyen siempre.</translation>
</message>
<message>
 <source>Elevation or slope</source>
 <translation>Elevación o pendiente</translation>
</message>
<message>
 <source>Needed for the slope limit. Where it has no data, the land is not excluded.</source>
 <translation>Necesaria para el límite de pendiente. Donde no tiene datos, el suelo no se excluye.</translation>
</message>
<message>
 <source>Steepest slope that may be built on (%)</source>
 <translation>Pendiente máxima urbanizable (%)</translation>
</message>
<message>
 <source>In percent, whatever the terrain layer holds: 100 % is 45 degrees.</source>
 <translation>En porcentaje, sea cual sea el contenido de la capa del terreno: 100 % equivale a 45 grados.</translation>
</message>
<message>
 <source>Buffer around those classes (m)</source>
 <translation>Franja alrededor de esas clases (m)</translation>
</message>
<message>
 <source>Also excludes the land this near to an excluded class, middle to middle.</source>
 <translation>Excluye también el suelo situado a esta distancia o menos de una clase excluida, de centro a centro de celda.</translation>
</message>
<message>
 <source>Buffer around the protected areas (m)</source>
 <translation>Franja alrededor de las áreas protegidas (m)</translation>
</message>
<message>
 <source>Also excludes the land this near to a protected area.</source>
 <translation>Excluye también el suelo situado a esta distancia o menos de un área protegida.</translation>
</message>
<message>
 <source>Land already excluded</source>
 <translation>Suelo ya excluido</translation>
</message>
<message>
 <source>An earlier result to add to: any value but 0 stays excluded.</source>
 <translation>Un resultado anterior que se quiere ampliar: todo valor distinto de 0 sigue excluido.</translation>
</message>
<message>
 <source>1 where building is forbidden, and 0 where it is allowed.</source>
 <translation>1 donde está prohibido construir, y 0 donde está permitido.</translation>
</message>
<message>
 <source>Nothing is excluded yet. Give classes, protected areas, features to keep clear of, or a terrain layer.</source>
 <translation>Todavía no se excluye nada. Indique clases, áreas protegidas, objetos de los que guardar distancia o una capa del terreno.</translation>
</message>
<message>
 <source>The distance [BUFFER] applies to the features to keep clear of, and there are none. Choose them, or use the buffers under Advanced.</source>
 <translation>La distancia [BUFFER] se aplica a los objetos de los que guardar distancia, y no hay ninguno. Elíjalos, o use las franjas de “Parámetros avanzados”.</translation>
</message>
<message>
 <source>Excluded classes</source>
 <translation>Clases excluidas</translation>
</message>
<message>
 <source>Protected areas</source>
 <translation>Áreas protegidas</translation>
</message>
<message>
 <source>Steep slopes</source>
 <translation>Pendientes fuertes</translation>
</message>
<message>
 <source>{reason}: {hectares:,.1f} ha.</source>
 <translation>{reason}: {hectares:,.1f} ha.</translation>
</message>
<message>
 <source>All of {name} is excluded, so nothing could grow on it.</source>
 <translation>Todo el suelo de {name} está excluido, por lo que nada podría crecer en él.</translation>
</message>
<message>
 <source>Environmental and infrastructure costs</source>
 <translation>Costos ambientales y de infraestructura</translation>
</message>
<message>
 <source>Works out what the growth in a map costs in valued land, in connections to the roads, and in traffic between towns.
Environmental layers give the first, roads give the second, and roads with towns give the third. Give only those that you have. Without prices, connections and traffic come as loads in hectare-kilometres, which rank forms just as well.
Trips between towns follow the shortest way along the roads, and towns that no road joins are named.</source>
 <translation>Calcula lo que cuesta el crecimiento de un mapa en suelo valioso, en conexiones a las vías y en tráfico entre localidades.
Las capas ambientales dan lo primero, las vías lo segundo, y las vías junto con las localidades lo tercero. Indique solo las que tenga. Sin precios, las conexiones y el tráfico se expresan como cargas en hectáreas-kilómetro, que sirven igual de bien para ordenar las formas.
Los viajes entre localidades siguen el camino más corto por las vías, y se nombran las localidades que ninguna vía une.</translation>
</message>
<message>
 <source>Map after the growth</source>
 <translation>Mapa tras el crecimiento</translation>
</message>
<message>
 <source>Observed or simulated. All other layers are aligned to its grid.</source>
 <translation>Observado o simulado. Todas las demás capas se alinean con su cuadrícula.</translation>
</message>
<message>
 <source>Costs</source>
 <translation>Costos</translation>
</message>
<message>
 <source>A row for the map, and one for the reference map, with a column for each cost.</source>
 <translation>Una fila para el mapa y otra para el mapa de referencia, con una columna por cada costo.</translation>
</message>
<message>
 <source>Trips between towns</source>
 <translation>Viajes entre localidades</translation>
</message>
<message>
 <source>A row for each two towns, with the road distance and the flow between them.</source>
 <translation>Una fila por cada par de localidades, con la distancia por la red vial y el flujo entre ellas.</translation>
</message>
<message>
 <source>There is nothing to cost yet. Give environmental layers [ENVIRONMENT], roads [ROAD_LINES], or both.</source>
 <translation>Todavía no hay ningún costo que calcular. Indique capas ambientales [ENVIRONMENT], vías [ROAD_LINES] o ambas.</translation>
</message>
<message>
 <source>Costs of {name}</source>
 <translation>Costos de {name}</translation>
</message>
<message>
 <source>The table of trips is empty, because there are no towns [CENTRE_POINTS].</source>
 <translation>La tabla de viajes está vacía, porque no hay localidades [CENTRE_POINTS].</translation>
</message>
<message>
 <source>Land demand</source>
 <translation>Demanda de suelo</translation>
</message>
<message>
 <source>Works out how much new urban land is needed, as a table that Simulate urban growth takes as its demand.
From two or more dated maps, or typed areas, it gives the past growth, and carries the trend on to the end year.
From population figures, it gives the land that the added people need at a density. With a map as well, it can take the density from the map.</source>
 <translation>Calcula cuánto suelo urbano nuevo se necesita, en una tabla que “Simular crecimiento urbano” usa como demanda.
A partir de dos o más mapas con fecha, o de superficies escritas a mano, da el crecimiento pasado y prolonga la tendencia hasta el año final.
A partir de cifras de población, da el suelo que necesitan los nuevos habitantes con una densidad dada. Si además hay un mapa, puede tomar de él la densidad.</translation>
</message>
<message>
 <source>Hectares a year, in the last period</source>
 <translation>Hectáreas al año, en el último período</translation>
</message>
<message>
 <source>Cells a year, in the last period</source>
 <translation>Celdas al año, en el último período</translation>
</message>
<message>
 <source>New hectares, in all periods</source>
 <translation>Hectáreas nuevas, en todos los períodos</translation>
</message>
<message>
 <source>Land-use maps</source>
 <translation>Mapas de uso del suelo</translation>
</message>
<message>
 <source>Maps of different dates, in any order. Only the land that all of them cover is counted.</source>
 <translation>Mapas de distintas fechas, en cualquier orden. Solo se cuenta el suelo que cubren todos ellos.</translation>
</message>
<message>
 <source>Carry the trend on to the year</source>
 <translation>Prolongar la tendencia hasta el año</translation>
</message>
<message>
 <source>Adds a row for each year after the last known one. Leave it empty for the known periods only.</source>
 <translation>Añade una fila por cada año posterior al último conocido. Déjelo vacío para obtener solo los períodos conocidos.</translation>
</message>
<message>
 <source>Trend</source>
 <translation>Tendencia</translation>
</message>
<message>
 <source>Linear fits one straight line to all the dates. Compound fits a steady percentage, which soon gives large figures.</source>
 <translation>La lineal ajusta una sola recta a todas las fechas. La compuesta ajusta un porcentaje constante, que pronto da cifras grandes.</translation>
</message>
<message>
 <source>Linear, through all dates</source>
 <translation>Lineal, con todas las fechas</translation>
</message>
<message>
 <source>Linear, at the pace of the last period</source>
 <translation>Lineal, al ritmo del último período</translation>
</message>
<message>
 <source>Compound</source>
 <translation>Compuesta</translation>
</message>
<message>
 <source>Population</source>
 <translation>Población</translation>
</message>
<message>
 <source>A row for each year, past or forecast, with its number of people.</source>
 <translation>Una fila por año, pasado o previsto, con su número de habitantes.</translation>
</message>
<message>
 <source>Density of new land (people per hectare)</source>
 <translation>Densidad del suelo nuevo (habitantes por hectárea)</translation>
</message>
<message>
 <source>If it is not set, the population at the date of the latest map is divided by that map's urban area.</source>
 <translation>Si no se indica, la población en la fecha del mapa más reciente se divide por la superficie urbana de ese mapa.</translation>
</message>
<message>
 <source>Population, from a table</source>
 <translation>Población, desde una tabla</translation>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns year and people.</source>
 <translation>Un archivo CSV, una hoja de cálculo o una capa con las columnas “year” y “people”.</translation>
</message>
<message>
 <source>Urban areas, in place of maps</source>
 <translation>Superficies urbanas, en lugar de mapas</translation>
</message>
<message>
 <source>A row for each year, with the whole urban area in hectares.</source>
 <translation>Una fila por año, con toda la superficie urbana en hectáreas.</translation>
</message>
<message>
 <source>Cell size (m)</source>
 <translation>Tamaño de celda (m)</translation>
</message>
<message>
 <source>Gives the demand in cells as well, where there is no map to take the size from.</source>
 <translation>Da la demanda también en celdas, cuando no hay un mapa del que tomar el tamaño.</translation>
</message>
<message>
 <source>Demand table</source>
 <translation>Tabla de demanda</translation>
</message>
<message>
 <source>A row for each date, with the hectares that are new since the row before.</source>
 <translation>Una fila por fecha, con las hectáreas nuevas desde la fila anterior.</translation>
</message>
<message>
 <source>{first} and {second} give the same thing twice. Clear one of them.</source>
 <translation>{first} y {second} indican lo mismo dos veces. Borre uno de los dos.</translation>
</message>
<message>
 <source>Demand needs two dates or more. Give at least two maps, two urban areas or two years of population.</source>
 <translation>La demanda necesita dos fechas o más. Indique al menos dos mapas, dos superficies urbanas o dos años de población.</translation>
</message>
<message>
 <source>Population becomes land only at a density. Give one in DENSITY, or give a map to take it from.</source>
 <translation>La población solo se convierte en suelo con una densidad. Indique una en DENSITY, o un mapa del que tomarla.</translation>
</message>
<message>
 <source>The population runs from {first} to {last}. It must cover {year}, the last date of the urban area, and go beyond it. Add rows.</source>
 <translation>La población va de {first} a {last}. Debe abarcar {year}, la última fecha de la superficie urbana, e ir más allá. Añada filas.</translation>
</message>
<message>
 <source>observed</source>
 <translation>observado</translation>
</message>
<message>
 <source>population</source>
 <translation>población</translation>
</message>
<message>
 <source>trend</source>
 <translation>tendencia</translation>
</message>
<message>
 <source>Plan direction factor</source>
 <translation>Factor de dirección del plan</translation>
</message>
<message>
 <source>Makes a ramp from 0 to 1 across the map, for a plan that steers growth in one direction.
Give the result to Simulate urban growth as its plan factor. If the plan has zones and not a direction, give a raster of them there instead.</source>
 <translation>Crea un gradiente de 0 a 1 a través del mapa, para un plan que orienta el crecimiento en una dirección.
Use el resultado como factor del plan en “Simular crecimiento urbano”. Si el plan tiene zonas y no una dirección, indique allí un ráster de esas zonas en su lugar.</translation>
</message>
<message>
 <source>Direction of growth (degrees from north)</source>
 <translation>Dirección del crecimiento (grados desde el norte)</translation>
</message>
<message>
 <source>Clockwise from the top of the map: 0 is north, 90 east, 180 south and 270 west.</source>
 <translation>En sentido horario desde la parte superior del mapa: 0 es el norte, 90 el este, 180 el sur y 270 el oeste.</translation>
</message>
<message>
 <source>0 at the side of the map that the plan turns away from, and 1 at the side that it favours.</source>
 <translation>0 en el lado del mapa del que se aleja el plan, y 1 en el lado que favorece.</translation>
</message>
<message>
 <source>Plan direction {azimuth:g}°</source>
 <translation>Dirección del plan {azimuth:g}°</translation>
</message>
<message>
 <source>Distance-decay surface</source>
 <translation>Superficie de decaimiento por distancia</translation>
</message>
<message>
 <source>Scores land by how near it is to roads, centres or anything else that attracts growth: 1 on the feature, and less with distance.
With a class field, each class adds its weight times the score of its own nearest feature, so a main road can count for more than a lane. Weights that add up to 1 keep the result between 0 and 1, as Simulate urban growth needs.
Distances are on the ground, in any CRS. Features just outside the map count too.</source>
 <translation>Puntúa el suelo según su cercanía a vías, centros o cualquier otra cosa que atraiga el crecimiento: 1 sobre el objeto, y menos con la distancia.
Con un campo de clase, cada clase suma su peso multiplicado por la puntuación de su objeto más cercano, de modo que una vía principal puede contar más que un camino. Si los pesos suman 1, el resultado queda entre 0 y 1, como necesita “Simular crecimiento urbano”.
Las distancias se miden sobre el terreno, en cualquier SRC. También cuentan los objetos situados justo fuera del mapa.</translation>
</message>
<message>
 <source>Roads, centres or other features</source>
 <translation>Vías, centros u otros objetos</translation>
</message>
<message>
 <source>Points, lines or polygons. Leave it empty to use classes of a raster, under Advanced.</source>
 <translation>Puntos, líneas o polígonos. Déjelo vacío para usar clases de un ráster, en “Parámetros avanzados”.</translation>
</message>
<message>
 <source>Class field</source>
 <translation>Campo de clase</translation>
</message>
<message>
 <source>The field that sorts the features into classes, such as the road type or the name of a centre.</source>
 <translation>El campo que agrupa los objetos en clases, como el tipo de vía o el nombre de un centro.</translation>
</message>
<message>
 <source>Weight of each class</source>
 <translation>Peso de cada clase</translation>
</message>
<message>
 <source>A row for each class, such as main 0.7 and secondary 0.3. Classes left out count 0. With no rows, all classes share equally.</source>
 <translation>Una fila por clase, como “main” 0.7 y “secondary” 0.3. Las clases omitidas cuentan 0. Sin filas, todas las clases pesan lo mismo.</translation>
</message>
<message>
 <source>Decay (per km)</source>
 <translation>Decaimiento (por km)</translation>
</message>
<message>
 <source>How fast the score falls. With exponential decay, 0.5 halves it every 1.4 km, and 2 every 350 m.</source>
 <translation>La rapidez con que baja la puntuación. Con decaimiento exponencial, 0.5 la reduce a la mitad cada 1.4 km, y 2 cada 350 m.</translation>
</message>
<message>
 <source>Decay function</source>
 <translation>Función de decaimiento</translation>
</message>
<message>
 <source>With d in km, exponential is exp(−decay × d) and power is (1 + d)^−decay. Power reaches farther.</source>
 <translation>Con d en km, la exponencial es exp(−decaimiento × d) y la de potencia es (1 + d)^−decaimiento. La de potencia llega más lejos.</translation>
</message>
<message>
 <source>Exponential</source>
 <translation>Exponencial</translation>
</message>
<message>
 <source>Power</source>
 <translation>Potencia</translation>
</message>
<message>
 <source>Raster, in place of features</source>
 <translation>Ráster, en lugar de objetos</translation>
</message>
<message>
 <source>Distances are measured to the middle of its cells.</source>
 <translation>Las distancias se miden hasta el centro de sus celdas.</translation>
</message>
<message>
 <source>Classes of that raster</source>
 <translation>Clases de ese ráster</translation>
</message>
<message>
 <source>The codes that attract, taken together. If empty, those with a weight, or else all but 0.</source>
 <translation>Los códigos que atraen, tomados en conjunto. Si está vacío, los que tienen peso o, si no, todos menos 0.</translation>
</message>
<message>
 <source>Weight of each class, from a table</source>
 <translation>Peso de cada clase, desde una tabla</translation>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns class and weight.</source>
 <translation>Un archivo CSV, una hoja de cálculo o una capa con las columnas “class” y “weight”.</translation>
</message>
<message>
 <source>The sum over the classes of weight × decayed distance.</source>
 <translation>La suma, para todas las clases, de peso × función de decaimiento de la distancia.</translation>
</message>
<message>
 <source>Give either features [INPUT] or a raster [INPUT_RASTER] to measure distances to, and not both.</source>
 <translation>Indique objetos [INPUT] o un ráster [INPUT_RASTER] hasta los que medir las distancias, pero no ambos.</translation>
</message>
<message>
 <source>{table} needs to know the class of each feature. Choose a Class field [CLASS_FIELD].</source>
 <translation>{table} necesita conocer la clase de cada objeto. Elija un “Campo de clase” [CLASS_FIELD].</translation>
</message>
<message>
 <source>The surface runs from {low:.3g} to {high:.3g}. Simulate urban growth needs 0 to 1: use weights that add up to 1, or run Standardise factor on it.</source>
 <translation>La superficie va de {low:.3g} a {high:.3g}. “Simular crecimiento urbano” necesita valores de 0 a 1: use pesos que sumen 1, o aplíquele “Estandarizar factor”.</translation>
</message>
<message>
 <source>Closeness to {name}</source>
 <translation>Cercanía a {name}</translation>
</message>
<message>
 <source>Error matrix and kappa</source>
 <translation>Matriz de error y kappa</translation>
</message>
<message>
 <source>Compares a simulated map with what really happened, to show how far the model can be trusted.
Look at the figure of merit first. It is the overlap of simulated and real growth, from 0 for none to 1 for all, and it needs the map at the start. Overall accuracy and kappa mostly reward land that never changed: they are high even for a map with no growth at all, so that map's scores are given beside them.
Only cells that have data in all the maps are scored.</source>
 <translation>Compara un mapa simulado con lo que ocurrió realmente, para mostrar hasta qué punto se puede confiar en el modelo.
Mire primero la figura de mérito. Es la coincidencia entre el crecimiento simulado y el real, desde 0 (ninguna) hasta 1 (total), y necesita el mapa inicial. La exactitud global y kappa premian sobre todo el suelo que nunca cambió: son altos incluso para un mapa sin ningún crecimiento, por lo que a su lado se dan las puntuaciones de ese mapa.
Solo se evalúan las celdas que tienen datos en todos los mapas.</translation>
</message>
<message>
 <source>Simulated map</source>
 <translation>Mapa simulado</translation>
</message>
<message>
 <source>The other maps are aligned to its grid.</source>
 <translation>Los demás mapas se alinean con su cuadrícula.</translation>
</message>
<message>
 <source>Observed map of the same year</source>
 <translation>Mapa observado del mismo año</translation>
</message>
<message>
 <source>What really happened.</source>
 <translation>Lo que ocurrió realmente.</translation>
</message>
<message>
 <source>Map at the start</source>
 <translation>Mapa inicial</translation>
</message>
<message>
 <source>The map that the simulation began with. Without it, growth cannot be scored.</source>
 <translation>El mapa con el que comenzó la simulación. Sin él no se puede evaluar el crecimiento.</translation>
</message>
<message>
 <source>Potential or probability</source>
 <translation>Potencial o probabilidad</translation>
</message>
<message>
 <source>Gives the AUC: how well it ranks the land that was built on above the rest.</source>
 <translation>Da el AUC: en qué medida sitúa el suelo que se urbanizó por encima del resto.</translation>
</message>
<message>
 <source>Compare</source>
 <translation>Comparar</translation>
</message>
<message>
 <source>All classes compares the codes as they are, so the maps must share one legend.</source>
 <translation>“Todas las clases” compara los códigos tal como están, por lo que los mapas deben tener la misma leyenda.</translation>
</message>
<message>
 <source>Urban against not urban</source>
 <translation>Urbano frente a no urbano</translation>
</message>
<message>
 <source>All classes</source>
 <translation>Todas las clases</translation>
</message>
<message>
 <source>Hits and misses</source>
 <translation>Aciertos y omisiones</translation>
</message>
<message>
 <source>0 stayed as it was, 1 hit, 2 miss, 3 false alarm, 4 urban at the start. With all classes, 5 is a change to the wrong class.</source>
 <translation>0 quedó como estaba, 1 acierto, 2 omisión, 3 falsa alarma, 4 urbano al inicio. Con todas las clases, 5 es un cambio a una clase equivocada.</translation>
</message>
<message>
 <source>Scores</source>
 <translation>Puntuaciones</translation>
</message>
<message>
 <source>All the scores and the error matrix, one number a row.</source>
 <translation>Todas las puntuaciones y la matriz de error, con un número por fila.</translation>
</message>
<message>
 <source>The maps have {count} classes between them, and the limit is {limit}. Give them one legend.</source>
 <translation>Los mapas tienen {count} clases entre todos, y el límite es {limit}. Deles una misma leyenda.</translation>
</message>
<message>
 <source>The simulated map has only urban and other land, but the others have more classes. Compare urban against not urban.</source>
 <translation>El mapa simulado solo tiene suelo urbano y no urbano, pero los demás tienen más clases. Compare con “Urbano frente a no urbano”.</translation>
</message>
<message>
 <source>Figure of merit of the test on the past</source>
 <translation>Figura de mérito de la prueba sobre el pasado</translation>
</message>
<message>
 <source>Figure of merit of “nearest to urban land”</source>
 <translation>Figura de mérito de “lo más cerca del suelo urbano”</translation>
</message>
<message>
 <source>Figure of merit of chance</source>
 <translation>Figura de mérito del azar</translation>
</message>
<message>
 <source>Forecast urban growth</source>
 <translation>Pronosticar crecimiento urbano</translation>
</message>
<message>
 <source>Forecasts where a city will grow, from its land-use maps of two or more dates. Everything else is optional.
It learns from the past growth, tests itself on that past, and then simulates to the end year. The report says in plain words how much grows, where, and how far to trust it.
With three dates or more, the test predicts the last map from the earlier ones. With two, it predicts blocks of land that were held out of the fit, which is a weaker test.
To ask what a new road would change, give it under Planned roads. For other scenarios, save the model file and give it to Simulate urban growth.</source>
 <translation>Pronostica dónde crecerá una ciudad, a partir de sus mapas de uso del suelo de dos o más fechas. Todo lo demás es opcional.
Aprende del crecimiento pasado, se pone a prueba con ese pasado y luego simula hasta el año final. El informe explica con palabras sencillas cuánto crece, dónde y hasta qué punto se puede confiar en el resultado.
Con tres fechas o más, la prueba predice el último mapa a partir de los anteriores. Con dos, predice bloques de suelo que se dejaron fuera del ajuste, lo que es una prueba más débil.
Para saber qué cambiaría una vía nueva, indíquela en “Vías proyectadas”. Para otros escenarios, guarde el archivo de modelo y úselo en “Simular crecimiento urbano”.</translation>
</message>
<message>
 <source>Hectares of growth that the planned roads move</source>
 <translation>Hectáreas de crecimiento desplazadas por las vías proyectadas</translation>
</message>
<message>
 <source>Land-use maps of two or more dates</source>
 <translation>Mapas de uso del suelo de dos o más fechas</translation>
</message>
<message>
 <source>In any order, with the same class codes. All layers are aligned to the earliest.</source>
 <translation>En cualquier orden, con los mismos códigos de clase. Todas las capas se alinean con el más antiguo.</translation>
</message>
<message>
 <source>Roads</source>
 <translation>Vías</translation>
</message>
<message>
 <source>Best those that existed at the earlier dates: later roads make the test look better than it is.</source>
 <translation>Preferiblemente las que existían en las primeras fechas: las vías posteriores hacen que la prueba parezca mejor de lo que es.</translation>
</message>
<message>
 <source>Centres</source>
 <translation>Centros</translation>
</message>
<message>
 <source>Town centres, stations or other places that draw growth.</source>
 <translation>Centros urbanos, estaciones u otros lugares que atraen el crecimiento.</translation>
</message>
<message>
 <source>Elevation</source>
 <translation>Elevación</translation>
</message>
<message>
 <source>Both the height and the slope are used.</source>
 <translation>Se usan tanto la altura como la pendiente.</translation>
</message>
<message>
 <source>Demand for new urban land</source>
 <translation>Demanda de suelo urbano nuevo</translation>
</message>
<message>
 <source>How much is built on, in the unit below. Leave it empty to carry on the linear trend of the maps.</source>
 <translation>Cuánto se urbaniza, en la unidad indicada abajo. Déjelo vacío para prolongar la tendencia lineal de los mapas.</translation>
</message>
<message>
 <source>Planned roads</source>
 <translation>Vías proyectadas</translation>
</message>
<message>
 <source>Roads that are yet to be built. They draw growth as the existing roads did, and take no part in the calibration or the test.</source>
 <translation>Vías aún por construir. Atraen el crecimiento como lo hicieron las existentes, y no intervienen en la calibración ni en la prueba.</translation>
</message>
<message>
 <source>Year in which the planned roads open</source>
 <translation>Año de apertura de las vías proyectadas</translation>
</message>
<message>
 <source>Leave it empty to have them open from the start.</source>
 <translation>Déjelo vacío para que estén abiertas desde el inicio.</translation>
</message>
<message>
 <source>The calibrated model, for scenarios in Simulate urban growth.</source>
 <translation>El modelo calibrado, para escenarios en “Simular crecimiento urbano”.</translation>
</message>
<message>
 <source>A forecast learns from past growth, so it needs maps of two dates or more. With one map, use Simulate urban growth.</source>
 <translation>Un pronóstico aprende del crecimiento pasado, por lo que necesita mapas de dos fechas o más. Con un solo mapa, use “Simular crecimiento urbano”.</translation>
</message>
<message>
 <source>The pull of planned roads is learned from the existing ones. Give those as Roads [ROAD_LINES].</source>
 <translation>La atracción de las vías proyectadas se aprende de las existentes. Indique estas en “Vías” [ROAD_LINES].</translation>
</message>
<message>
 <source>The planned roads open in {year}, which is too late to change anything by {end}. Give an earlier year [PLANNED_YEAR], or a later end year.</source>
 <translation>Las vías proyectadas se abren en {year}, demasiado tarde para cambiar algo hasta {end}. Indique un año anterior [PLANNED_YEAR], o un año final posterior.</translation>
</message>
<message>
 <source>The urban area of the maps has no rising trend to carry on. Give a demand [DEMAND].</source>
 <translation>La superficie urbana de los mapas no tiene una tendencia creciente que prolongar. Indique una demanda [DEMAND].</translation>
</message>
<message>
 <source>The trend is measured where all the maps have data, which holds only {share:.0f} % of the urban land of {name}. So it may be too low for the whole map. Fill the gaps, or give a demand [DEMAND].</source>
 <translation>La tendencia se mide donde todos los mapas tienen datos, lo que abarca solo el {share:.0f} % del suelo urbano de {name}. Por eso puede ser demasiado baja para todo el mapa. Rellene los huecos o indique una demanda [DEMAND].</translation>
</message>
<message>
 <source>The amount carries on the linear trend of the maps, {pace:,.1f} ha a year.</source>
 <translation>La cantidad prolonga la tendencia lineal de los mapas, de {pace:,.1f} ha al año.</translation>
</message>
<message>
 <source>The amount was given, and averages {pace:,.1f} ha a year.</source>
 <translation>La cantidad fue indicada, y es en promedio de {pace:,.1f} ha al año.</translation>
</message>
<message>
 <source>Demand by use</source>
 <translation>Demanda por uso</translation>
</message>
<message>
 <source>Land use {year}</source>
 <translation>Uso del suelo {year}</translation>
</message>
<message>
 <source>Plan</source>
 <translation>Plan</translation>
</message>
<message>
 <source>Regions</source>
 <translation>Regiones</translation>
</message>
<message>
 <source>Parcels</source>
 <translation>Parcelas</translation>
</message>
<message>
 <source>Protected land</source>
 <translation>Suelo protegido</translation>
</message>
<message>
 <source>Town centres</source>
 <translation>Centros urbanos</translation>
</message>
<message>
 <source>Create sample city</source>
 <translation>Crear ciudad de ejemplo</translation>
</message>
<message>
 <source>Makes an imaginary city to try every tool on, and loads it into the project.
It has land use in 2000, 2010 and 2020, elevation, roads, a planned bypass, town centres, protected land, regions, parcels and a plan. The urban classes are 1 housing, 2 commerce and 3 industry. The others are 4 farmland, 5 forest, 6 water and 7 park.
The table Demand by use holds the hectares of housing, commerce and industry in 2030 and 2040. Try it in Simulate many land uses, from 2020, with 6 and 7 as fixed classes.
The city's past was made by builders who buy plots partly by chance, and not by the model that you will test on it.</source>
 <translation>Crea una ciudad imaginaria en la que probar todas las herramientas, y la carga en el proyecto.
Tiene el uso del suelo de 2000, 2010 y 2020, elevación, vías, una circunvalación proyectada, centros urbanos, suelo protegido, regiones, parcelas y un plan. Las clases urbanas son 1 vivienda, 2 comercio y 3 industria. Las demás son 4 suelo agrícola, 5 bosque, 6 agua y 7 parque.
La tabla Demanda por uso contiene las hectáreas de vivienda, comercio e industria en 2030 y 2040. Pruébela en Simular varios usos del suelo, desde 2020, con 6 y 7 como clases fijas.
El pasado de la ciudad es obra de constructores que compran terrenos en parte al azar, y no del modelo que usted probará en ella.</translation>
</message>
<message>
 <source>Cells a side</source>
 <translation>Celdas por lado</translation>
</message>
<message>
 <source>The city is about 12 km across at any size, so more cells are finer cells. 400 gives 30 m.</source>
 <translation>La ciudad mide siempre unos 12 km de lado, así que con más celdas estas son más finas. 400 da celdas de 30 m.</translation>
</message>
<message>
 <source>Folder for the sample city</source>
 <translation>Carpeta para la ciudad de ejemplo</translation>
</message>
<message>
 <source>An empty folder, or one that holds an earlier sample city, which is replaced.</source>
 <translation>Una carpeta vacía, o una que contenga una ciudad de ejemplo anterior, que se reemplaza.</translation>
</message>
<message>
 <source>{folder} holds files that the sample city would overwrite: {names}. Choose an empty folder.</source>
 <translation>{folder} contiene archivos que la ciudad de ejemplo sobrescribiría: {names}. Elija una carpeta vacía.</translation>
</message>
<message>
 <source>The sample city has {grid}.</source>
 <translation>La ciudad de ejemplo tiene {grid}.</translation>
</message>
<message>
 <source>Next, choose Plugins ▸ ZSSIM ▸ Forecast urban growth. It opens filled in for this city.</source>
 <translation>A continuación, elija Complementos ▸ ZSSIM ▸ Pronosticar crecimiento urbano. Se abre ya rellenado para esta ciudad.</translation>
</message>
<message>
 <source>Sensitivity analysis</source>
 <translation>Análisis de sensibilidad</translation>
</message>
<message>
 <source>Shows which parts of a simulation hold whatever the settings, and which settings matter.
It takes the inputs of Simulate urban growth, and runs them again and again: with each weight raised and lowered, with 0.9 of all weight on each factor in turn, and with windows of 3, 5, 11 and 21 cells.
For each run it gives the share of the growth that moves. With an observed map of the end year, it also gives the change in the score.</source>
 <translation>Muestra qué partes de una simulación se mantienen con cualquier configuración, y qué parámetros importan.
Toma las entradas de “Simular crecimiento urbano” y las ejecuta una y otra vez: subiendo y bajando cada peso, con 0.9 del peso total en cada factor por turno, y con ventanas de 3, 5, 11 y 21 celdas.
Para cada ejecución da la proporción del crecimiento que se desplaza. Con un mapa observado del año final, da también el cambio en la puntuación.</translation>
</message>
<message>
 <source>Runs</source>
 <translation>Ejecuciones</translation>
</message>
<message>
 <source>Share of the growth that four runs in five keep</source>
 <translation>Proporción del crecimiento que mantienen cuatro de cada cinco ejecuciones</translation>
</message>
<message>
 <source>Largest share of the growth that one run moves</source>
 <translation>Mayor proporción del crecimiento que desplaza una ejecución</translation>
</message>
<message>
 <source>Figure of merit of the run as given</source>
 <translation>Figura de mérito de la ejecución sin variaciones</translation>
</message>
<message>
 <source>Observed map of the end year</source>
 <translation>Mapa observado del año final</translation>
</message>
<message>
 <source>What really happened, if that is known, to score each run.</source>
 <translation>Lo que ocurrió realmente, si se conoce, para evaluar cada ejecución.</translation>
</message>
<message>
 <source>Change to each weight (%)</source>
 <translation>Variación de cada peso (%)</translation>
</message>
<message>
 <source>Each weight is tried this much higher and this much lower.</source>
 <translation>Cada peso se prueba aumentado y reducido en esta medida.</translation>
</message>
<message>
 <source>Agreement of the runs</source>
 <translation>Concordancia de las ejecuciones</translation>
</message>
<message>
 <source>The share of the runs in which each cell ends urban, from 0 to 1.</source>
 <translation>La proporción de las ejecuciones en que cada celda acaba siendo urbana, de 0 a 1.</translation>
</message>
<message>
 <source>Table of the runs</source>
 <translation>Tabla de las ejecuciones</translation>
</message>
<message>
 <source>A row for each run, with the share of the growth that moves and the score.</source>
 <translation>Una fila por ejecución, con la proporción del crecimiento que se desplaza y la puntuación.</translation>
</message>
<message>
 <source>A learned model has windows of many sizes, so none is varied. Its weights multiply its curves.</source>
 <translation>Un modelo aprendido tiene ventanas de muchos tamaños, por lo que no se varía ninguna. Sus pesos multiplican sus curvas.</translation>
</message>
<message>
 <source>{run}: share moved {moved}, figure of merit {merit}</source>
 <translation>{run}: proporción desplazada {moved}, figura de mérito {merit}</translation>
</message>
<message>
 <source>Sensitivity runs</source>
 <translation>Ejecuciones de sensibilidad</translation>
</message>
<message>
 <source>Simulate urban growth</source>
 <translation>Simular crecimiento urbano</translation>
</message>
<message>
 <source>Grows a city year by year, to show where a given amount of new building is most likely to go.
Each open cell has a potential: the weighted sum of its share of urban neighbours and of the factors. Every year the cells of highest potential become urban, exactly as many as the demand asks for. Urban land stays urban, and excluded land is never built on.
Make the factors with the tools under Prepare; all are optional. To test a new road or a new policy, add a dated change under Advanced. The default weights were fitted to one city (Sun 2003): a model from Calibrate growth model will suit yours better.</source>
 <translation>Hace crecer una ciudad año a año, para mostrar dónde es más probable que se ubique una cantidad dada de urbanización nueva.
Cada celda libre tiene un potencial: la suma ponderada de su proporción de vecinas urbanas y de los factores. Cada año pasan a ser urbanas las celdas de mayor potencial, exactamente tantas como pide la demanda. El suelo urbano sigue siendo urbano, y el suelo excluido nunca se urbaniza.
Cree los factores con las herramientas de “Preparar”; todos son opcionales. Para probar una vía nueva o una política nueva, añada un cambio con fecha en “Parámetros avanzados”. Los pesos predeterminados se ajustaron a una sola ciudad (Sun 2003): un modelo de “Calibrar modelo de crecimiento” se adaptará mejor a la suya.</translation>
</message>
<message>
 <source>Potential</source>
 <translation>Potencial</translation>
</message>
<message>
 <source>The potential in the first year, before any disturbance. It is 0 on excluded land.</source>
 <translation>El potencial del primer año, antes de cualquier perturbación. Es 0 en el suelo excluido.</translation>
</message>
<message>
 <source>Growth by year</source>
 <translation>Crecimiento por año</translation>
</message>
<message>
 <source>A row for each year, with the demand, the new land and the urban total.</source>
 <translation>Una fila por año, con la demanda, el suelo nuevo y el total urbano.</translation>
</message>
<message>
 <source>The runs [RUNS] make the probability map, which was not asked for, so only one is made.</source>
 <translation>Las ejecuciones [RUNS] sirven para el mapa de probabilidad, que no se pidió, por lo que solo se hace una.</translation>
</message>
<message>
 <source>With one run, every probability is 0 or 1. Raise the number of runs [RUNS].</source>
 <translation>Con una sola ejecución, toda probabilidad es 0 o 1. Aumente el número de ejecuciones [RUNS].</translation>
</message>
<message>
 <source>With no disturbance [ALPHA] and no model, the runs differ only where cells tie, so the probabilities look surer than they are.</source>
 <translation>Sin perturbación [ALPHA] y sin modelo, las ejecuciones solo difieren donde hay celdas empatadas, por lo que las probabilidades parecen más seguras de lo que son.</translation>
</message>
<message>
 <source>A cluster [SCHEDULER] makes only the runs of a probability map. A single run is made here.</source>
 <translation>Un clúster [SCHEDULER] solo hace las ejecuciones de un mapa de probabilidad. Una ejecución única se hace en este equipo.</translation>
</message>
<message>
 <source>Simulate urban form (grey cells)</source>
 <translation>Simular forma urbana (celdas grises)</translation>
</message>
<message>
 <source>Builds the same amount of land in the form that you choose: compact around one centre or many, sparing valued land or not, or dispersed.
It shows what a policy would look like, and is not a forecast. Open land beside urban land darkens a little in each iteration, faster near the centres and slower where it deserves protection, and is built on once its grey value reaches 1 (Yeh and Li, 2001).
Run it once for each form, then weigh the results with Compare scenarios.</source>
 <translation>Urbaniza la misma cantidad de suelo con la forma que usted elija: compacta en torno a uno o varios centros, preservando o no el suelo valioso, o dispersa.
Muestra qué aspecto tendría una política, y no es un pronóstico. El suelo libre contiguo al urbano se oscurece un poco en cada iteración, más rápido cerca de los centros y más despacio donde merece protección, y se urbaniza cuando su valor de gris llega a 1 (Yeh y Li, 2001).
Ejecútelo una vez por cada forma, y luego valore los resultados con “Comparar escenarios”.</translation>
</message>
<message>
 <source>Iterations</source>
 <translation>Iteraciones</translation>
</message>
<message>
 <source>Simulated urban land</source>
 <translation>Suelo urbano simulado</translation>
</message>
<message>
 <source>1 urban, 0 not urban, and NoData outside the study area.</source>
 <translation>1 urbano, 0 no urbano, y NoData fuera del área de estudio.</translation>
</message>
<message>
 <source>Grey values</source>
 <translation>Valores de gris</translation>
</message>
<message>
 <source>1 on urban land. On open land, how near it came to being built on, which shows where growth would go next.</source>
 <translation>1 en el suelo urbano. En el suelo libre, lo cerca que estuvo de urbanizarse, lo que muestra hacia dónde seguiría el crecimiento.</translation>
</message>
<message>
 <source>Order of development</source>
 <translation>Orden de urbanización</translation>
</message>
<message>
 <source>From 1 for the first new cell upwards; cells of one iteration share a number. 0 was urban at the start, and −1 stays open.</source>
 <translation>De 1, para la primera celda nueva, en adelante; las celdas de una misma iteración comparten número. 0 era urbano al inicio, y −1 sigue libre.</translation>
</message>
<message>
 <source>In {iterations:,.10g} iterations, {cells:,} cells ({hectares:,.2f} ha) became urban.</source>
 <translation>En {iterations:,.10g} iteraciones, {cells:,} celdas ({hectares:,.2f} ha) pasaron a ser urbanas.</translation>
</message>
<message>
 <source>Grey values: {form}</source>
 <translation>Valores de gris: {form}</translation>
</message>
<message>
 <source>Order of development: {form}</source>
 <translation>Orden de urbanización: {form}</translation>
</message>
<message>
 <source>Growth was so slow that, after {count} draws for each cell, the disturbance was replaced by its mean.</source>
 <translation>El crecimiento fue tan lento que, tras {count} sorteos por celda, la perturbación se sustituyó por su media.</translation>
</message>
<message>
 <source>Nothing grew, because the demand is zero or less than half a cell ({hectares:.4g} ha). The map is unchanged. Check the demand and its unit.</source>
 <translation>No hubo crecimiento, porque la demanda es cero o menor que media celda ({hectares:.4g} ha). El mapa no cambia. Revise la demanda y su unidad.</translation>
</message>
<message>
 <source>Of the land that is not urban, {excluded:,} cells are excluded, {valued:,} have an environmental value of 1, and {far:,} are more than {radius} cells from any urban land.</source>
 <translation>Del suelo que no es urbano, {excluded:,} celdas están excluidas, {valued:,} tienen un valor ambiental de 1 y {far:,} están a más de {radius} celdas de cualquier suelo urbano.</translation>
</message>
<message>
 <source>Nothing can grow on {name}, because the gain in grey value is zero everywhere. {reasons} Exclude less, or scale the environmental layers to stay below 1.</source>
 <translation>Nada puede crecer en {name}, porque el aumento del valor de gris es cero en todas partes. {reasons} Excluya menos, o reescale las capas ambientales para que queden por debajo de 1.</translation>
</message>
<message>
 <source>Open land ran out: the shortfall is {shortfall:,} cells. {reasons} Lower the demand, exclude less, or use a larger map.</source>
 <translation>Se agotó el suelo libre: el déficit es de {shortfall:,} celdas. {reasons} Reduzca la demanda, excluya menos o use un mapa más grande.</translation>
</message>
<message>
 <source>Not built on</source>
 <translation>Sin urbanizar</translation>
</message>
<message>
 <source>Urban at the start</source>
 <translation>Urbano al inicio</translation>
</message>
<message>
 <source>Simulate many land uses</source>
 <translation>Simular varios usos del suelo</translation>
</message>
<message>
 <source>Lets housing, commerce, industry and other uses compete for land, after White and Engelen.
Each year, every cell has a potential for each active use: from the uses within six cells, its suitability, its distance to a road and the use that it has now. Cells go to their highest potential, highest first, until each use has exactly its demand. Fixed classes never change, and vacant ones take what is left.
With a map of regions, people and jobs also move between regions, away from crowding and towards good land.
To score a run, use Error matrix and kappa, and compare all classes.</source>
 <translation>Hace que la vivienda, el comercio, la industria y otros usos compitan por el suelo, según White y Engelen.
Cada año, toda celda tiene un potencial para cada uso activo, que depende de los usos en un radio de seis celdas, de su aptitud, de su distancia a una vía y del uso que tiene ahora. Las celdas pasan al uso para el que tienen mayor potencial, de mayor a menor, hasta que cada uso cubre exactamente su demanda. Las clases fijas nunca cambian, y las vacantes ocupan lo que queda.
Con un mapa de regiones, los habitantes y los empleos también se trasladan entre regiones, alejándose de la congestión y hacia el buen suelo.
Para evaluar una ejecución, use “Matriz de error y kappa” y compare todas las clases.</translation>
</message>
<message>
 <source>Cells that changed class</source>
 <translation>Celdas que cambiaron de clase</translation>
</message>
<message>
 <source>Hectares that changed class</source>
 <translation>Hectáreas que cambiaron de clase</translation>
</message>
<message>
 <source>Cells of demand that found no land in the end year</source>
 <translation>Celdas de demanda que no hallaron suelo en el año final</translation>
</message>
<message>
 <source>Simulated land use</source>
 <translation>Uso del suelo simulado</translation>
</message>
<message>
 <source>The map in the end year, in the classes of the input.</source>
 <translation>El mapa del año final, con las clases de la entrada.</translation>
</message>
<message>
 <source>Table of uses by year</source>
 <translation>Tabla de usos por año</translation>
</message>
<message>
 <source>The cells and hectares of each active use. With regions, also its activity and density in each.</source>
 <translation>Las celdas y hectáreas de cada uso activo. Con regiones, también su actividad y su densidad en cada una.</translation>
</message>
<message>
 <source>{cells:,} cells changed class: {hectares:,.2f} ha.</source>
 <translation>{cells:,} celdas cambiaron de clase: {hectares:,.2f} ha.</translation>
</message>
<message>
 <source>{name} ({hectares:,.2f} ha)</source>
 <translation>{name} ({hectares:,.2f} ha)</translation>
</message>
<message>
 <source>They came from class {sources}. To protect a class, add it to FIXED_CLASSES.</source>
 <translation>Procedían de la clase {sources}. Para proteger una clase, añádala a FIXED_CLASSES.</translation>
</message>
<message>
 <source>Simulated land use {year}</source>
 <translation>Uso del suelo simulado {year}</translation>
</message>
<message>
 <source>Land uses by region and year</source>
 <translation>Usos del suelo por región y año</translation>
</message>
<message>
 <source>Land uses by year</source>
 <translation>Usos del suelo por año</translation>
</message>
<message>
 <source>{cells:,} cells in {year}</source>
 <translation>{cells:,} celdas en {year}</translation>
</message>
<message>
 <source>Region {region} of {name} is full, and its demand overflowed to other regions: {years}.</source>
 <translation>La región {region} de {name} está llena, y su demanda se desbordó a otras regiones: {years}.</translation>
</message>
<message>
 <source>Simulate growth on parcels</source>
 <translation>Simular crecimiento en parcelas</translation>
</message>
<message>
 <source>Develops whole parcels year by year, the likeliest first, until the demand is met.
A parcel's score comes from a model file, or from coefficients that you type. With neither, it is the developed share of its neighbourhood alone.
A parcel that no longer fits in a year's demand is passed over, and what is left carries over to the next year. The total never exceeds the demand. Run Subdivide parcels first if open parcels are large.</source>
 <translation>Urbaniza parcelas enteras año a año, empezando por las más probables, hasta cubrir la demanda.
La puntuación de una parcela procede de un archivo de modelo, o de coeficientes que usted escribe. Sin ninguno de los dos, es solo la proporción urbanizada de su vecindad.
Una parcela que ya no cabe en la demanda de un año se pasa por alto, y lo que sobra se traslada al año siguiente. El total nunca supera la demanda. Ejecute antes “Subdividir parcelas” si las parcelas libres son grandes.</translation>
</message>
<message>
 <source>The year that the field of land use shows.</source>
 <translation>El año que muestra el campo de uso del suelo.</translation>
</message>
<message>
 <source>How much is built on, in the unit below. Or leave it empty and give a demand table.</source>
 <translation>Cuánto se urbaniza, en la unidad indicada abajo. O déjelo vacío e indique una tabla de demanda.</translation>
</message>
<message>
 <source>Unit of demand</source>
 <translation>Unidad de la demanda</translation>
</message>
<message>
 <source>A total is spread evenly over the years.</source>
 <translation>Un total se reparte por igual entre los años.</translation>
</message>
<message>
 <source>Hectares a year</source>
 <translation>Hectáreas al año</translation>
</message>
<message>
 <source>Hectares in all</source>
 <translation>Hectáreas en total</translation>
</message>
<message>
 <source>Demand table, in place of the number</source>
 <translation>Tabla de demanda, en lugar del número</translation>
</message>
<message>
 <source>The columns year and hectares: the new land since the row before. Land demand makes such a table.</source>
 <translation>Las columnas “year” y “hectares”: el suelo nuevo desde la fila anterior. “Demanda de suelo” crea una tabla así.</translation>
</message>
<message>
 <source>A file from Calibrate parcel model. It finds its fields by name.</source>
 <translation>Un archivo de “Calibrar modelo de parcelas”. Encuentra sus campos por el nombre.</translation>
</message>
<message>
 <source>Coefficients, in place of a model</source>
 <translation>Coeficientes, en lugar de un modelo</translation>
</message>
<message>
 <source>A row for each factor: a field of numbers, a class as in zone = rural, a layer below (per km), intercept or neighbourhood; and its coefficient.</source>
 <translation>Una fila por factor: un campo numérico, una clase como en “zone = rural”, una de las capas de abajo (por km), “intercept” o “neighbourhood”; y su coeficiente.</translation>
</message>
<message>
 <source>Those coefficients, from a table</source>
 <translation>Esos coeficientes, desde una tabla</translation>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns factor and coefficient.</source>
 <translation>Un archivo CSV, una hoja de cálculo o una capa con las columnas “factor” y “coefficient”.</translation>
</message>
<message>
 <source>The layers that the model or the coefficients name. To try a new road, give a layer of the same name.</source>
 <translation>Las capas que nombran el modelo o los coeficientes. Para probar una vía nueva, indique una capa con el mismo nombre.</translation>
</message>
<message>
 <source>How near to a parcel's boundary its neighbours are. Leave it empty for the model's, or 200 m.</source>
 <translation>Hasta qué distancia del lindero de una parcela están sus vecinas. Déjelo vacío para usar la del modelo, o 200 m.</translation>
</message>
<message>
 <source>Leave it empty for the weight in the model or the coefficients, or else 2.5. Below 0 they repel.</source>
 <translation>Déjelo vacío para usar el peso del modelo o de los coeficientes o, si no, 2.5. Por debajo de 0, las vecinas repelen.</translation>
</message>
<message>
 <source>Random index</source>
 <translation>Índice aleatorio</translation>
</message>
<message>
 <source>Chance scales a parcel's gap to the best one by up to ± 0.5 ÷ this. A larger index means less chance.</source>
 <translation>El azar reescala la diferencia entre una parcela y la mejor hasta en ± 0.5 ÷ este valor. Un índice mayor significa menos azar.</translation>
</message>
<message>
 <source>Join the undeveloped pieces of each parcel again</source>
 <translation>Volver a unir las porciones sin urbanizar de cada parcela</translation>
</message>
<message>
 <source>For the output of Subdivide parcels: land that was not built on gets its old boundaries back.</source>
 <translation>Para la salida de “Subdividir parcelas”: el suelo que no se urbanizó recupera sus antiguos linderos.</translation>
</message>
<message>
 <source>Field of the parent parcel</source>
 <translation>Campo de la parcela matriz</translation>
</message>
<message>
 <source>Says which pieces belong together. Empty is parent_id.</source>
 <translation>Indica qué porciones van juntas. Si está vacío, es parent_id.</translation>
</message>
<message>
 <source>Simulated parcels</source>
 <translation>Parcelas simuladas</translation>
</message>
<message>
 <source>All the fields, and urban_year: when a parcel was built on, the start year if it was urban, 0 for never.</source>
 <translation>Todos los campos, y urban_year: cuándo se urbanizó una parcela, el año inicial si ya era urbana, o 0 si nunca se urbanizó.</translation>
</message>
<message>
 <source>A row a year: demand, new parcels and hectares, and shortfall.</source>
 <translation>Una fila por año: demanda, parcelas y hectáreas nuevas, y déficit.</translation>
</message>
<message>
 <source>Give the demand once: as a number [DEMAND], or as a table [DEMAND_TABLE].</source>
 <translation>Indique la demanda una sola vez: como número [DEMAND] o como tabla [DEMAND_TABLE].</translation>
</message>
<message>
 <source>{table} has zones, but parcels have one demand. Remove the column.</source>
 <translation>{table} tiene zonas, pero las parcelas tienen una sola demanda. Elimine la columna.</translation>
</message>
<message>
 <source>Both a model file [MODEL] and {table} give coefficients. Clear one.</source>
 <translation>Tanto un archivo de modelo [MODEL] como {table} dan coeficientes. Borre uno de los dos.</translation>
</message>
<message>
 <source>The model was fitted with a neighbourhood of {metres:g} m, not this one.</source>
 <translation>El modelo se ajustó con una vecindad de {metres:g} m, no con esta.</translation>
</message>
<message>
 <source>A layer of the model, in [DISTANCE_LAYERS]</source>
 <translation>Una capa del modelo, en [DISTANCE_LAYERS]</translation>
</message>
<message>
 <source>A field of the model, in {name}</source>
 <translation>Un campo del modelo, en {name}</translation>
</message>
<message>
 <source>These layers have no coefficient, and are left out: {names}.</source>
 <translation>Estas capas no tienen coeficiente, y se omiten: {names}.</translation>
</message>
<message>
 <source>Joining pieces [REJOIN] needs the field of their parent [PARENT_FIELD]</source>
 <translation>Para unir las porciones [REJOIN] se necesita el campo de su parcela matriz [PARENT_FIELD]</translation>
</message>
<message>
 <source>With a start year of 0, urban_year cannot tell old urban land from open land.</source>
 <translation>Con un año inicial de 0, urban_year no puede distinguir el suelo urbano antiguo del suelo libre.</translation>
</message>
<message>
 <source>Parcels in {year}</source>
 <translation>Parcelas en {year}</translation>
</message>
<message>
 <source>Simulate with IF–THEN rules</source>
 <translation>Simular con reglas IF–THEN</translation>
</message>
<message>
 <source>Grows a city by a table of rules that you can read and edit in a spreadsheet, after Mavroudi (2007).
Each rule names the classes that it applies to, what must be among the neighbours, and the class that results. The first rule that matches a cell decides, and all cells change together.
Conditions read like “at least 3 residential”, “no sea or forest” and “more commercial than residential”, joined by “and”. The result is a class, or “stay”.
There is no demand: a generation is not a year. The table turns each one into people and years.</source>
 <translation>Hace crecer una ciudad con una tabla de reglas que usted puede leer y editar en una hoja de cálculo, según Mavroudi (2007).
Cada regla nombra las clases a las que se aplica, lo que debe haber entre las vecinas y la clase resultante. Decide la primera regla que se cumple en una celda, y todas las celdas cambian a la vez.
Las condiciones se escriben en inglés, como “at least 3 residential” (al menos 3 residenciales), “no sea or forest” (ni mar ni bosque) y “more commercial than residential” (más comerciales que residenciales), unidas por “and”. El resultado es una clase, o “stay” (no cambia).
No hay demanda: una generación no es un año. La tabla convierte cada una en habitantes y años.</translation>
</message>
<message>
 <source>The map after the last generation, in the classes of the input.</source>
 <translation>El mapa tras la última generación, con las clases de la entrada.</translation>
</message>
<message>
 <source>Generation of change</source>
 <translation>Generación del cambio</translation>
</message>
<message>
 <source>The generation in which each cell took its final class, and 0 where that is its first class.</source>
 <translation>La generación en que cada celda tomó su clase final, y 0 donde esa es su clase inicial.</translation>
</message>
<message>
 <source>Table of generations</source>
 <translation>Tabla de generaciones</translation>
</message>
<message>
 <source>A row a generation: cells and hectares changed so far, people, years, and each growing class's total.</source>
 <translation>Una fila por generación: celdas y hectáreas cambiadas hasta entonces, habitantes, años y el total de cada clase que crece.</translation>
</message>
<message>
 <source>Table of new areas</source>
 <translation>Tabla de áreas nuevas</translation>
</message>
<message>
 <source>A row for each separate new area: its class, size, place and distance from the centre.</source>
 <translation>Una fila por cada área nueva separada: su clase, tamaño, ubicación y distancia al centro.</translation>
</message>
<message>
 <source>Land use after generation {count}</source>
 <translation>Uso del suelo tras la generación {count}</translation>
</message>
<message>
 <source>Generations</source>
 <translation>Generaciones</translation>
</message>
<message>
 <source>Distances are measured from ({x:.10g}, {y:.10g}).</source>
 <translation>Las distancias se miden desde ({x:.10g}, {y:.10g}).</translation>
</message>
<message>
 <source>New areas</source>
 <translation>Áreas nuevas</translation>
</message>
<message>
 <source>No rule changed any cell, so the result equals {name}. Check which class is which [CLASS_NAMES], and that some cell has the neighbours that a rule asks for.</source>
 <translation>Ninguna regla cambió ninguna celda, por lo que el resultado es igual a {name}. Revise “Correspondencia de clases” [CLASS_NAMES], y que alguna celda tenga las vecinas que pide una regla.</translation>
</message>
<message>
 <source>Nothing changes after generation {last}.</source>
 <translation>Nada cambia después de la generación {last}.</translation>
</message>
<message>
 <source>Unchanged</source>
 <translation>Sin cambio</translation>
</message>
<message>
 <source>Standardise factor</source>
 <translation>Estandarizar factor</translation>
</message>
<message>
 <source>Rescales any raster to scores between 0 and 1, so that it can be weighed against other factors.
Use it on land prices, travel times or distances in metres before you give them to Simulate urban growth. A score of 1 attracts growth most, so tick Invert where low values are the attractive ones.</source>
 <translation>Reescala cualquier ráster a puntuaciones entre 0 y 1, para poder ponderarlo frente a otros factores.
Úselo con precios del suelo, tiempos de viaje o distancias en metros antes de pasarlos a “Simular crecimiento urbano”. Una puntuación de 1 es la que más atrae el crecimiento, así que marque “Invertir” cuando los valores atractivos sean los bajos.</translation>
</message>
<message>
 <source>Lower end of the range</source>
 <translation>Extremo inferior del rango</translation>
</message>
<message>
 <source>Upper end of the range</source>
 <translation>Extremo superior del rango</translation>
</message>
<message>
 <source>Raster to standardise</source>
 <translation>Ráster que se estandariza</translation>
</message>
<message>
 <source>Values in any unit. NoData stays NoData.</source>
 <translation>Valores en cualquier unidad. NoData sigue siendo NoData.</translation>
</message>
<message>
 <source>Curve</source>
 <translation>Curva</translation>
</message>
<message>
 <source>Linear rises evenly. Power and exponential favour only the best values. Logistic is an S that acts as a soft threshold in the middle.</source>
 <translation>La lineal sube de manera uniforme. La de potencia y la exponencial favorecen solo los mejores valores. La logística es una S que actúa como un umbral suave en el medio.</translation>
</message>
<message>
 <source>Linear</source>
 <translation>Lineal</translation>
</message>
<message>
 <source>Logistic</source>
 <translation>Logística</translation>
</message>
<message>
 <source>Minimum</source>
 <translation>Mínimo</translation>
</message>
<message>
 <source>This value and all below it score 0, or 1 if inverted. If it is not set, the lowest value of the raster.</source>
 <translation>Este valor y todos los inferiores puntúan 0, o 1 si se invierte. Si no se indica, es el valor más bajo del ráster.</translation>
</message>
<message>
 <source>Maximum</source>
 <translation>Máximo</translation>
</message>
<message>
 <source>This value and all above it score 1, or 0 if inverted. If it is not set, the highest value of the raster.</source>
 <translation>Este valor y todos los superiores puntúan 1, o 0 si se invierte. Si no se indica, es el valor más alto del ráster.</translation>
</message>
<message>
 <source>Invert: low values score high</source>
 <translation>Invertir: los valores bajos puntúan alto</translation>
</message>
<message>
 <source>Tick it for distances, costs and slopes.</source>
 <translation>Márquelo para distancias, costos y pendientes.</translation>
</message>
<message>
 <source>Steepness of the curve</source>
 <translation>Inclinación de la curva</translation>
</message>
<message>
 <source>If it is not set: 2 for power, 3 for exponential and 10 for logistic.</source>
 <translation>Si no se indica: 2 para la de potencia, 3 para la exponencial y 10 para la logística.</translation>
</message>
<message>
 <source>Standardised factor</source>
 <translation>Factor estandarizado</translation>
</message>
<message>
 <source>Scores between 0 and 1.</source>
 <translation>Puntuaciones entre 0 y 1.</translation>
</message>
<message>
 <source>The minimum, {low:g}, is not below the maximum, {high:g}. To make low values score high, tick Invert.</source>
 <translation>El mínimo, {low:g}, no es menor que el máximo, {high:g}. Para que los valores bajos puntúen alto, marque “Invertir”.</translation>
</message>
<message>
 <source>The range of {name} would run from {low:g} to {high:g}, which is empty: the raster is constant, or lies outside the limit given. Set both Minimum and Maximum, or use another raster.</source>
 <translation>El rango de {name} iría de {low:g} a {high:g}, y queda vacío: el ráster es constante, o está fuera del límite indicado. Indique tanto “Mínimo” como “Máximo”, o use otro ráster.</translation>
</message>
<message>
 <source>{zero:.6g} scores 0, and {one:.6g} scores 1.</source>
 <translation>{zero:.6g} puntúa 0, y {one:.6g} puntúa 1.</translation>
</message>
<message>
 <source>Standardised {name}</source>
 <translation>{name} (estandarizado)</translation>
</message>
<message>
 <source>Subdivide parcels</source>
 <translation>Subdividir parcelas</translation>
</message>
<message>
 <source>Divides parcels into pieces of the size in which land is really developed, before a simulation.
It cuts along the planned roads, then along the planned urban parcels, and keeps all other boundaries. Then it splits each large open parcel by a grid that follows the parcel's direction, and merges each sliver into the neighbour with which it shares the longest border.
Every piece keeps the fields of its parcel, so a field that holds an area or a price is still the whole parcel's. The new field parent_id lets Simulate growth on parcels join the unused pieces again.</source>
 <translation>Divide las parcelas, antes de una simulación, en porciones del tamaño en que realmente se urbaniza el suelo.
Corta a lo largo de las vías proyectadas, luego a lo largo de las parcelas urbanas proyectadas, y conserva todos los demás linderos. Después divide cada parcela libre grande con una cuadrícula que sigue la orientación de la parcela, y fusiona cada retazo con la vecina con la que comparte el borde más largo.
Cada porción conserva los campos de su parcela, así que un campo con una superficie o un precio sigue siendo el de la parcela entera. El nuevo campo parent_id permite a “Simular crecimiento en parcelas” volver a unir las porciones no utilizadas.</translation>
</message>
<message>
 <source>Pieces, with the parcels kept whole</source>
 <translation>Porciones, incluidas las parcelas sin dividir</translation>
</message>
<message>
 <source>Piece size (ha)</source>
 <translation>Tamaño de porción (ha)</translation>
</message>
<message>
 <source>Parcels are cut along these lines, or along the edges of these polygons.</source>
 <translation>Las parcelas se cortan a lo largo de estas líneas, o de los bordes de estos polígonos.</translation>
</message>
<message>
 <source>Planned urban parcels</source>
 <translation>Parcelas urbanas proyectadas</translation>
</message>
<message>
 <source>Parcels are cut along their edges. The new field in_plan is 1 for the pieces inside them, else 0.</source>
 <translation>Las parcelas se cortan a lo largo de sus bordes. El nuevo campo in_plan es 1 para las porciones que quedan dentro, y 0 para las demás.</translation>
</message>
<message>
 <source>With its share of roads. Leave it empty for the mean urban parcel × (1 + road share).</source>
 <translation>Incluida su parte de vías. Déjelo vacío para usar la parcela urbana media × (1 + proporción de vías).</translation>
</message>
<message>
 <source>Road share</source>
 <translation>Proporción de vías</translation>
</message>
<message>
 <source>The land for streets that comes with a piece, as a share of its plot.</source>
 <translation>El suelo para calles que acompaña a una porción, como proporción de su lote.</translation>
</message>
<message>
 <source>Split from this many mean urban parcels</source>
 <translation>Dividir a partir de este número de parcelas urbanas medias</translation>
</message>
<message>
 <source>Open parcels this large or larger are split. With a piece size, the mean is that ÷ (1 + road share).</source>
 <translation>Se dividen las parcelas libres de este tamaño o mayores. Con un tamaño de porción, la media es ese tamaño ÷ (1 + proporción de vías).</translation>
</message>
<message>
 <source>Slivers to a piece</source>
 <translation>Retazos por porción</translation>
</message>
<message>
 <source>A piece no larger than the piece size divided by this is merged into a neighbour.</source>
 <translation>Una porción no mayor que el tamaño de porción dividido por este valor se fusiona con una vecina.</translation>
</message>
<message>
 <source>Narrowest strip (m)</source>
 <translation>Franja más estrecha (m)</translation>
</message>
<message>
 <source>Where the plan runs just beside a boundary, a strip of this mean width or less is not cut off.</source>
 <translation>Donde el plan pasa justo al lado de un lindero, no se separa una franja de este ancho medio o menor.</translation>
</message>
<message>
 <source>Subdivided parcels</source>
 <translation>Parcelas subdivididas</translation>
</message>
<message>
 <source>All the fields, with parent_id, the feature id of the parcel, and cut_by: none, road, plan or grid.</source>
 <translation>Todos los campos, con parent_id, el id de objeto de la parcela, y cut_by: “none” (sin corte), “road” (vía), “plan” o “grid” (cuadrícula).</translation>
</message>
<message>
 <source>{name} has only points, which cut nothing. Choose lines or polygons.</source>
 <translation>{name} solo tiene puntos, que no cortan nada. Elija líneas o polígonos.</translation>
</message>
<message>
 <source>{name} has no urban parcel to take the size of a piece from. Check the urban classes, or give a piece size [PIECE_SIZE].</source>
 <translation>{name} no tiene ninguna parcela urbana de la que tomar el tamaño de una porción. Revise las clases urbanas, o indique un tamaño de porción [PIECE_SIZE].</translation>
</message>
<message>
 <source>Give a larger piece size [PIECE_SIZE], exclude the land that will not be built on, or clip it away.</source>
 <translation>Indique un tamaño de porción mayor [PIECE_SIZE], excluya el suelo que no se urbanizará, o recórtelo de la capa.</translation>
</message>
<message>
 <source>{name} would become about {pieces:,.0f} pieces of {hectares:.4g} ha, and the limit is {limit:,}. {cure}</source>
 <translation>{name} se convertiría en unas {pieces:,.0f} porciones de {hectares:.4g} ha, y el límite es {limit:,}. {cure}</translation>
</message>
<message>
 <source>Open parcels of {large:.4g} ha or more are split into pieces of about {piece:.4g} ha. Those of {sliver:.4g} ha or less are merged.</source>
 <translation>Las parcelas libres de {large:.4g} ha o más se dividen en porciones de unas {piece:.4g} ha. Las de {sliver:.4g} ha o menos se fusionan.</translation>
</message>
<message>
 <source>{parcels:,} features became {pieces:,}.</source>
 <translation>{parcels:,} objetos se convirtieron en {pieces:,}.</translation>
</message>
<message>
 <source>No parcel was divided: nothing cuts one, and no open parcel is large enough to split.</source>
 <translation>No se dividió ninguna parcela: nada las corta, y ninguna parcela libre es lo bastante grande para dividirla.</translation>
</message>
<message>
 <source>Terrain factor</source>
 <translation>Factor de terreno</translation>
</message>
<message>
 <source>Scores land by how flat it is: 1 where it is level, falling to 0 at a slope of 100 % (45 degrees).
Give the result to Simulate urban growth as its terrain factor. To forbid steep land outright, use the slope limit of Excluded land.</source>
 <translation>Puntúa el suelo según lo llano que es: 1 donde es horizontal, bajando hasta 0 con una pendiente del 100 % (45 grados).
Use el resultado como factor de terreno en “Simular crecimiento urbano”. Para prohibir del todo el suelo empinado, use el límite de pendiente de “Suelo excluido”.</translation>
</message>
<message>
 <source>The result is on the grid of this raster. NoData stays NoData.</source>
 <translation>El resultado tiene la cuadrícula de este ráster. NoData sigue siendo NoData.</translation>
</message>
<message>
 <source>1 − slope ÷ 100, with the slope in percent.</source>
 <translation>1 − pendiente ÷ 100, con la pendiente en porcentaje.</translation>
</message>
<message>
 <source>Urban form measures</source>
 <translation>Medidas de forma urbana</translation>
</message>
<message>
 <source>Measures how compact or scattered a city is: its agglomeration index, its patches and its fractal dimensions.
It takes an observed or a simulated map. To measure any other land, such as industry or forest, give its code as the urban class.
The report plots each fit with its R². The measures depend on the cell size and on the size of the city, so compare like with like.</source>
 <translation>Mide lo compacta o dispersa que es una ciudad: su índice de aglomeración, sus manchas y sus dimensiones fractales.
Admite un mapa observado o simulado. Para medir cualquier otro suelo, como industria o bosque, indique su código como clase urbana.
El informe representa cada ajuste con su R². Las medidas dependen del tamaño de celda y del tamaño de la ciudad, así que compare solo casos semejantes.</translation>
</message>
<message>
 <source>Observed or simulated. NoData counts as land that is not urban.</source>
 <translation>Observado o simulado. NoData cuenta como suelo no urbano.</translation>
</message>
<message>
 <source>Form measures</source>
 <translation>Medidas de forma</translation>
</message>
<message>
 <source>One measure a row. One that is undefined has an empty value.</source>
 <translation>Una medida por fila. La que no está definida tiene el valor vacío.</translation>
</message>
<message>
 <source>Patch sizes</source>
 <translation>Tamaños de las manchas</translation>
</message>
<message>
 <source>The area and perimeter of each patch, largest first.</source>
 <translation>La superficie y el perímetro de cada mancha, de mayor a menor.</translation>
</message>
<message>
 <source>Form of {name}</source>
 <translation>Forma de {name}</translation>
</message>
<message>
 <source>Patches of {name}</source>
 <translation>Manchas de {name}</translation>
</message>
<message>
 <source>The model was calibrated on cells of {fitted:.4g} m, and this map has {cell:.4g} m. Its windows are counted in cells, so it may do worse here. Resample the map, or calibrate again.</source>
 <translation>El modelo se calibró con celdas de {fitted:.4g} m, y las de este mapa son de {cell:.4g} m. Sus ventanas se cuentan en celdas, por lo que aquí puede funcionar peor. Remuestree el mapa, o vuelva a calibrar.</translation>
</message>
<message>
 <source>The classes of this map are not those that the model was calibrated on (urban: {urban}; other: {other}), so what it learned about land cover is left out.</source>
 <translation>Las clases de este mapa no son aquellas con las que se calibró el modelo (urbanas: {urban}; otras: {other}), por lo que se omite lo que aprendió sobre la cobertura del suelo.</translation>
</message>
<message>
 <source>The model's momentum is left out: it knows what was built up to {year}.</source>
 <translation>Se omite el impulso del crecimiento reciente que incluye el modelo: conoce lo construido hasta {year}.</translation>
</message>
<message>
 <source>The model's momentum is left out: it belongs to the city and the grid that it was calibrated on.</source>
 <translation>Se omite el impulso del crecimiento reciente que incluye el modelo: es propio de la ciudad y de la cuadrícula con las que se calibró.</translation>
</message>
<message>
 <source>no answer in {seconds:.0f} seconds</source>
 <translation>sin respuesta en {seconds:.0f} segundos</translation>
</message>
<message>
 <source>The Dask scheduler at {address} cannot be reached: {cause}. Check the address, that the scheduler is running with Dask {version}, and that no firewall is in the way. Or clear SCHEDULER, to run on this computer.</source>
 <translation>No se puede conectar con el planificador de Dask en {address}: {cause}. Compruebe la dirección, que el planificador esté en marcha con Dask {version} y que ningún cortafuegos lo impida. O borre SCHEDULER, para ejecutar en este equipo.</translation>
</message>
<message>
 <source>The runs go to the Dask scheduler at {address}. Workers: {workers}; threads in all: {threads}.</source>
 <translation>Las ejecuciones se envían al planificador de Dask en {address}. Nodos de trabajo: {workers}; hilos en total: {threads}.</translation>
</message>
<message>
 <source>that has just left</source>
 <translation>que acaba de desconectarse</translation>
</message>
<message>
 <source>A run failed on the workers of {address}, though Dask tried it again: {cause}. If they ran out of memory, start them with fewer threads. Their logs say more.</source>
 <translation>Una ejecución falló en los nodos de trabajo de {address}, aunque Dask la reintentó: {cause}. Si se quedaron sin memoria, inícielos con menos hilos. Sus registros dan más detalles.</translation>
</message>
<message>
 <source>The Dask scheduler at {address} has had no workers for {seconds:.0f} seconds. Start some with “dask worker {address}”. Or clear SCHEDULER, to run on this computer.</source>
 <translation>El planificador de Dask en {address} lleva {seconds:.0f} segundos sin nodos de trabajo. Inicie algunos con “dask worker {address}”. O borre SCHEDULER, para ejecutar en este equipo.</translation>
</message>
<message>
 <source>Some workers have {package} {theirs}, and this computer has {ours}. They may round in another way, so a few cells may differ from a run on this computer.</source>
 <translation>Algunos nodos de trabajo tienen {package} {theirs}, y este equipo tiene {ours}. Pueden redondear de otra manera, por lo que unas pocas celdas pueden diferir de una ejecución en este equipo.</translation>
</message>
<message>
 <source>The Dask worker {worker} cannot load {package}: {cause}. Install version {ours} on every worker with pip, and start them again.</source>
 <translation>El nodo de trabajo de Dask {worker} no puede cargar {package}: {cause}. Instale con pip la versión {ours} en todos los nodos de trabajo, y vuelva a iniciarlos.</translation>
</message>
<message>
 <source>The Dask worker {worker} has {package} version {theirs}, and this computer has {ours}. Install the same version on every worker with pip, and start them again.</source>
 <translation>El nodo de trabajo de Dask {worker} tiene la versión {theirs} de {package}, y este equipo tiene la {ours}. Instale con pip la misma versión en todos los nodos de trabajo, y vuelva a iniciarlos.</translation>
</message>
<message>
 <source>The model file {name} is damaged: {cause}. Restore it from a copy, or calibrate again.</source>
 <translation>El archivo de modelo {name} está dañado: {cause}. Restáurelo desde una copia, o vuelva a calibrar.</translation>
</message>
<message>
 <source>is missing</source>
 <translation>no está presente</translation>
</message>
<message>
 <source>is not a list</source>
 <translation>no es una lista</translation>
</message>
<message>
 <source>is not a text</source>
 <translation>no es un texto</translation>
</message>
<message>
 <source>is not one of {options}</source>
 <translation>no es uno de estos valores: {options}</translation>
</message>
<message>
 <source>is not a number from {low:g} to {high:g}</source>
 <translation>no es un número entre {low:g} y {high:g}</translation>
</message>
<message>
 <source>is not a whole number</source>
 <translation>no es un número entero</translation>
</message>
<message>
 <source>it is not complete JSON</source>
 <translation>no es un JSON completo</translation>
</message>
<message>
 <source>{name} is not a model file for this tool: its format is {found}, and {kind} is needed. Choose a file that the matching calibration tool wrote.</source>
 <translation>{name} no es un archivo de modelo para esta herramienta: su formato es {found}, y se necesita {kind}. Elija un archivo creado por la herramienta de calibración correspondiente.</translation>
</message>
<message>
 <source>not stated</source>
 <translation>desconocido</translation>
</message>
<message>
 <source>The model file {name} is from a newer version of ZSSIM: it has format version {found}, and this one reads up to {newest}. Update the plugin, or calibrate again.</source>
 <translation>El archivo de modelo {name} es de una versión más reciente de ZSSIM: tiene la versión de formato {found}, y esta lee hasta la {newest}. Actualice el complemento, o vuelva a calibrar.</translation>
</message>
<message>
 <source>The model is calibrated on {earlier} to {later}.</source>
 <translation>El modelo se calibra con el período de {earlier} a {later}.</translation>
</message>
<message>
 <source>There is no growth on open land before {year}, or none after it, so the last date cannot be predicted as a test.</source>
 <translation>No hay crecimiento en suelo libre antes de {year}, o no lo hay después, por lo que no se puede predecir la última fecha como prueba.</translation>
</message>
<message>
 <source>is not a set of names and numbers</source>
 <translation>no es un conjunto de nombres y números</translation>
</message>
<message>
 <source>is not above the minimum</source>
 <translation>no es mayor que el mínimo</translation>
</message>
<message>
 <source>is not a curve of two or more points in rising order</source>
 <translation>no es una curva de dos o más puntos en orden creciente</translation>
</message>
<message>
 <source>cannot be unpacked</source>
 <translation>no se puede descomprimir</translation>
</message>
<message>
 <source>The factors separate the developed parcels from the rest perfectly, so no coefficient has an interval. Check that no factor gives away the target.</source>
 <translation>Los factores separan perfectamente las parcelas urbanizadas del resto, por lo que ningún coeficiente tiene intervalo. Compruebe que ningún factor delate el objetivo.</translation>
</message>
<message>
 <source>Constant on the open parcels, and so given a coefficient of 0: {factors}.</source>
 <translation>Constantes en las parcelas libres, y por ello con un coeficiente de 0: {factors}.</translation>
</message>
<message>
 <source>Reference class</source>
 <translation>Clase de referencia</translation>
</message>
<message>
 <source>Constant</source>
 <translation>Constante</translation>
</message>
<message>
 <source>Identical to another factor</source>
 <translation>Idéntico a otro factor</translation>
</message>
<message>
 <source>{factors} are identical but for their scale, so they share one effect. Keep one of them.</source>
 <translation>{factors} son idénticos salvo por su escala, por lo que comparten un mismo efecto. Conserve solo uno.</translation>
</message>
<message>
 <source>Separates the parcels: trust its sign, not its size</source>
 <translation>Separa las parcelas: confíe en su signo, no en su magnitud</translation>
</message>
<message>
 <source>{factor} separates the parcels: beyond some value, all or none of them are developed. Its coefficient is held finite by a penalty, so trust its sign and not its size.</source>
 <translation>{factor} separa las parcelas: más allá de cierto valor, se urbanizan todas o ninguna. Una penalización mantiene finito su coeficiente, así que confíe en su signo y no en su magnitud.</translation>
</message>
<message>
 <source>{percent:.0f} % of the target's growth is on parcels larger than one step of {hectares:,.4g} ha, which the model will mostly pass over. Run Subdivide parcels first, or take fewer steps [STEPS].</source>
 <translation>El {percent:.0f} % del crecimiento del objetivo está en parcelas mayores que un paso de {hectares:,.4g} ha, que el modelo casi siempre pasará por alto. Ejecute antes “Subdividir parcelas”, o use menos pasos [STEPS].</translation>
</message>
<message>
 <source>Only {count:,} open parcels have the rarer outcome, for {factors} coefficients. Fewer than {few} for each makes them unreliable: use fewer factors, or more parcels.</source>
 <translation>Solo {count:,} parcelas libres tienen el resultado menos frecuente, para {factors} coeficientes. Con menos de {few} por cada uno, son poco fiables: use menos factores o más parcelas.</translation>
</message>
<message>
 <source>The best neighbourhood weight, {weight:g}, is the highest that was tried. A higher one may do better: raise [MAX_W_NEIGHBOURHOOD].</source>
 <translation>El mejor peso de vecindad, {weight:g}, es el más alto que se probó. Uno mayor podría funcionar mejor: aumente [MAX_W_NEIGHBOURHOOD].</translation>
</message>
<message>
 <source>km to {layer}</source>
 <translation>km hasta {layer}</translation>
</message>
<message>
 <source>All the growth between the maps lies on excluded land, so there is none to learn from. Exclude less.</source>
 <translation>Todo el crecimiento entre los mapas está en suelo excluido, por lo que no hay ninguno del que aprender. Excluya menos.</translation>
</message>
<message>
 <source>There are {count} problems:</source>
 <translation>Hay {count} problemas:</translation>
</message>
<message>
 <source>Not urban</source>
 <translation>No urbano</translation>
</message>
<message>
 <source>Urban</source>
 <translation>Urbano</translation>
</message>
<message>
 <source>May be built on</source>
 <translation>Se puede urbanizar</translation>
</message>
<message>
 <source>Excluded</source>
 <translation>Excluido</translation>
</message>
<message>
 <source>Urban in {year}</source>
 <translation>Urbano en {year}</translation>
</message>
<message>
 <source>The same class</source>
 <translation>La misma clase</translation>
</message>
<message>
 <source>Another class</source>
 <translation>Otra clase</translation>
</message>
<message>
 <source>Unchanged in both</source>
 <translation>Sin cambio en ambos</translation>
</message>
<message>
 <source>Hit: the right change</source>
 <translation>Acierto: el cambio correcto</translation>
</message>
<message>
 <source>Miss: changed, but not in the simulation</source>
 <translation>Omisión: cambió, pero no en la simulación</translation>
</message>
<message>
 <source>False alarm: changed only in the simulation</source>
 <translation>Falsa alarma: cambió solo en la simulación</translation>
</message>
<message>
 <source>Wrong hit: changed to another class</source>
 <translation>Acierto erróneo: cambió a otra clase</translation>
</message>
<message>
 <source>Stayed open</source>
 <translation>Siguió libre</translation>
</message>
<message>
 <source>Hit: simulated and built</source>
 <translation>Acierto: simulado y urbanizado</translation>
</message>
<message>
 <source>Miss: built, not simulated</source>
 <translation>Omisión: urbanizado, no simulado</translation>
</message>
<message>
 <source>False alarm: simulated, not built</source>
 <translation>Falsa alarma: simulado, no urbanizado</translation>
</message>
<message>
 <source>{name} has {columns:,} × {rows:,} cells, and the limit is {limit:,} cells. Clip it to the study area, or coarsen it with Raster ▸ Projections ▸ Warp.</source>
 <translation>{name} tiene {columns:,} × {rows:,} celdas, y el límite es de {limit:,} celdas. Recórtelo al área de estudio, o reduzca su resolución con Ráster ▸ Proyecciones ▸ Combar (reproyectar).</translation>
</message>
<message>
 <source>A run on {name} needs about {needed:.1f} GB of memory, and {available:.1f} GB is available. Clip the map to the study area, or coarsen it to cells {factor:.1f} times as wide.</source>
 <translation>Una ejecución con {name} necesita unos {needed:.1f} GB de memoria, y hay {available:.1f} GB disponibles. Recorte el mapa al área de estudio, o remuestréelo a celdas {factor:.1f} veces más anchas.</translation>
</message>
<message>
 <source>The end year, {end}, is not after the start year, {start}. Give a later end year.</source>
 <translation>El año final, {end}, no es posterior al año inicial, {start}. Indique un año final posterior.</translation>
</message>
<message>
 <source>From {start} to {end} is {years:,} years, and the limit is {limit:,}. Shorten the run.</source>
 <translation>De {start} a {end} hay {years:,} años, y el límite es {limit:,}. Acorte la ejecución.</translation>
</message>
<message>
 <source>1,000</source>
 <translation>1 000</translation>
</message>
<message>
 <source>Model-translated from English, and not reviewed by a person. In doubt, the English text holds.</source>
 <translation>Traducido del inglés por un modelo de IA, sin revisión humana. En caso de duda, prevalece el texto en inglés.</translation>
</message>
<message>
 <source>and {count} more</source>
 <translation>y {count} más</translation>
</message>
<message>
 <source>none</source>
 <translation>ninguno</translation>
</message>
<message>
 <source>undefined</source>
 <translation>indefinido</translation>
</message>
<message>
 <source>In {year} there is no urban land or no population to take a density from. Give one in DENSITY.</source>
 <translation>En {year} no hay suelo urbano o no hay población de donde obtener una densidad. Indique una en DENSITY.</translation>
</message>
<message>
 <source>The density in {year} was {density:.4g} people a hectare, and is taken to stay so.</source>
 <translation>La densidad en {year} era de {density:.4g} habitantes por hectárea, y se supone que se mantiene.</translation>
</message>
<message>
 <source>{name} ({crs}) cannot be placed on the map ({map_crs}). Set the CRS of both under Layer Properties ▸ Source.</source>
 <translation>{name} ({crs}) no se puede situar en el mapa ({map_crs}). Establezca el SRC de ambos en Propiedades de la capa ▸ Fuente.</translation>
</message>
<message>
 <source>{name} does not overlap the map. Check that it is the right layer, and that its CRS is set correctly.</source>
 <translation>{name} no se superpone al mapa. Compruebe que sea la capa correcta y que su SRC esté bien establecido.</translation>
</message>
<message>
 <source>{name} has another grid ({grid}), and was aligned to the map by {method}.</source>
 <translation>{name} tiene otra cuadrícula ({grid}), y se alineó con el mapa por {method}.</translation>
</message>
<message>
 <source>nearest neighbour</source>
 <translation>vecino más próximo</translation>
</message>
<message>
 <source>average</source>
 <translation>promedio</translation>
</message>
<message>
 <source>bilinear interpolation</source>
 <translation>interpolación bilineal</translation>
</message>
<message>
 <source>The class field of {name} has {count:,} values, and the limit is {limit}. Choose a field of classes, or none.</source>
 <translation>El campo de clase de {name} tiene {count:,} valores, y el límite es {limit}. Elija un campo de clases, o ninguno.</translation>
</message>
<message>
 <source>Weights of the classes of {name}: {weights}.</source>
 <translation>Pesos de las clases de {name}: {weights}.</translation>
</message>
<message>
 <source>{name}: {count:,} features have no class, and were skipped.</source>
 <translation>{name}: {count:,} objetos no tienen clase, y se omitieron.</translation>
</message>
<message>
 <source>{name} holds only 0, so there is nothing to measure a distance to. Choose another raster.</source>
 <translation>{name} solo contiene 0, por lo que no hay nada hasta donde medir una distancia. Elija otro ráster.</translation>
</message>
<message>
 <source>Distances are measured to class {codes} of {name}.</source>
 <translation>Las distancias se miden hasta la clase {codes} de {name}.</translation>
</message>
<message>
 <source>{name} cannot be read: {cause}. The file may be damaged, cut short or of another kind. Copy it again from its source, or export it anew.</source>
 <translation>No se puede leer {name}: {cause}. El archivo puede estar dañado o incompleto, o ser de otro tipo. Vuelva a copiarlo desde su origen, o expórtelo de nuevo.</translation>
</message>
<message>
 <source>With the new classes, {name} would have {count} classes, and the limit is {limit}. Merge some.</source>
 <translation>Con las clases nuevas, {name} tendría {count} clases, y el límite es {limit}. Fusione algunas.</translation>
</message>
<message>
 <source>Farmland</source>
 <translation>Suelo agrícola</translation>
</message>
<message>
 <source>Housing</source>
 <translation>Vivienda</translation>
</message>
<message>
 <source>Commerce</source>
 <translation>Comercio</translation>
</message>
<message>
 <source>Industry</source>
 <translation>Industria</translation>
</message>
<message>
 <source>Water</source>
 <translation>Agua</translation>
</message>
<message>
 <source>{where}: {text} is more than one class. Give a single class code.</source>
 <translation>{where}: {text} es más de una clase. Indique un solo código de clase.</translation>
</message>
<message>
 <source>{where}: {text} is not a colour. Write it as #ff8000, or as red, green and blue: 255 128 0.</source>
 <translation>{where}: {text} no es un color. Escríbalo como #ff8000, o como rojo, verde y azul: 255 128 0.</translation>
</message>
<message>
 <source>{where}: {text} is not a name. Put a word first, and its class codes after it.</source>
 <translation>{where}: {text} no es un nombre. Ponga primero una palabra, y después sus códigos de clase.</translation>
</message>
<message>
 <source>{where} is empty. Give the name or the code of a class.</source>
 <translation>{where}: falta el valor. Indique el nombre o el código de una clase.</translation>
</message>
<message>
 <source>{where}: {text} is found twice, as the name of the classes {codes}. Write a code, or say in CLASS_NAMES which it means.</source>
 <translation>{where}: {text} aparece dos veces, como nombre de las clases {codes}. Escriba un código, o indique en CLASS_NAMES a cuál se refiere.</translation>
</message>
<message>
 <source>{where}: {text} was not found.{hint} Write a class code or one of the names found ({names}), or give the name its classes in CLASS_NAMES.</source>
 <translation>{where}: no se encontró {text}.{hint} Escriba un código de clase o uno de los nombres encontrados ({names}), o asigne al nombre sus clases en CLASS_NAMES.</translation>
</message>
<message>
 <source>{where}: {text} is not one class. Give a single class code.</source>
 <translation>{where}: {text} no es una sola clase. Indique un solo código de clase.</translation>
</message>
<message>
 <source>Names and their classes: {pairs}.</source>
 <translation>Nombres y sus clases: {pairs}.</translation>
</message>
<message>
 <source>{where}: {name} has no class {wanted} for {word}. Write none, or choose from those it has: {classes}.</source>
 <translation>{where}: {name} no tiene la clase {wanted} para {word}. Escriba “none”, o elija entre las que tiene: {classes}.</translation>
</message>
<message>
 <source>The preset's own codes were assumed for some classes of {name}: {pairs}. If that is wrong, give these names their classes, or none, in CLASS_NAMES.</source>
 <translation>Para algunas clases de {name} se supusieron los códigos propios del preajuste: {pairs}. Si no es correcto, asigne a estos nombres sus clases, o “none”, en CLASS_NAMES.</translation>
</message>
<message>
 <source>Did you mean {word}?</source>
 <translation>¿Quiso decir {word}?</translation>
</message>
<message>
 <source>{code} ({cells:,} cells)</source>
 <translation>{code} ({cells:,} celdas)</translation>
</message>
<message>
 <source>{name} has no data anywhere on the map: it does not overlap it, or is all NoData. Check the layer and its NoData value.</source>
 <translation>{name} no tiene datos en ninguna parte del mapa: no se superpone a él, o es todo NoData. Revise la capa y su valor NoData.</translation>
</message>
<message>
 <source>{name} has fractional values, such as {value:.6g}, so it is not a map of classes. If it was resampled bilinearly, resample the original again with nearest neighbour.</source>
 <translation>{name} tiene valores fraccionarios, como {value:.6g}, por lo que no es un mapa de clases. Si se remuestreó de forma bilineal, vuelva a remuestrear el original con el vecino más próximo.</translation>
</message>
<message>
 <source>{name} has more than {limit} different values, which is too many classes. Check that it is the right layer, or merge classes with Reclassify by table.</source>
 <translation>{name} tiene más de {limit} valores distintos, que son demasiadas clases. Compruebe que sea la capa correcta, o fusione clases con “Reclasificar por tabla”.</translation>
</message>
<message>
 <source>{name} has values outside 0 to 255, so it is not a colour picture. Clear the colour legend [LEGEND], or export the picture with 8 bits a band.</source>
 <translation>{name} tiene valores fuera del rango de 0 a 255, por lo que no es una imagen en color. Borre la leyenda de colores [LEGEND], o exporte la imagen con 8 bits por banda.</translation>
</message>
<message>
 <source>The legend has {count} colours, and the limit is {limit}. Remove some.</source>
 <translation>La leyenda tiene {count} colores, y el límite es {limit}. Elimine algunos.</translation>
</message>
<message>
 <source>{name} was read as a colour picture, with {blended:,} blended pixels. Its classes: {classes}.</source>
 <translation>{name} se leyó como imagen en color, con {blended:,} píxeles mezclados. Sus clases: {classes}.</translation>
</message>
<message>
 <source>{name} is wholly transparent or NoData. Check the picture.</source>
 <translation>{name} es totalmente transparente o NoData. Revise la imagen.</translation>
</message>
<message>
 <source>{share:.3g} % of {name} is in colours that the legend lacks, most often {colours}. Add them to the legend [LEGEND], or raise COLOUR_TOLERANCE.</source>
 <translation>El {share:.3g} % de {name} tiene colores que faltan en la leyenda, sobre todo {colours}. Añádalos a la leyenda [LEGEND], o aumente COLOUR_TOLERANCE.</translation>
</message>
<message>
 <source>{cells:,} pixels of {name} are in colours that the legend lacks, most often {colours}. Each took the nearest colour of the legend.</source>
 <translation>{cells:,} píxeles de {name} tienen colores que faltan en la leyenda, sobre todo {colours}. Cada uno tomó el color más parecido de la leyenda.</translation>
</message>
<message>
 <source>no CRS</source>
 <translation>sin SRC</translation>
</message>
<message>
 <source>{table}, zone {zone}</source>
 <translation>{table}, zona {zone}</translation>
</message>
<message>
 <source>Zones {zones} of {name} have no row in the demand table, so nothing grows there.</source>
 <translation>Las zonas {zones} de {name} no tienen fila en la tabla de demanda, por lo que allí no hay crecimiento.</translation>
</message>
<message>
 <source>{table}: {rows}.</source>
 <translation>{table}: {rows}.</translation>
</message>
<message>
 <source>{hectares:.10g} ha by {year}</source>
 <translation>{hectares:.10g} ha hasta {year}</translation>
</message>
<message>
 <source>{table}: the rows for {years} are not after the start year, and are left out.</source>
 <translation>{table}: las filas de {years} no son posteriores al año inicial, y se omiten.</translation>
</message>
<message>
 <source>{table} ends in {last}, so nothing grows from then to {end}. Add a row for {end}.</source>
 <translation>{table} termina en {last}, por lo que no hay crecimiento desde entonces hasta {end}. Añada una fila para {end}.</translation>
</message>
<message>
 <source>{table} runs on past the end year. Only the share up to {end} is built.</source>
 <translation>{table} continúa más allá del año final. Solo se urbaniza la parte que corresponde hasta {end}.</translation>
</message>
<message>
 <source>Zones [ZONES] need a demand for each zone. Give a demand table with the columns year, hectares and zone.</source>
 <translation>Las zonas [ZONES] necesitan una demanda para cada una. Indique una tabla de demanda con las columnas “year”, “hectares” y “zone”.</translation>
</message>
<message>
 <source>{table} has a zone column, but no zone map was given. Choose one in Zones [ZONES].</source>
 <translation>{table} tiene una columna “zone”, pero no se indicó un mapa de zonas. Elija uno en “Zonas” [ZONES].</translation>
</message>
<message>
 <source>{table} shows no growth from its first year to its last. Check whether the dates are swapped.</source>
 <translation>{table} no muestra crecimiento entre su primer año y el último. Compruebe si las fechas están invertidas.</translation>
</message>
<message>
 <source>In {years} the figures are below an earlier peak, so no new land is needed then.</source>
 <translation>En {years} las cifras están por debajo de un máximo anterior, por lo que entonces no se necesita suelo nuevo.</translation>
</message>
<message>
 <source>{table} has no weight for {names}. Give each layer a row.</source>
 <translation>{table} no tiene peso para {names}. Añada una fila para cada capa.</translation>
</message>
<message>
 <source>The weights in {table} sum to {total:g}. Give at least one layer a weight such as 1.</source>
 <translation>Los pesos de {table} suman {total:g}. Asigne al menos a una capa un peso, por ejemplo 1.</translation>
</message>
<message>
 <source>Environmental weights: {weights}.</source>
 <translation>Pesos ambientales: {weights}.</translation>
</message>
<message>
 <source>{columns:,} × {rows:,} cells of {width:.4g} × {height:.4g} m ({hectares:.4g} ha), {crs}</source>
 <translation>{columns:,} × {rows:,} celdas de {width:.4g} × {height:.4g} m ({hectares:.4g} ha), {crs}</translation>
</message>
<message>
 <source>From {earlier} to {later}, {gained:,} cells became urban and {lost:,} ceased to be urban.</source>
 <translation>De {earlier} a {later}, {gained:,} celdas pasaron a ser urbanas y {lost:,} dejaron de serlo.</translation>
</message>
<message>
 <source>Classes in {one} but not in {other}: {only}.</source>
 <translation>Clases que están en {one} pero no en {other}: {only}.</translation>
</message>
<message>
 <source>From {earlier} to {later} the city loses {lost:,} cells and gains {gained:,}, so the dates seem to be swapped. Check which map is the earlier one.</source>
 <translation>De {earlier} a {later} la ciudad pierde {lost:,} celdas y gana {gained:,}, por lo que las fechas parecen invertidas. Compruebe cuál es el mapa anterior.</translation>
</message>
<message>
 <source>There is no growth from {earlier} to {later}: they have the same urban land, or are the same map twice. Give maps of two different dates, and check the urban classes.</source>
 <translation>No hay crecimiento de {earlier} a {later}: tienen el mismo suelo urbano, o son el mismo mapa repetido. Indique mapas de dos fechas distintas, y revise las clases urbanas.</translation>
</message>
<message>
 <source>There is no growth from {earlier} to {later}. Check that they are not the same map twice, or swapped.</source>
 <translation>No hay crecimiento de {earlier} a {later}. Compruebe que no sean el mismo mapa repetido ni estén invertidos.</translation>
</message>
<message>
 <source>{names} do not overlap: no cell has data in all of them. Check the layers.</source>
 <translation>{names} no se superponen: ninguna celda tiene datos en todos ellos. Revise las capas.</translation>
</message>
<message>
 <source>{cells:,} cells are left out, because they are NoData in some of {names}.</source>
 <translation>Se omiten {cells:,} celdas, porque son NoData en alguna de estas capas: {names}.</translation>
</message>
<message>
 <source>The year of {names} cannot be told from the layer name. Type the years in Years [YEARS], in the order of the maps.</source>
 <translation>El año de {names} no se puede deducir del nombre de la capa. Escriba los años en “Años de los mapas” [YEARS], en el orden de los mapas.</translation>
</message>
<message>
 <source>There are {maps} maps but {years} years in Years [YEARS]. Give one year for each map.</source>
 <translation>Hay {maps} mapas, pero {years} años en “Años de los mapas” [YEARS]. Indique un año por mapa.</translation>
</message>
<message>
 <source>You gave the same map twice: {name}. Give each date a map of its own.</source>
 <translation>Ha indicado el mismo mapa dos veces: {name}. Asigne a cada fecha su propio mapa.</translation>
</message>
<message>
 <source>Two maps have the same year ({dates}). Do not give the same map twice, and check Years [YEARS].</source>
 <translation>Dos mapas tienen el mismo año ({dates}). No indique dos veces el mismo mapa, y revise “Años de los mapas” [YEARS].</translation>
</message>
<message>
 <source>{later} is larger than {earlier}, which gives the grid, so what lies beyond is left out. To keep it, give all the maps the larger extent.</source>
 <translation>{later} es más grande que {earlier}, que define la cuadrícula, por lo que se omite lo que queda fuera. Para conservarlo, dé a todos los mapas la extensión mayor.</translation>
</message>
<message>
 <source>Classes in {name}: {classes}.</source>
 <translation>Clases de {name}: {classes}.</translation>
</message>
<message>
 <source>{name} holds only the value {code} and NoData. The value was taken as urban, and NoData as open land.</source>
 <translation>{name} solo contiene el valor {code} y NoData. El valor se tomó como urbano, y NoData como suelo libre.</translation>
</message>
<message>
 <source>Urban in {name}: class {codes}, {cells:,} cells.</source>
 <translation>Urbano en {name}: clase {codes}, {cells:,} celdas.</translation>
</message>
<message>
 <source>{name} has several classes, so say which are urban in Urban classes [URBAN_CLASSES]. It has {classes}.</source>
 <translation>{name} tiene varias clases, así que indique cuáles son urbanas en “Clases urbanas” [URBAN_CLASSES]. Tiene {classes}.</translation>
</message>
<message>
 <source>{name} has none of the classes {wanted} given in {label}. Choose from those it has: {classes}.</source>
 <translation>{name} no tiene ninguna de las clases {wanted} indicadas en {label}. Elija entre las que tiene: {classes}.</translation>
</message>
<message>
 <source>{name} has 0 cells of class {absent}, which is given in {label}.</source>
 <translation>{name} tiene 0 celdas de la clase {absent}, indicada en {label}.</translation>
</message>
<message>
 <source>{name} is a simulated map of 0 and 1, so it no longer has the classes {wanted}. Run Excluded land on the original land-use map, and give the result as EXCLUDED.</source>
 <translation>{name} es un mapa simulado de 0 y 1, por lo que ya no tiene las clases {wanted}. Ejecute “Suelo excluido” con el mapa de uso del suelo original, e indique el resultado como EXCLUDED.</translation>
</message>
<message>
 <source>Excluded by class: {codes}, {cells:,} cells.</source>
 <translation>Excluido por clase: {codes}, {cells:,} celdas.</translation>
</message>
<message>
 <source>The model has no factor for {name}, so that layer is left out.</source>
 <translation>El modelo no tiene un factor para {name}, por lo que esa capa se omite.</translation>
</message>
<message>
 <source>The model's factor {role} is read from {name}.</source>
 <translation>El factor {role} del modelo se lee de {name}.</translation>
</message>
<message>
 <source>Give a layer of that name in Further factors [FACTORS], renaming it if need be.</source>
 <translation>Indique una capa con ese nombre en “Factores adicionales” [FACTORS], cambiándole el nombre si hace falta.</translation>
</message>
<message>
 <source>Make it with Distance-decay surface at its defaults and with no class field, and give it as {role}.</source>
 <translation>Créelo con “Superficie de decaimiento por distancia”, con los valores predeterminados y sin campo de clase, e indíquelo como {role}.</translation>
</message>
<message>
 <source>Make it with Terrain factor, and give it as TERRAIN.</source>
 <translation>Créelo con “Factor de terreno”, e indíquelo como TERRAIN.</translation>
</message>
<message>
 <source>The model needs the factor {role}, which was not found among the layers given: {names}. {cure}</source>
 <translation>El modelo necesita el factor {role}, que no se encontró entre las capas indicadas: {names}. {cure}</translation>
</message>
<message>
 <source>The change dated {year} is to {names}, which the learned model does not use. Its factors are: {factors}. Change one of those, or calibrate again.</source>
 <translation>El cambio con fecha {year} afecta a {names}, que el modelo aprendido no usa. Sus factores son: {factors}. Cambie uno de estos, o vuelva a calibrar.</translation>
</message>
<message>
 <source>{name} has values from {low:.6g} to {high:.6g}, but the model takes it for a distance-decay surface. Make it with Distance-decay surface at its defaults.</source>
 <translation>{name} tiene valores de {low:.6g} a {high:.6g}, pero el modelo lo toma por una superficie de decaimiento por distancia. Créelo con “Superficie de decaimiento por distancia”, con los valores predeterminados.</translation>
</message>
<message>
 <source>{name} is taken to decay exponentially, at {beta:g} per km.</source>
 <translation>Se supone que {name} decae de forma exponencial, a razón de {beta:g} por km.</translation>
</message>
<message>
 <source>Most of {name} lies outside the range that the model learned, {low:.6g} to {high:.6g}, and scores as its nearest end does. Check that it is in the same unit.</source>
 <translation>La mayor parte de {name} queda fuera del rango que aprendió el modelo, de {low:.6g} a {high:.6g}, y puntúa como su extremo más cercano. Compruebe que esté en la misma unidad.</translation>
</message>
<message>
 <source>{name}, field {field}</source>
 <translation>{name}, campo {field}</translation>
</message>
<message>
 <source>Changes to the roads dated {years} govern only later steps, so they are outside the run to {end} and have no effect.</source>
 <translation>Los cambios en las vías con fecha {years} solo rigen pasos posteriores, por lo que quedan fuera de la ejecución hasta {end} y no tienen efecto.</translation>
</message>
<message>
 <source>After {year}, the network has {count:,} links.</source>
 <translation>Después de {year}, la red tiene {count:,} tramos.</translation>
</message>
<message>
 <source>After {year} no road is open, so all land is equally accessible until one is.</source>
 <translation>Después de {year} no hay ninguna vía abierta, por lo que todo el suelo es igual de accesible hasta que se abra una.</translation>
</message>
<message>
 <source>{field} is {value} in {parcels:,} open parcels, which was read as a number but often means NoData. If it does, set them to null.</source>
 <translation>{field} vale {value} en {parcels:,} parcelas libres; se leyó como número, pero a menudo significa NoData. Si es así, cambie esos valores a nulo.</translation>
</message>
<message>
 <source>{field} has {count:,} classes, and the limit is {limit}. Group them, or leave the field out.</source>
 <translation>{field} tiene {count:,} clases, y el límite es {limit}. Agrúpelas, u omita el campo.</translation>
</message>
<message>
 <source>{field} is null in every open parcel. Fill it, or leave it out.</source>
 <translation>{field} es nulo en todas las parcelas libres. Rellénelo u omítalo.</translation>
</message>
<message>
 <source>They take the mean of the rest.</source>
 <translation>Toman la media de las demás.</translation>
</message>
<message>
 <source>{field} has classes that the model was not fitted on, which count as its reference class: {classes}.</source>
 <translation>{field} tiene clases con las que no se ajustó el modelo, y que cuentan como su clase de referencia: {classes}.</translation>
</message>
<message>
 <source>They take the mean that it had in calibration.</source>
 <translation>Toman la media que tenía el campo en la calibración.</translation>
</message>
<message>
 <source>They score 0 for it.</source>
 <translation>Puntúan 0 en ese campo.</translation>
</message>
<message>
 <source>{table} has a coefficient beyond ±1e30. Check its exponent.</source>
 <translation>{table} tiene un coeficiente más allá de ±1e30. Revise su exponente.</translation>
</message>
<message>
 <source>There is no growth from {start} to {target}: {grown:,.2f} ha become urban, and {lost:,.2f} ha cease to be. Check that the fields are not swapped or the same, and that the urban classes are right. If the target is a plan, say so in [TARGET_KIND].</source>
 <translation>No hay crecimiento de {start} a {target}: {grown:,.2f} ha pasan a ser urbanas, y {lost:,.2f} ha dejan de serlo. Compruebe que los campos no estén invertidos ni sean el mismo, y que las clases urbanas sean correctas. Si el objetivo es un plan, indíquelo en [TARGET_KIND].</translation>
</message>
<message>
 <source>In {target}, all or none of the parcels that may be built on are urban, so there is nothing to tell apart. Include more of the land around them, or exclude less.</source>
 <translation>En {target}, las parcelas que se pueden urbanizar son todas urbanas o ninguna lo es, por lo que no hay nada que distinguir. Incluya más suelo de su entorno, o excluya menos.</translation>
</message>
<message>
 <source>{target} marks none of the existing urban parcels, so it is taken to be a plan.</source>
 <translation>{target} no marca ninguna de las parcelas urbanas existentes, por lo que se toma como un plan.</translation>
</message>
<message>
 <source>{grown:,} parcels ({hectares:,.2f} ha) become urban in the target. {lost:,} urban parcels are not urban in it.</source>
 <translation>{grown:,} parcelas ({hectares:,.2f} ha) pasan a ser urbanas en el objetivo. {lost:,} parcelas urbanas no lo son en él.</translation>
</message>
<message>
 <source>{count:,} forbidden parcels are urban in the target. They are left out of the fit, and count as misses.</source>
 <translation>{count:,} parcelas donde está prohibido construir son urbanas en el objetivo. Se dejan fuera del ajuste, y cuentan como omisiones.</translation>
</message>
<message>
 <source>Field {field} of {layer}</source>
 <translation>Campo {field} de {layer}</translation>
</message>
<message>
 <source>{field} is null in {nulls:,} of {parcels:,} parcels ({percent:.3g} %). {outcome}</source>
 <translation>{field} es nulo en {nulls:,} de {parcels:,} parcelas ({percent:.3g} %). {outcome}</translation>
</message>
<message>
 <source>{where}: no parcel has {absent}. Choose from the values found. {found}</source>
 <translation>{where}: ninguna parcela tiene {absent}. Elija entre los valores encontrados. {found}</translation>
</message>
<message>
 <source>{where}: no parcel has {absent}. Check the spelling. {found}</source>
 <translation>{where}: ninguna parcela tiene {absent}. Revise cómo está escrito. {found}</translation>
</message>
<message>
 <source>{field} is null in every parcel. Choose another field.</source>
 <translation>{field} es nulo en todas las parcelas. Elija otro campo.</translation>
</message>
<message>
 <source>{field} has several values, so say which are urban in Urban classes [URBAN_CLASSES]. Found: {found}.</source>
 <translation>{field} tiene varios valores, así que indique cuáles son urbanos en “Clases urbanas” [URBAN_CLASSES]. Se encontraron: {found}.</translation>
</message>
<message>
 <source>It has one other value, which is urban, so those parcels are taken to be open land.</source>
 <translation>El campo solo tiene otro valor, que es urbano, por lo que esas parcelas se toman como suelo libre.</translation>
</message>
<message>
 <source>Those parcels are outside the study area: never split for size, built on or scored.</source>
 <translation>Esas parcelas están fuera del área de estudio: nunca se dividen por tamaño, ni se urbanizan, ni se evalúan.</translation>
</message>
<message>
 <source>{field}: {found}. {urban:,} parcels are urban.</source>
 <translation>{field}: {found}. {urban:,} parcelas son urbanas.</translation>
</message>
<message>
 <source>The shapes of {name} cannot be processed: {cause}. Run Fix geometries or Snap points to grid on the layers, and try again.</source>
 <translation>No se pueden procesar las geometrías de {name}: {cause}. Ejecute “Corregir geometrías” o “Ajustar puntos a cuadrícula” en las capas, y vuelva a intentarlo.</translation>
</message>
<message>
 <source>A run on {name} needs about {needed:,.1f} GB of memory, and {available:.1f} GB is available. {cure}</source>
 <translation>Una ejecución con {name} necesita unos {needed:,.1f} GB de memoria, y hay {available:.1f} GB disponibles. {cure}</translation>
</message>
<message>
 <source>{name} has no polygons. Choose a polygon layer.</source>
 <translation>{name} no tiene polígonos. Elija una capa de polígonos.</translation>
</message>
<message>
 <source>Shorten the neighbourhood distance [DISTANCE], or clip the parcels to the study area.</source>
 <translation>Acorte la distancia de vecindad [DISTANCE], o recorte las parcelas al área de estudio.</translation>
</message>
<message>
 <source>Within {metres:g} m of its boundary, an open parcel has {mean:,.1f} neighbours on average.</source>
 <translation>A {metres:g} m o menos de su lindero, una parcela libre tiene en promedio {mean:,.1f} vecinas.</translation>
</message>
<message>
 <source>{name} has no feature with a usable polygon ({skipped:,} skipped). Choose a polygon layer, and check its filter and its selection.</source>
 <translation>{name} no tiene ningún objeto con un polígono utilizable ({skipped:,} omitidos). Elija una capa de polígonos, y revise su filtro y su selección.</translation>
</message>
<message>
 <source>{name} has coordinates that cannot be in {crs}. Set its CRS under Layer Properties ▸ Source, or delete the features that lie astray.</source>
 <translation>{name} tiene coordenadas que no pueden estar en {crs}. Establezca su SRC en Propiedades de la capa ▸ Fuente, o elimine los objetos que están fuera de lugar.</translation>
</message>
<message>
 <source>{name}: {parcels:,} parcels of {hectares:,.2f} ha in all, {crs}.</source>
 <translation>{name}: {parcels:,} parcelas con {hectares:,.2f} ha en total, {crs}.</translation>
</message>
<message>
 <source>Map units are not true metres here, so distances and areas are measured on the ground.</source>
 <translation>Aquí las unidades del mapa no son metros reales, por lo que las distancias y las superficies se miden sobre el terreno.</translation>
</message>
<message>
 <source>{name}: {repaired:,} invalid polygons were repaired, and {skipped:,} features have no usable polygon. Those take no part, but stay in the output.</source>
 <translation>{name}: se repararon {repaired:,} polígonos no válidos, y {skipped:,} objetos no tienen un polígono utilizable. Estos no intervienen, pero permanecen en la salida.</translation>
</message>
<message>
 <source>{where}: {text} is ambiguous. Write {whole} for the larger number, or {fraction} for the smaller.</source>
 <translation>{where}: {text} es ambiguo. Escriba {whole} para el número mayor, o {fraction} para el menor.</translation>
</message>
<message>
 <source>{where}: {text} is not a number. Write digits only, as in 1250 or 0.75.</source>
 <translation>{where}: {text} no es un número. Escriba solo cifras, como en 1250 o 0.75.</translation>
</message>
<message>
 <source>{where}: {text} is not a year. Write it as 2030 or 2030-01-01, up to {last}.</source>
 <translation>{where}: {text} no es un año. Escríbalo como 2030 o 2030-01-01, hasta {last}.</translation>
</message>
<message>
 <source>{where}: {text} is not a class code. Write whole numbers or ranges, as in 5, 6, 21-24.</source>
 <translation>{where}: {text} no es un código de clase. Escriba números enteros o rangos, como en 5, 6, 21-24.</translation>
</message>
<message>
 <source>{where}: {text} holds no class code. Write them as in 5, 6, 21-24.</source>
 <translation>{where}: {text} no contiene ningún código de clase. Escríbalos como en 5, 6, 21-24.</translation>
</message>
<message>
 <source>The factor {name} is constant, so it says nothing about growth and is left out. If its NoData means 0, fill it.</source>
 <translation>El factor {name} es constante, por lo que no dice nada sobre el crecimiento y se omite. Si su NoData significa 0, rellénelo.</translation>
</message>
<message>
 <source>The factor {name} is identical to {twin}, and is left out.</source>
 <translation>El factor {name} es idéntico a {twin}, y se omite.</translation>
</message>
<message>
 <source>{where}: {value:,.10g} is too large. The limit is {limit:,.10g}.</source>
 <translation>{where}: {value:,.10g} es demasiado grande. El límite es {limit:,.10g}.</translation>
</message>
<message>
 <source>{where} is the total of the other rows, and was left out.</source>
 <translation>{where} es el total de las demás filas, y se omitió.</translation>
</message>
<message>
 <source>{where} is called a total, but the other rows add up to {rest:,.10g}. Delete the row, or name its service.</source>
 <translation>{where} figura como total, pero las demás filas suman {rest:,.10g}. Elimine la fila, o indique el nombre de su servicio.</translation>
</message>
<message>
 <source>Prices for a hectare and kilometre: {prices}.</source>
 <translation>Precios por hectárea y kilómetro: {prices}.</translation>
</message>
<message>
 <source>{name} is a web map or another layer with no file behind it, and ZSSIM needs the cell values. Get the data as a file, such as a GeoTIFF, and choose that.</source>
 <translation>{name} es un mapa web u otra capa que no procede de un archivo, y ZSSIM necesita los valores de las celdas. Obtenga los datos como archivo, por ejemplo un GeoTIFF, y elija ese archivo.</translation>
</message>
<message>
 <source>{name} was not found at {path}. Check the path.</source>
 <translation>No se encontró {name} en {path}. Revise la ruta.</translation>
</message>
<message>
 <source>{name} holds several rasters. Add the one you mean to the project, or give one of these: {names}.</source>
 <translation>{name} contiene varios rásteres. Añada al proyecto el que desea, o indique uno de estos: {names}.</translation>
</message>
<message>
 <source>{name} has no band {band}. Choose a band from 1 to {count}.</source>
 <translation>{name} no tiene la banda {band}. Elija una banda de 1 a {count}.</translation>
</message>
<message>
 <source>{name} holds complex numbers. Export it with real values.</source>
 <translation>{name} contiene números complejos. Expórtelo con valores reales.</translation>
</message>
<message>
 <source>The grid of {name} is rotated. Warp it to a north-up grid with Raster ▸ Projections ▸ Warp (nearest neighbour for land use), and use the result.</source>
 <translation>La cuadrícula de {name} está rotada. Conviértala en una cuadrícula con el norte arriba mediante Ráster ▸ Proyecciones ▸ Combar (reproyectar), con el vecino más próximo si es uso del suelo, y use el resultado.</translation>
</message>
<message>
 <source>The CRS of {name} is in degrees, but its coordinates ({x:.0f}, {y:.0f}) are not. Set its true CRS under Layer Properties ▸ Source.</source>
 <translation>El SRC de {name} está en grados, pero sus coordenadas ({x:.0f}, {y:.0f}) no. Establezca su verdadero SRC en Propiedades de la capa ▸ Fuente.</translation>
</message>
<message>
 <source>Regions in {name}: {regions}.</source>
 <translation>Regiones de {name}: {regions}.</translation>
</message>
<message>
 <source>{cells:,} cells of the study area are in no region of {name}, and stay as they are.</source>
 <translation>{cells:,} celdas del área de estudio no están en ninguna región de {name}, y quedan como están.</translation>
</message>
<message>
 <source>{where} is too large. Count in a larger unit.</source>
 <translation>{where}: el valor es demasiado grande. Cuente en una unidad mayor.</translation>
</message>
<message>
 <source>{where}: {year} does not fit this row. Give the activity of regions for {start} only, and for later years the total, with the region left empty.</source>
 <translation>{where}: {year} no corresponde a esta fila. Indique la actividad de las regiones solo para {start}, y para los años posteriores el total, dejando vacía la región.</translation>
</message>
<message>
 <source>{table}: the total of class {code} in {start} is not what its regions hold. Correct that row, or remove it.</source>
 <translation>{table}: el total de la clase {code} en {start} no coincide con lo que suman sus regiones. Corrija esa fila o elimínela.</translation>
</message>
<message>
 <source>{table} gives class {code} no activity in {start} in region {regions} of {name}, where it has land. Add a row for each.</source>
 <translation>{table} no asigna a la clase {code} ninguna actividad en {start} en la región {regions} de {name}, donde tiene suelo. Añada una fila para cada una.</translation>
</message>
<message>
 <source>{table} gives class {code} activity in region {regions} of {name}, where it has no cell. Add that activity to another region.</source>
 <translation>{table} asigna a la clase {code} actividad en la región {regions} de {name}, donde no tiene ninguna celda. Sume esa actividad a otra región.</translation>
</message>
<message>
 <source>{where}: {text} ends too soon. Add {expected}.</source>
 <translation>{where}: {text} termina antes de tiempo. Añada {expected}.</translation>
</message>
<message>
 <source>{where}: {word} is not understood in {text}.{hint} In its place, write {expected}.</source>
 <translation>{where}: no se entiende {word} en {text}.{hint} En su lugar, escriba {expected}.</translation>
</message>
<message>
 <source>a class code</source>
 <translation>un código de clase</translation>
</message>
<message>
 <source>the name or the code of a class</source>
 <translation>el nombre o el código de una clase</translation>
</message>
<message>
 <source>“least” or “most”</source>
 <translation>“least” o “most”</translation>
</message>
<message>
 <source>a whole number of neighbours</source>
 <translation>un número entero de vecinas</translation>
</message>
<message>
 <source>“than” and another class</source>
 <translation>“than” y otra clase</translation>
</message>
<message>
 <source>a comparison, such as &gt;= 3, or begin with “at least”</source>
 <translation>una comparación, como &gt;= 3, o empiece con “at least”</translation>
</message>
<message>
 <source>“or” between two classes</source>
 <translation>“or” entre dos clases</translation>
</message>
<message>
 <source>“and” between two conditions. For a choice of conditions, write a row for each</source>
 <translation>“and” entre dos condiciones. Si las condiciones son alternativas, escriba una fila para cada una</translation>
</message>
<message>
 <source>nothing: a rule gives one class</source>
 <translation>solo lo que precede, sin nada más: una regla da una sola clase</translation>
</message>
<message>
 <source>{table} has {count:,} rules, and the limit is {limit:,}. Merge or remove some.</source>
 <translation>{table} tiene {count:,} reglas, y el límite es {limit:,}. Fusione o elimine algunas.</translation>
</message>
<message>
 <source>No rule names class {codes} of {name}, so that land never changes and is not counted as a neighbour. To bring it in, add it to a name in CLASS_NAMES.</source>
 <translation>Ninguna regla nombra la clase {codes} de {name}, por lo que ese suelo nunca cambia ni cuenta como vecino. Para incluirla, añádala a un nombre en CLASS_NAMES.</translation>
</message>
<message>
 <source>The rules can make class {codes}, which {name} does not have.</source>
 <translation>Las reglas pueden crear la clase {codes}, que {name} no tiene.</translation>
</message>
<message>
 <source>{where}: class {word} was not found in {name}. Choose from those it has: {classes}.</source>
 <translation>{where}: no se encontró la clase {word} en {name}. Elija entre las que tiene: {classes}.</translation>
</message>
<message>
 <source>{where}: a cell has only {count} neighbours, so this rule can never match. Lower its number, or widen the neighbourhood.</source>
 <translation>{where}: una celda solo tiene {count} vecinas, por lo que esta regla nunca puede cumplirse. Reduzca su número, o amplíe la vecindad.</translation>
</message>
<message>
 <source>{name} has no urban cell in the study area. Check that it is the right map, and which classes are given in Urban classes [URBAN_CLASSES].</source>
 <translation>{name} no tiene ninguna celda urbana en el área de estudio. Compruebe que sea el mapa correcto, y qué clases se indican en “Clases urbanas” [URBAN_CLASSES].</translation>
</message>
<message>
 <source>Urban in {name}: {parcels:,} parcels, {cells:,} cells.</source>
 <translation>Urbano en {name}: {parcels:,} parcelas, {cells:,} celdas.</translation>
</message>
<message>
 <source>Weights after {year}:</source>
 <translation>Pesos después de {year}:</translation>
</message>
<message>
 <source>  {weight:g} × neighbourhood (radius {radius}, {cells} cells)</source>
 <translation>  {weight:g} × vecindad (radio {radius}, {cells} celdas)</translation>
</message>
<message>
 <source>  W_{name} = {weight:g} is left out, because {name} has no layer.</source>
 <translation>  W_{name} = {weight:g} se omite, porque {name} no tiene capa.</translation>
</message>
<message>
 <source>After {year} every weight is 0 or has no layer, so growth falls at random.</source>
 <translation>Después de {year} todos los pesos son 0 o no tienen capa, por lo que el crecimiento se ubica al azar.</translation>
</message>
<message>
 <source>{name} is too large to be a table of settings. Check that it is the right one.</source>
 <translation>{name} es demasiado grande para ser una tabla de configuración. Compruebe que sea la correcta.</translation>
</message>
<message>
 <source>{name} is not Unicode, and was read as {encoding}. If its names come out wrong, save it as CSV UTF-8.</source>
 <translation>{name} no está en Unicode, y se leyó como {encoding}. Si sus nombres salen mal, guárdelo como CSV UTF-8.</translation>
</message>
<message>
 <source>{name} is damaged, or is not a text file. Save it again as CSV UTF-8.</source>
 <translation>{name} está dañado, o no es un archivo de texto. Vuelva a guardarlo como CSV UTF-8.</translation>
</message>
<message>
 <source>{name} has several sheets. The first that has the right columns is read.</source>
 <translation>{name} tiene varias hojas. Se lee la primera que tiene las columnas adecuadas.</translation>
</message>
<message>
 <source>{path} cannot be written: {cause}. Check that the disk is not full, that the folder is not read-only and that no program has the file open. Any earlier file of that name is unchanged.</source>
 <translation>No se puede escribir {path}: {cause}. Compruebe que el disco no esté lleno, que la carpeta no sea de solo lectura y que ningún programa tenga abierto el archivo. Si ya existía un archivo con ese nombre, no se ha modificado.</translation>
</message>
<message>
 <source>{label} would overwrite {path}, which is also an input. Choose another name.</source>
 <translation>{label} sobrescribiría {path}, que también es una entrada. Elija otro nombre.</translation>
</message>
<message>
 <source>{label}: {path} is a folder. Give the name of a file.</source>
 <translation>{label}: {path} es una carpeta. Indique el nombre de un archivo.</translation>
</message>
<message>
 <source>{label}: {path} cannot be written, because it or its folder is read-only. Choose another place.</source>
 <translation>{label}: no se puede escribir {path}, porque el archivo o su carpeta es de solo lectura. Elija otra ubicación.</translation>
</message>
<message>
 <source>{label}: {path} holds other layers, which would be lost: {names}. Choose a new file.</source>
 <translation>{label}: {path} contiene otras capas, que se perderían: {names}. Elija un archivo nuevo.</translation>
</message>
<message>
 <source>Kept whole</source>
 <translation>Sin dividir</translation>
</message>
<message>
 <source>Cut by a planned road</source>
 <translation>Cortada por una vía proyectada</translation>
</message>
<message>
 <source>Cut by a planned parcel</source>
 <translation>Cortada por una parcela proyectada</translation>
</message>
<message>
 <source>Split for its size</source>
 <translation>Dividida por su tamaño</translation>
</message>
<message>
 <source>{name} cut {crossed:,} parcels into {pieces:,} pieces.</source>
 <translation>{name} cortó {crossed:,} parcelas en {pieces:,} porciones.</translation>
</message>
<message>
 <source>{name} cuts no parcel in two. Check that it is the right layer.</source>
 <translation>{name} no corta en dos ninguna parcela. Compruebe que sea la capa correcta.</translation>
</message>
<message>
 <source>{table}, row {row}, column {column}</source>
 <translation>{table}, fila {row}, columna {column}</translation>
</message>
<message>
 <source>{where}: {value:g} is negative. Give 0 or more.</source>
 <translation>{where}: {value:g} es negativo. Indique 0 o más.</translation>
</message>
<message>
 <source>{where}: {text} is given twice, here and in row {other}. Keep one of the two rows.</source>
 <translation>{where}: {text} aparece dos veces, aquí y en la fila {other}. Conserve una de las dos filas.</translation>
</message>
<message>
 <source>{where}: {text} is found twice among {names}. Rename one of them, or write #1, #2 and so on for their positions.</source>
 <translation>{where}: {text} aparece dos veces entre {names}. Cambie uno de los nombres, o escriba #1, #2, etc., según su posición.</translation>
</message>
<message>
 <source>{where}: {text} was not found. Use one of the names found: {names}.</source>
 <translation>{where}: no se encontró {text}. Use uno de los nombres encontrados: {names}.</translation>
</message>
<message>
 <source>{table} has {count} values, which do not make rows of {width} ({columns}). Fill every cell. On the command line, write decimals with a point, and put a name that holds a comma in double quotes.</source>
 <translation>{table} tiene {count} valores, que no forman filas de {width} ({columns}). Rellene todas las celdas. En la línea de comandos, escriba los decimales con punto, y ponga entre comillas dobles los nombres que contengan una coma.</translation>
</message>
<message>
 <source>{table} has no header row with the columns {columns}. Found: {found}. Name the columns in the row above the values.</source>
 <translation>{table} no tiene una fila de encabezado con las columnas {columns}. Se encontró: {found}. Ponga los nombres de las columnas en la fila situada encima de los valores.</translation>
</message>
<message>
 <source>{table} has two columns named {column}. Rename or remove one.</source>
 <translation>{table} tiene dos columnas llamadas {column}. Cambie el nombre de una o elimínela.</translation>
</message>
<message>
 <source>{table}, row {row} has more values than the header has names. If a number there holds a comma, write it with a point, or save the table with semicolons.</source>
 <translation>{table}, fila {row}: hay más valores que nombres en el encabezado. Si algún número de esa fila lleva coma, escríbalo con punto, o guarde la tabla separada por punto y coma.</translation>
</message>
<message>
 <source>{name}: {count:,} points were left out, because they lie on top of another or far off the map.</source>
 <translation>{name}: se omitieron {count:,} puntos, porque están encima de otro o muy lejos del mapa.</translation>
</message>
<message>
 <source>{name} has {count:,} points, but there is one main centre. Point {point} was taken, because the most urban land ({hectares:,.0f} ha) is nearest to it. To choose another, select it and tick Selected features only.</source>
 <translation>{name} tiene {count:,} puntos, pero solo hay un centro principal. Se tomó el punto {point}, porque es el más cercano a la mayor cantidad de suelo urbano ({hectares:,.0f} ha). Para elegir otro, selecciónelo y marque “Objetos seleccionados solamente”.</translation>
</message>
<message>
 <source>The network cost needs from 2 to {limit:,} towns, and {name} has {count:,}. Give one point for each town, or leave the layer out.</source>
 <translation>El costo de red necesita de 2 a {limit:,} localidades, y {name} tiene {count:,}. Indique un punto por localidad, u omita la capa.</translation>
</message>
<message>
 <source>{name} has no lines, so it is not a road network. Choose a layer of road centre lines.</source>
 <translation>{name} no tiene líneas, por lo que no es una red vial. Elija una capa de ejes de vías.</translation>
</message>
<message>
 <source>{name}: {count:,} shapes are not lines, and were skipped.</source>
 <translation>{name}: {count:,} geometrías no son líneas, y se omitieron.</translation>
</message>
<message>
 <source>{town} ({metres:,.0f} m from a road)</source>
 <translation>{town} (a {metres:,.0f} m de una vía)</translation>
</message>
<message>
 <source>So there is no network cost.</source>
 <translation>Por tanto, no hay costo de red.</translation>
</message>
<message>
 <source>Their land still counts, but the trips that no road carries are costed at the mean length of the others, which may be far too short.</source>
 <translation>Su suelo sigue contando, pero el costo de los viajes que no van por ninguna vía se calcula con la longitud media de los demás, que puede quedarse muy corta.</translation>
</message>
<message>
 <source>No road joins these towns of {name} to the rest: {towns}. {outcome} Draw the missing roads, or raise ROAD_GAP or TOWN_REACH under Advanced.</source>
 <translation>Ninguna vía une estas localidades de {name} con las demás: {towns}. {outcome} Dibuje las vías que faltan, o aumente ROAD_GAP o TOWN_REACH en “Parámetros avanzados”.</translation>
</message>
<message>
 <source>{table} has no column hectares or cells. Add one, with the total of each use.</source>
 <translation>{table} no tiene una columna “hectares” ni “cells”. Añada una, con el total de cada uso.</translation>
</message>
<message>
 <source>{where} is empty. Give the total of that use, or remove the row.</source>
 <translation>{where}: falta el valor. Indique el total de ese uso, o elimine la fila.</translation>
</message>
<message>
 <source>{where}: the cells and the hectares disagree, for a cell is {size:.4g} ha. Clear one of the two.</source>
 <translation>{where}: las celdas y las hectáreas no concuerdan, pues una celda tiene {size:.4g} ha. Borre uno de los dos valores.</translation>
</message>
<message>
 <source>{table}, class {code}</source>
 <translation>{table}, clase {code}</translation>
</message>
<message>
 <source>{table} asks for more than the {land:,} cells that the active uses can have. The excess is {years}. The land is filled, and every use forgoes the same share of its growth. To avoid that shortfall, lower the demand, or fix or exclude less land.</source>
 <translation>{table} pide más de las {land:,} celdas que pueden ocupar los usos activos. El exceso es de {years}. El suelo se ocupa por completo, y todos los usos renuncian a la misma proporción de su crecimiento. Para evitar ese déficit, reduzca la demanda, o deje menos suelo fijo o excluido.</translation>
</message>
<message>
 <source>{table} asks for no more and no less of any use than the map has already.</source>
 <translation>{table} no pide ni más ni menos de ningún uso que lo que ya tiene el mapa.</translation>
</message>
<message>
 <source>{table} asks for {cells:,} cells of class {code} in {year}, but {kept:,} of its cells cannot change, for they are excluded or outside the regions. Raise the demand, or free that land.</source>
 <translation>{table} pide {cells:,} celdas de la clase {code} en {year}, pero {kept:,} de sus celdas no pueden cambiar, pues están excluidas o fuera de las regiones. Aumente la demanda, o libere ese suelo.</translation>
</message>
<message>
 <source>{table} leaves {cells:,} cells without a use in {year}, and the map has no vacant class for them. Leave one class out of the table, or give a code in VACANT_CLASS.</source>
 <translation>{table} deja {cells:,} celdas sin uso en {year}, y el mapa no tiene una clase vacante para ellas. Deje una clase fuera de la tabla, o indique un código en VACANT_CLASS.</translation>
</message>
<message>
 <source>{cells:,.10g} cells in {year}</source>
 <translation>{cells:,.10g} celdas en {year}</translation>
</message>
<message>
 <source>{table}: the map has 0 cells of this class, so it is taken as a new use.</source>
 <translation>{table}: el mapa tiene 0 celdas de esta clase, por lo que se toma como un uso nuevo.</translation>
</message>
<message>
 <source>{table} falls from {first:,} cells to {cells:,.0f} in {year}. A row gives the total of a use, not its growth: if you meant growth, add the land that it has now.</source>
 <translation>{table} baja de {first:,} celdas a {cells:,.0f} en {year}. Una fila da el total de un uso, no su crecimiento: si se refería al crecimiento, súmele el suelo que tiene ahora.</translation>
</message>
<message>
 <source>{table}: rows up to {start} are left out. The run starts from the map's {first:,} cells.</source>
 <translation>{table}: se omiten las filas hasta {start}. La ejecución parte de las {first:,} celdas del mapa.</translation>
</message>
<message>
 <source>{table} ends in {last}, so the use keeps its size from then to {end}.</source>
 <translation>{table} termina en {last}, por lo que el uso mantiene su tamaño desde entonces hasta {end}.</translation>
</message>
<message>
 <source>{where}: {value:g} is beyond the neighbourhood. Give distances in cells, from 0 to {reach}.</source>
 <translation>{where}: {value:g} queda fuera de la vecindad. Indique las distancias en celdas, de 0 a {reach}.</translation>
</message>
<message>
 <source>{where}: {text} was not found among the active uses, which are {codes}. Choose one of them, or give it a row in the demand table.</source>
 <translation>{where}: no se encontró {text} entre los usos activos, que son {codes}. Elija uno de ellos, o añádale una fila en la tabla de demanda.</translation>
</message>
<message>
 <source>{where}: {text} was not found on the map. Choose from its classes: {codes}.</source>
 <translation>{where}: no se encontró {text} en el mapa. Elija entre sus clases: {codes}.</translation>
</message>
<message>
 <source>{weight:g} at {distance:g}</source>
 <translation>{weight:g} a distancia {distance:g}</translation>
</message>
<message>
 <source>Influence of class {neighbour} on {use}: {points}.</source>
 <translation>Influencia de la clase {neighbour} sobre {use}: {points}.</translation>
</message>
<message>
 <source>{name} holds the value {value:g}, which was read as data but often means NoData. If it does, enter it under Layer Properties ▸ Transparency ▸ Additional no data value.</source>
 <translation>{name} contiene el valor {value:g}, que se leyó como dato pero a menudo significa NoData. Si es así, introdúzcalo en Propiedades de la capa ▸ Transparencia ▸ Valores adicionales 'sin dato'.</translation>
</message>
<message>
 <source>{name} has no data on {share:.3g} % of the study area ({cells:,} cells). Those cells score 0 for it, and are not closed to building.</source>
 <translation>{name} no tiene datos en el {share:.3g} % del área de estudio ({cells:,} celdas). Esas celdas puntúan 0 en esa capa, y no quedan cerradas a la construcción.</translation>
</message>
<message>
 <source>Declare {value:g} as its NoData value under Layer Properties ▸ Transparency, or run Standardise factor.</source>
 <translation>Declare {value:g} como su valor NoData en Propiedades de la capa ▸ Transparencia, o ejecute “Estandarizar factor”.</translation>
</message>
<message>
 <source>Run Standardise factor on it first.</source>
 <translation>Aplíquele antes “Estandarizar factor”.</translation>
</message>
<message>
 <source>{name} has values from {low:.6g} to {high:.6g}, but a weighted factor must lie between 0 and 1. {cure}</source>
 <translation>{name} tiene valores de {low:.6g} a {high:.6g}, pero un factor ponderado debe estar entre 0 y 1. {cure}</translation>
</message>
<message>
 <source>{name} forbids building on {cells:,} cells.</source>
 <translation>{name} prohíbe construir en {cells:,} celdas.</translation>
</message>
<message>
 <source>{name} has 0 as its NoData value, so flat land reads as missing. If it is real land, untick the no data value under Layer Properties ▸ Transparency.</source>
 <translation>{name} tiene 0 como valor NoData, por lo que el suelo llano se lee como sin datos. Si es suelo real, desmarque el valor de sin datos en Propiedades de la capa ▸ Transparencia.</translation>
</message>
<message>
 <source>The slope of {name} runs from {low:.3g} % to {high:.3g} %.</source>
 <translation>La pendiente de {name} va del {low:.3g} % al {high:.3g} %.</translation>
</message>
<message>
 <source>{name} has values from {low:.6g} to {high:.6g}, but a slope is never negative, nor above 90 in degrees. Choose the right kind of terrain layer, or declare its NoData value.</source>
 <translation>{name} tiene valores de {low:.6g} a {high:.6g}, pero una pendiente nunca es negativa, ni mayor que 90 si está en grados. Elija el tipo correcto de capa del terreno, o declare su valor NoData.</translation>
</message>
<message>
 <source>Urban neighbours</source>
 <translation>Vecinas urbanas</translation>
</message>
<message>
 <source>As given</source>
 <translation>Sin variaciones</translation>
</message>
<message>
 <source>{name}: weight × {times:g}</source>
 <translation>{name}: peso × {times:g}</translation>
</message>
<message>
 <source>{name}: 0.9 of all weight</source>
 <translation>{name}: 0.9 del peso total</translation>
</message>
<message>
 <source>Window of {side} × {side} cells</source>
 <translation>Ventana de {side} × {side} celdas</translation>
</message>
<message>
 <source>{name} was reprojected to the CRS of the map.</source>
 <translation>{name} se reproyectó al SRC del mapa.</translation>
</message>
<message>
 <source>{name} has no feature with a usable geometry ({skipped:,} skipped). Check its filter, its selection and its CRS.</source>
 <translation>{name} no tiene ningún objeto con una geometría utilizable ({skipped:,} omitidos). Revise su filtro, su selección y su SRC.</translation>
</message>
<message>
 <source>{name}: {used:,} features read.</source>
 <translation>{name}: {used:,} objetos leídos.</translation>
</message>
<message>
 <source>{name}: {skipped:,} features were skipped for a null or unusable geometry, and {repaired:,} were repaired.</source>
 <translation>{name}: se omitieron {skipped:,} objetos por tener una geometría nula o inutilizable, y se repararon {repaired:,}.</translation>
</message>
<message>
 <source>The features cannot be laid on the grid: {cause}. Run Fix geometries.</source>
 <translation>Los objetos no se pueden trasladar a la cuadrícula: {cause}. Ejecute “Corregir geometrías”.</translation>
</message>
<message>
 <source>it ends before its last feature</source>
 <translation>termina antes de su último objeto</translation>
</message>
<message>
 <source>{name} holds {value:g}, which is not a year. Choose the layer “Year of development” that a simulation or a forecast makes.</source>
 <translation>{name} contiene {value:g}, que no es un año. Elija la capa “Año de urbanización” que crea una simulación o un pronóstico.</translation>
</message>
<message>
 <source>There are {count:,} new areas. The table lists the largest {limit:,}.</source>
 <translation>Hay {count:,} áreas nuevas. La tabla recoge las {limit:,} más grandes.</translation>
</message>
<message>
 <source>Cancelled. No output was written.</source>
 <translation>Cancelado. No se escribió ninguna salida.</translation>
</message>
<message>
 <source>The run ran out of memory. Close other programs, clip the map to the study area, or coarsen its cells.</source>
 <translation>La ejecución se quedó sin memoria. Cierre otros programas, recorte el mapa al área de estudio o use celdas más grandes.</translation>
</message>
<message>
 <source>{where}: a change dated {year} governs only later steps, so it is outside the run to {end} and has no effect.</source>
 <translation>{where}: un cambio con fecha {year} solo rige pasos posteriores, por lo que queda fuera de la ejecución hasta {end} y no tiene efecto.</translation>
</message>
<message>
 <source>{where}: {year} is outside the run, before its start in {start}. The change holds from the start.</source>
 <translation>{where}: {year} queda fuera de la ejecución, antes de su inicio en {start}. El cambio rige desde el inicio.</translation>
</message>
<message>
 <source>After {year}, {name} is {value}.</source>
 <translation>Después de {year}, {name} es {value}.</translation>
</message>
<message>
 <source>Land-use map at the start</source>
 <translation>Mapa de uso del suelo inicial</translation>
</message>
<message>
 <source>The result keeps its grid and its class codes, names and colours. NoData is outside the study area.</source>
 <translation>El resultado conserva su cuadrícula y los códigos, nombres y colores de sus clases. NoData queda fuera del área de estudio.</translation>
</message>
<message>
 <source>A raster in which any value but 0 keeps a cell as it is. The Excluded land tool makes one.</source>
 <translation>Un ráster en el que cualquier valor distinto de 0 mantiene la celda como está. La herramienta “Suelo excluido” crea uno.</translation>
</message>
<message>
 <source>Which class is which</source>
 <translation>Correspondencia de clases</translation>
</message>
<message>
 <source>A row for each name that the preset or a table uses: the name, and your class codes for it, or none. A name with no row means the class that the map's legend calls so, or else the preset's own code.</source>
 <translation>Una fila por cada nombre que use el preajuste o una tabla: el nombre, y los códigos de clase que usted le asigna, o “none”. Un nombre sin fila se refiere a la clase que se llama así en la leyenda del mapa o, si no, al código propio del preajuste.</translation>
</message>
<message>
 <source>Which class is which, from a table</source>
 <translation>Correspondencia de clases, desde una tabla</translation>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns name and class.</source>
 <translation>Un archivo CSV, una hoja de cálculo o una capa con las columnas “name” y “class”.</translation>
</message>
<message>
 <source>Towns that no road joins to the rest</source>
 <translation>Localidades que ninguna vía une con las demás</translation>
</message>
<message>
 <source>Land that is urban here is not new. If it is empty, all the urban land is costed as new.</source>
 <translation>El suelo que aquí es urbano no es nuevo. Si está vacío, el costo se calcula como si todo el suelo urbano fuera nuevo.</translation>
</message>
<message>
 <source>The main roads, which the pipes and cables are taken to follow. They join wherever they cross.</source>
 <translation>Las vías principales, por las que se supone que van las tuberías y los cables. Se unen dondequiera que se crucen.</translation>
</message>
<message>
 <source>Unit prices of connection</source>
 <translation>Precios unitarios de conexión</translation>
</message>
<message>
 <source>A row for each service, such as water, and its price for one hectare that lies one kilometre from the road, in any currency.</source>
 <translation>Una fila por servicio, como el agua, con su precio para una hectárea situada a un kilómetro de la vía, en cualquier moneda.</translation>
</message>
<message>
 <source>Towns</source>
 <translation>Localidades</translation>
</message>
<message>
 <source>A point for each town, the main one too, for the network cost. Urban land belongs to the nearest.</source>
 <translation>Un punto por localidad, incluida la principal, para el costo de red. El suelo urbano pertenece a la más cercana.</translation>
</message>
<message>
 <source>Reference map</source>
 <translation>Mapa de referencia</translation>
</message>
<message>
 <source>What savings are measured against, such as the growth that really happened. If it is empty, that is the first map.</source>
 <translation>Aquello frente a lo que se miden los ahorros, como el crecimiento que ocurrió realmente. Si está vacío, es el primer mapa.</translation>
</message>
<message>
 <source>Known network cost of the reference map</source>
 <translation>Costo de red conocido del mapa de referencia</translation>
</message>
<message>
 <source>What its roads between towns cost to improve, in the currency of the prices. It turns network loads into money.</source>
 <translation>Lo que cuesta mejorar sus vías entre localidades, en la moneda de los precios. Convierte las cargas de red en dinero.</translation>
</message>
<message>
 <source>Unit prices, from a table</source>
 <translation>Precios unitarios, desde una tabla</translation>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns service and price.</source>
 <translation>Un archivo CSV, una hoja de cálculo o una capa con las columnas “service” y “price”.</translation>
</message>
<message>
 <source>Field with the names of the towns</source>
 <translation>Campo con los nombres de las localidades</translation>
</message>
<message>
 <source>If it is empty, a field called name is used, or the towns are numbered.</source>
 <translation>Si está vacío, se usa un campo llamado “name”, o se numeran las localidades.</translation>
</message>
<message>
 <source>Gap between roads that is bridged (m)</source>
 <translation>Separación tolerada entre vías (m)</translation>
</message>
<message>
 <source>A road that ends this near to another is taken to join it.</source>
 <translation>Si una vía termina a esta distancia o menos de otra, se considera unida a ella.</translation>
</message>
<message>
 <source>Greatest distance from a town to its road (m)</source>
 <translation>Distancia máxima de una localidad a su vía (m)</translation>
</message>
<message>
 <source>A town that is further from every road is reported as not joined.</source>
 <translation>Una localidad que está más lejos de todas las vías se señala como no conectada.</translation>
</message>
<message>
 <source>Urban classes of maps with a legend of their own</source>
 <translation>Clases urbanas de los mapas con leyenda propia</translation>
</message>
<message>
 <source>A row for each such map: its layer name, and its urban classes, such as 5 6 or 21-24.</source>
 <translation>Una fila por cada uno de esos mapas: el nombre de su capa y sus clases urbanas, como 5 6 o 21-24.</translation>
</message>
<message>
 <source>{given} is of no use without {needed}. Choose a layer for that, or clear the first.</source>
 <translation>{given} no sirve sin {needed}. Elija una capa para lo segundo, o borre lo primero.</translation>
</message>
<message>
 <source>There is no map at the start [INITIAL], so all the urban land is costed as new.</source>
 <translation>No hay mapa inicial [INITIAL], por lo que el costo se calcula como si todo el suelo urbano fuera nuevo.</translation>
</message>
<message>
 <source>In {name}, no road joins two towns that both have urban land, so the network cost is undefined. Check the towns and the roads.</source>
 <translation>En {name}, ninguna vía une dos localidades que tengan ambas suelo urbano, por lo que el costo de red no está definido. Revise las localidades y las vías.</translation>
</message>
<message>
 <source>{parameter}: {path} has a format that cannot be written. End the name in one of {suffixes}.</source>
 <translation>{parameter}: {path} tiene un formato que no se puede escribir. Termine el nombre con una de estas extensiones: {suffixes}.</translation>
</message>
<message>
 <source>HTML files</source>
 <translation>Archivos HTML</translation>
</message>
<message>
 <source>Environmental value</source>
 <translation>Valor ambiental</translation>
</message>
<message>
 <source>Rasters from 0 to 1, in which high means protect: good farmland, or closeness to forest or drinking water. Standardise factor and Distance-decay surface make them.</source>
 <translation>Rásteres de 0 a 1, en los que un valor alto significa proteger: buen suelo agrícola, o cercanía a un bosque o al agua potable. Se crean con “Estandarizar factor” y “Superficie de decaimiento por distancia”.</translation>
</message>
<message>
 <source>Weights of the environmental layers</source>
 <translation>Pesos de las capas ambientales</translation>
</message>
<message>
 <source>A row for each layer: its name, or #1, #2 and so on for its position, and its weight. Only the ratios matter. If it is empty, the layers count alike.</source>
 <translation>Una fila por capa: su nombre, o #1, #2, etc., según su posición, y su peso. Solo importan las proporciones. Si está vacío, las capas cuentan por igual.</translation>
</message>
<message>
 <source>Those weights, from a table</source>
 <translation>Esos pesos, desde una tabla</translation>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns layer and weight.</source>
 <translation>Un archivo CSV, una hoja de cálculo o una capa con las columnas “layer” y “weight”.</translation>
</message>
<message>
 <source>The field {old} of {name} is kept as {new}, because the output has another of that name.</source>
 <translation>El campo {old} de {name} se conserva como {new}, porque la salida tiene otro con ese nombre.</translation>
</message>
<message>
 <source>The output is flat and has straight edges: the Z, M and curves of {name} are not kept.</source>
 <translation>La salida es plana y de bordes rectos: no se conservan los valores Z y M ni las curvas de {name}.</translation>
</message>
<message>
 <source>These fields hold lists or objects, which are kept as JSON text: {names}.</source>
 <translation>Estos campos contienen listas u objetos, que se conservan como texto JSON: {names}.</translation>
</message>
<message>
 <source>A shapefile cuts these field names short: {names}. A GeoPackage keeps them.</source>
 <translation>Un shapefile acorta estos nombres de campo: {names}. Un GeoPackage los conserva.</translation>
</message>
<message>
 <source>{where}: {name} does not hold exactly one point. Filter it, or click the centre on the map.</source>
 <translation>{where}: {name} no contiene exactamente un punto. Filtre la capa, o haga clic en el centro sobre el mapa.</translation>
</message>
<message>
 <source>{where}: {text} is not a point. Click it on the map, or write x,y and its CRS, as in -3.70,40.42 [EPSG:4326].</source>
 <translation>{where}: {text} no es un punto. Márquelo con un clic en el mapa, o escriba x,y y su SRC, como en -3.70,40.42 [EPSG:4326].</translation>
</message>
<message>
 <source>{where}: {text} lies outside the map, which runs from {west:.8g},{south:.8g} to {east:.8g},{north:.8g} in {crs}. Click a point on the map, or check its CRS.</source>
 <translation>{where}: {text} queda fuera del mapa, que va de {west:.8g},{south:.8g} a {east:.8g},{north:.8g} en {crs}. Haga clic en un punto del mapa, o revise su SRC.</translation>
</message>
<message>
 <source>The point that the radial dimensions are measured from. If it is empty, that is the centroid of the urban land, which is a poor centre for a region of several towns.</source>
 <translation>El punto desde el que se miden las dimensiones radiales. Si está vacío, es el centroide del suelo urbano, que es un mal centro para una región con varias localidades.</translation>
</message>
<message>
 <source>City centre</source>
 <translation>Centro de la ciudad</translation>
</message>
<message>
 <source>The centre is the urban centroid of {name}: {point}.</source>
 <translation>El centro es el centroide urbano de {name}: {point}.</translation>
</message>
<message>
 <source>Untick it to join cells into a patch only where they share a side. That gives more patches.</source>
 <translation>Desmárquelo para unir las celdas en una mancha solo cuando comparten un lado. Así se obtienen más manchas.</translation>
</message>
<message>
 <source>Cells that touch at a corner are one patch</source>
 <translation>Las celdas que se tocan en una esquina forman una mancha</translation>
</message>
<message>
 <source>Compact, one centre</source>
 <translation>Compacta, un centro</translation>
</message>
<message>
 <source>Compact, many centres</source>
 <translation>Compacta, varios centros</translation>
</message>
<message>
 <source>Compact, one centre, sparing the environment</source>
 <translation>Compacta, un centro, con protección ambiental</translation>
</message>
<message>
 <source>Compact, many centres, sparing the environment</source>
 <translation>Compacta, varios centros, con protección ambiental</translation>
</message>
<message>
 <source>Dispersed</source>
 <translation>Dispersa</translation>
</message>
<message>
 <source>Highly dispersed</source>
 <translation>Muy dispersa</translation>
</message>
<message>
 <source>Very highly dispersed</source>
 <translation>Extremadamente dispersa</translation>
</message>
<message>
 <source>Custom form</source>
 <translation>Forma personalizada</translation>
</message>
<message>
 <source>Hectares in all, or cells in all. This model has no years, so the yearly units are refused.</source>
 <translation>Hectáreas en total, o celdas en total. Este modelo no tiene años, por lo que no se admiten las unidades anuales.</translation>
</message>
<message>
 <source>For the custom form. Only the ratio of the two weights matters, and one without its layer is left out.</source>
 <translation>Para la forma personalizada. Solo importa la proporción entre los dos pesos, y el que no tiene su capa se omite.</translation>
</message>
<message>
 <source>All other layers are aligned to its grid. NoData is outside the study area.</source>
 <translation>Todas las demás capas se alinean con su cuadrícula. NoData queda fuera del área de estudio.</translation>
</message>
<message>
 <source>How much is built on in all, in the unit below.</source>
 <translation>Cuánto se urbaniza en total, en la unidad indicada abajo.</translation>
</message>
<message>
 <source>Urban form</source>
 <translation>Forma urbana</translation>
</message>
<message>
 <source>One centre needs the main centre, many centres need the subcentres, and sparing the environment needs environmental layers. The dispersed forms need nothing. The custom form uses all the layers given, and the values under Advanced.</source>
 <translation>“Un centro” necesita el centro principal, “varios centros” necesita los subcentros, y la protección ambiental necesita capas ambientales. Las formas dispersas no necesitan nada. La forma personalizada usa todas las capas indicadas y los valores de “Parámetros avanzados”.</translation>
</message>
<message>
 <source>Main centre</source>
 <translation>Centro principal</translation>
</message>
<message>
 <source>A point. Of several, the one with the most urban land around it is taken.</source>
 <translation>Un punto. Si hay varios, se toma el que tiene más suelo urbano a su alrededor.</translation>
</message>
<message>
 <source>Subcentres</source>
 <translation>Subcentros</translation>
</message>
<message>
 <source>A point for each town that is to grow. Each cell answers to the nearest.</source>
 <translation>Un punto por cada localidad que deba crecer. Cada celda depende del más cercano.</translation>
</message>
<message>
 <source>Disturbance</source>
 <translation>Perturbación</translation>
</message>
<message>
 <source>For the custom form: 0 is compact, and the dispersed forms have 1, 5 and 10.</source>
 <translation>Para la forma personalizada: 0 es compacta, y las formas dispersas tienen 1, 5 y 10.</translation>
</message>
<message>
 <source>Weight of the main centre</source>
 <translation>Peso del centro principal</translation>
</message>
<message>
 <source>Weight of the subcentres</source>
 <translation>Peso de los subcentros</translation>
</message>
<message>
 <source>Decay with distance from the centres (per km)</source>
 <translation>Decaimiento con la distancia a los centros (por km)</translation>
</message>
<message>
 <source>A higher value keeps growth nearer to the centres. If it is empty, it is scaled to the size of the city, and the log gives it.</source>
 <translation>Un valor mayor mantiene el crecimiento más cerca de los centros. Si está vacío, se adapta al tamaño de la ciudad, y el registro lo indica.</translation>
</message>
<message>
 <source>Strictness of protection</source>
 <translation>Rigor de la protección</translation>
</message>
<message>
 <source>The power k in (1 − E)^k. A higher value spares valued land more strictly, and breaks up the city more.</source>
 <translation>El exponente k de (1 − E)^k. Un valor mayor preserva el suelo valioso con más rigor, y fragmenta más la ciudad.</translation>
</message>
<message>
 <source>Neighbourhood radius (cells)</source>
 <translation>Radio de vecindad (celdas)</translation>
</message>
<message>
 <source>A radius of 2 is a disc of 13 cells. Growth cannot leap further than this.</source>
 <translation>Un radio de 2 es un disco de 13 celdas. El crecimiento no puede saltar más lejos.</translation>
</message>
<message>
 <source>The grey-cell model has no years, so the demand must be a total. Set Unit of demand [DEMAND_UNIT] to 1 (hectares in all) or 3 (cells in all).</source>
 <translation>El modelo de celdas grises no tiene años, por lo que la demanda debe ser un total. Ponga “Unidad de la demanda” [DEMAND_UNIT] en 1 (hectáreas en total) o 3 (celdas en total).</translation>
</message>
<message>
 <source>The form {form} needs {parameter}, which was not given. Choose a layer, or another form.</source>
 <translation>La forma {form} necesita {parameter}, que no se indicó. Elija una capa, u otra forma.</translation>
</message>
<message>
 <source>The form {form} does not use {parameter}.</source>
 <translation>La forma {form} no usa {parameter}.</translation>
</message>
<message>
 <source>The form {form} has its own values, so these were ignored: {parameters}. Choose the custom form to use them.</source>
 <translation>La forma {form} tiene sus propios valores, por lo que se ignoraron estos: {parameters}. Elija la forma personalizada para usarlos.</translation>
</message>
<message>
 <source>{form}: {cells:,} cells, with disturbance {alpha:g}, weight {main:g} on the main centre and {sub:g} on the subcentres.</source>
 <translation>{form}: {cells:,} celdas, con perturbación {alpha:g}, peso {main:g} para el centro principal y {sub:g} para los subcentros.</translation>
</message>
<message>
 <source>The pull of the centres decays by {beta:.4g} per km.</source>
 <translation>La atracción de los centros decae a razón de {beta:.4g} por km.</translation>
</message>
<message>
 <source>New urban cells</source>
 <translation>Celdas urbanas nuevas</translation>
</message>
<message>
 <source>New urban hectares</source>
 <translation>Hectáreas urbanas nuevas</translation>
</message>
<message>
 <source>Cells of demand that found no open land</source>
 <translation>Celdas de demanda que no hallaron suelo libre</translation>
</message>
<message>
 <source>The map in the end year: 1 urban, 0 not urban, and NoData outside the study area.</source>
 <translation>El mapa del año final: 1 urbano, 0 no urbano, y NoData fuera del área de estudio.</translation>
</message>
<message>
 <source>The year in which each cell became urban: the start year if it already was, and 0 for never.</source>
 <translation>El año en que cada celda pasó a ser urbana: el año inicial si ya lo era, y 0 si nunca lo fue.</translation>
</message>
<message>
 <source>The share of the runs in which each cell is urban at the end, from 0 to 1.</source>
 <translation>La proporción de las ejecuciones en que cada celda es urbana al final, de 0 a 1.</translation>
</message>
<message>
 <source>Probability of being urban</source>
 <translation>Probabilidad de ser urbano</translation>
</message>
<message>
 <source>Potential in {year}</source>
 <translation>Potencial en {year}</translation>
</message>
<message>
 <source>Probability of being urban in {year}</source>
 <translation>Probabilidad de ser urbano en {year}</translation>
</message>
<message>
 <source>From {start} to {end}, {cells:,} cells ({hectares:,.2f} ha) became urban.</source>
 <translation>De {start} a {end}, {cells:,} celdas ({hectares:,.2f} ha) pasaron a ser urbanas.</translation>
</message>
<message>
 <source>Nothing grew, because the demand is zero or less than half a cell ({hectares:.4g} ha) over the whole run. The map is unchanged. Check the demand and its unit.</source>
 <translation>No hubo crecimiento, porque la demanda es cero o menor que media celda ({hectares:.4g} ha) en toda la ejecución. El mapa no cambia. Revise la demanda y su unidad.</translation>
</message>
<message>
 <source>Open land ran out in zone {zones}, first in {year}: the shortfall is {shortfall:,} cells. What is left there is excluded, and {outside:,} open cells lie in no zone. Lower the demand of those zones, or exclude less.</source>
 <translation>Se agotó el suelo libre en la zona {zones}, por primera vez en {year}: el déficit es de {shortfall:,} celdas. Lo que queda allí está excluido, y {outside:,} celdas libres no están en ninguna zona. Reduzca la demanda de esas zonas, o excluya menos.</translation>
</message>
<message>
 <source>Open land ran out in {year}: the shortfall is {shortfall:,} cells. {urban:,} cells are urban, and the other {left:,} were excluded. Lower the demand, exclude less, or use a larger map.</source>
 <translation>Se agotó el suelo libre en {year}: el déficit es de {shortfall:,} celdas. {urban:,} celdas son urbanas, y las otras {left:,} estaban excluidas. Reduzca la demanda, excluya menos o use un mapa más grande.</translation>
</message>
<message>
 <source>Nothing grew, because there is no open land.</source>
 <translation>No hubo crecimiento, porque no hay suelo libre.</translation>
</message>
<message>
 <source>Urban land in {year}</source>
 <translation>Suelo urbano en {year}</translation>
</message>
<message>
 <source>With a start year of 0, the year map cannot tell old urban land from land never built on.</source>
 <translation>Con un año inicial de 0, el mapa de años no puede distinguir el suelo urbano antiguo del que nunca se urbanizó.</translation>
</message>
<message>
 <source>Year of development, {start}–{end}</source>
 <translation>Año de urbanización, {start}–{end}</translation>
</message>
<message>
 <source>The year that the land-use map shows.</source>
 <translation>El año que muestra el mapa de uso del suelo.</translation>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns year and hectares: the new land since the row before, which is spread evenly. With zones it needs a column zone too. The Land demand tool makes such a table.</source>
 <translation>Un archivo CSV, una hoja de cálculo o una capa con las columnas “year” y “hectares”: el suelo nuevo desde la fila anterior, que se reparte por igual. Con zonas necesita también una columna “zone”. La herramienta “Demanda de suelo” crea una tabla así.</translation>
</message>
<message>
 <source>Road factor</source>
 <translation>Factor de vías</translation>
</message>
<message>
 <source>Closeness to roads, from 0 to 1, as Distance-decay surface makes it.</source>
 <translation>Cercanía a las vías, de 0 a 1, tal como la calcula “Superficie de decaimiento por distancia”.</translation>
</message>
<message>
 <source>Centre factor</source>
 <translation>Factor de centros</translation>
</message>
<message>
 <source>Closeness to town centres, from 0 to 1, as Distance-decay surface makes it.</source>
 <translation>Cercanía a los centros urbanos, de 0 a 1, tal como la calcula “Superficie de decaimiento por distancia”.</translation>
</message>
<message>
 <source>Flatness, from 0 to 1, as Terrain factor makes it.</source>
 <translation>Lo llano que es el terreno, de 0 a 1, tal como lo calcula “Factor de terreno”.</translation>
</message>
<message>
 <source>Plan factor</source>
 <translation>Factor del plan</translation>
</message>
<message>
 <source>How much the plan favours each cell, from 0 to 1: a Plan direction factor, or zones of your own.</source>
 <translation>Cuánto favorece el plan a cada celda, de 0 a 1: un “Factor de dirección del plan”, o sus propias zonas.</translation>
</message>
<message>
 <source>Weight of roads</source>
 <translation>Peso de las vías</translation>
</message>
<message>
 <source>Weight of centres</source>
 <translation>Peso de los centros</translation>
</message>
<message>
 <source>Weight of terrain</source>
 <translation>Peso del terreno</translation>
</message>
<message>
 <source>Weight of the plan</source>
 <translation>Peso del plan</translation>
</message>
<message>
 <source>Calibrated model, in place of the weights</source>
 <translation>Modelo calibrado, en lugar de los pesos</translation>
</message>
<message>
 <source>A file from Calibrate growth model or Forecast urban growth. Give it the same factors, in their own units: they are matched by layer name. The weights, the radius and the shape are then not used.</source>
 <translation>Un archivo de “Calibrar modelo de crecimiento” o de “Pronosticar crecimiento urbano”. Indique los mismos factores, en sus propias unidades: se emparejan por el nombre de la capa. En ese caso no se usan los pesos, el radio ni la forma.</translation>
</message>
<message>
 <source>Further factors</source>
 <translation>Factores adicionales</translation>
</message>
<message>
 <source>More rasters from 0 to 1, each with a weight below; Standardise factor makes them. Or the factors of a calibrated model, as they are.</source>
 <translation>Más rásteres de 0 a 1, cada uno con un peso indicado abajo; se crean con “Estandarizar factor”. O los factores de un modelo calibrado, tal como están.</translation>
</message>
<message>
 <source>Weights of the further factors</source>
 <translation>Pesos de los factores adicionales</translation>
</message>
<message>
 <source>A row for each: its layer name, or #1, #2 and so on for its position, and its weight, which may be negative.</source>
 <translation>Una fila por cada uno: el nombre de su capa, o #1, #2, etc., según su posición, y su peso, que puede ser negativo.</translation>
</message>
<message>
 <source>A radius of 2 looks at 5 × 5 cells. A larger one gives more compact growth.</source>
 <translation>Un radio de 2 abarca 5 × 5 celdas. Uno mayor da un crecimiento más compacto.</translation>
</message>
<message>
 <source>Neighbourhood shape</source>
 <translation>Forma de la vecindad</translation>
</message>
<message>
 <source>A circle leaves out the corners of the square.</source>
 <translation>Un círculo deja fuera las esquinas del cuadrado.</translation>
</message>
<message>
 <source>Square</source>
 <translation>Cuadrado</translation>
</message>
<message>
 <source>Circle</source>
 <translation>Círculo</translation>
</message>
<message>
 <source>Chance in the potential: 0 is none, 0.1 frays the edges, and 1 or more scatters growth widely.</source>
 <translation>Azar en el potencial: 0 es ninguno, 0.1 vuelve irregulares los bordes, y 1 o más dispersa mucho el crecimiento.</translation>
</message>
<message>
 <source>Dated changes</source>
 <translation>Cambios con fecha</translation>
</message>
<message>
 <source>A row for each change: the year after which it holds, a parameter, and its new value or layer, such as 2030, ROADS, roads_with_bypass. It may be a W_ weight, ROADS, CENTRES, TERRAIN, PLAN, the name of a further factor, EXCLUDED, EXCLUDED_CLASSES, DEMAND, DEMAND_UNIT, RADIUS, SHAPE or ALPHA. A new layer replaces the old one. A total demand covers the years up to the next change of demand.</source>
 <translation>Una fila por cambio: el año después del cual rige, un parámetro y su nuevo valor o capa, como 2030, ROADS, roads_with_bypass. Puede ser un peso W_, ROADS, CENTRES, TERRAIN, PLAN, el nombre de un factor adicional, EXCLUDED, EXCLUDED_CLASSES, DEMAND, DEMAND_UNIT, RADIUS, SHAPE o ALPHA. Una capa nueva reemplaza a la anterior. Una demanda total cubre los años hasta el siguiente cambio de demanda.</translation>
</message>
<message>
 <source>Dated changes, from a table</source>
 <translation>Cambios con fecha, desde una tabla</translation>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns year, parameter and value.</source>
 <translation>Un archivo CSV, una hoja de cálculo o una capa con las columnas “year”, “parameter” y “value”.</translation>
</message>
<message>
 <source>Zones</source>
 <translation>Zonas</translation>
</message>
<message>
 <source>A raster of zone numbers, each with its own rows in the demand table. Nothing grows outside the zones.</source>
 <translation>Un ráster de números de zona, cada una con sus propias filas en la tabla de demanda. Fuera de las zonas no hay crecimiento.</translation>
</message>
<message>
 <source>Demand table, typed in</source>
 <translation>Tabla de demanda, escrita a mano</translation>
</message>
<message>
 <source>A row for each date: the year, and the new hectares since the row before.</source>
 <translation>Una fila por fecha: el año, y las hectáreas nuevas desde la fila anterior.</translation>
</message>
<message>
 <source>Give the demand either as a number [DEMAND] or as a table [DEMAND_TABLE]: one of the two, and not both.</source>
 <translation>Indique la demanda como número [DEMAND] o como tabla [DEMAND_TABLE]: una de las dos opciones, pero no ambas.</translation>
</message>
<message>
 <source>The further factors {names} have no weight. Give each a row in FACTOR_WEIGHTS.</source>
 <translation>Los factores adicionales {names} no tienen peso. Añada una fila para cada uno en FACTOR_WEIGHTS.</translation>
</message>
<message>
 <source>A dated change cannot alter a demand that comes from a table. Put the new demand in the table.</source>
 <translation>Un cambio con fecha no puede alterar una demanda que procede de una tabla. Ponga la nueva demanda en la tabla.</translation>
</message>
<message>
 <source>{name} has no urban cell, so only the factors decide where growth starts.</source>
 <translation>{name} no tiene ninguna celda urbana, por lo que solo los factores deciden dónde empieza el crecimiento.</translation>
</message>
<message>
 <source>Zones in {name}: {zones}.</source>
 <translation>Zonas de {name}: {zones}.</translation>
</message>
<message>
 <source>Demand: {cells:,} cells in {years} years.</source>
 <translation>Demanda: {cells:,} celdas en {years} años.</translation>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns year, class, and hectares or cells: the total of that use in that year, which may fall. The years between are interpolated. Its classes are the active uses.</source>
 <translation>Un archivo CSV, una hoja de cálculo o una capa con las columnas “year”, “class”, y “hectares” o “cells”: el total de ese uso en ese año, que puede disminuir. Los años intermedios se interpolan. Sus clases son los usos activos.</translation>
</message>
<message>
 <source>Fixed classes</source>
 <translation>Clases fijas</translation>
</message>
<message>
 <source>The codes or names of classes that never change, such as 6, park. They may still attract or repel. Classes that are neither fixed nor in the demand table are vacant, and may be built on.</source>
 <translation>Los códigos o nombres de las clases que nunca cambian, como 6, parque. Aun así pueden atraer o repeler. Las clases que no son fijas ni están en la tabla de demanda son vacantes, y se pueden urbanizar.</translation>
</message>
<message>
 <source>Influences</source>
 <translation>Influencias</translation>
</message>
<message>
 <source>In the second preset, commerce clusters and seeks housing, housing shuns industry, and industry keeps to itself. It takes the classes of those names, or else 1, 2 and 3; say below if yours differ.</source>
 <translation>En el segundo preajuste, el comercio se agrupa y busca la vivienda, la vivienda evita la industria, y la industria se mantiene aparte. Toma las clases con esos nombres (o “housing”, “commerce” e “industry”) o, si no, 1, 2 y 3; indique abajo si las suyas son otras.</translation>
</message>
<message>
 <source>Each use attracts itself</source>
 <translation>Cada uso se atrae a sí mismo</translation>
</message>
<message>
 <source>Housing, commerce and industry</source>
 <translation>Vivienda, comercio e industria</translation>
</message>
<message>
 <source>Influence curves</source>
 <translation>Curvas de influencia</translation>
</message>
<message>
 <source>A table with the columns class, neighbour, distance (0 to 6 cells) and weight: a few points for each pair, which replace the preset's curve. A negative weight repels. Unless a row says otherwise, a use attracts itself with 10 at one cell, 3 at two and 1 at three.</source>
 <translation>Una tabla con las columnas “class”, “neighbour”, “distance” (de 0 a 6 celdas) y “weight”: unos pocos puntos por cada par, que reemplazan la curva del preajuste. Un peso negativo repele. Salvo que una fila indique otra cosa, un uso se atrae a sí mismo con 10 a una celda, 3 a dos y 1 a tres.</translation>
</message>
<message>
 <source>The transport network. Land near it is more accessible.</source>
 <translation>La red de transporte. El suelo cercano a ella es más accesible.</translation>
</message>
<message>
 <source>Suitability</source>
 <translation>Aptitud</translation>
</message>
<message>
 <source>From 0 to 1, for every use that has none of its own in the settings of each use.</source>
 <translation>De 0 a 1, para todo uso que no tenga una propia en “Configuración de cada uso”.</translation>
</message>
<message>
 <source>A raster of region numbers, which switches on the regional model. Nothing changes outside the regions. Make one from polygons with Rasterize (vector to raster).</source>
 <translation>Un ráster de números de región, que activa el modelo regional. Fuera de las regiones nada cambia. Cree uno a partir de polígonos con “Rasterizar (vectorial a ráster)”.</translation>
</message>
<message>
 <source>Link to the regions</source>
 <translation>Vínculo con las regiones</translation>
</message>
<message>
 <source>With a loose link, a region's demand only favours its cells. With a tight link, each region gets its demand, and what does not fit overflows to the others.</source>
 <translation>Con un vínculo flexible, la demanda de una región solo favorece a sus celdas. Con un vínculo estricto, cada región recibe su demanda, y lo que no cabe se desborda a las demás.</translation>
</message>
<message>
 <source>Loose</source>
 <translation>Flexible</translation>
</message>
<message>
 <source>Tight</source>
 <translation>Estricto</translation>
</message>
<message>
 <source>Chance in the potential: 0 is none, 1 frays the edges, and 2 or more starts new clusters.</source>
 <translation>Azar en el potencial: 0 es ninguno, 1 vuelve irregulares los bordes, y 2 o más inicia nuevos núcleos.</translation>
</message>
<message>
 <source>Inertia</source>
 <translation>Inercia</translation>
</message>
<message>
 <source>Added to a cell's potential for the use that it has. If empty, it is just so high that a use does not leave a cell for a better one. Lower it to let uses move.</source>
 <translation>Se suma al potencial de una celda para el uso que tiene. Si está vacío, es justo la necesaria para que un uso no deje una celda por otra mejor. Redúzcala para que los usos puedan trasladarse.</translation>
</message>
<message>
 <source>Distance from a road at which accessibility halves (m)</source>
 <translation>Distancia a una vía que reduce la accesibilidad a la mitad (m)</translation>
</message>
<message>
 <source>The shorter it is, the more closely uses follow the roads. At 0, roads do not matter. If empty, it is the mean distance from the land to a road, in whole kilometres.</source>
 <translation>Cuanto más corta es, más de cerca siguen los usos a las vías. Con 0, las vías no importan. Si está vacío, es la distancia media del suelo a una vía, en kilómetros enteros.</translation>
</message>
<message>
 <source>Settings of each use</source>
 <translation>Configuración de cada uso</translation>
</message>
<message>
 <source>A row for any active use: its class, the name or path of its suitability raster, its road distance in metres, and its inertia. An empty cell takes the setting that all uses share.</source>
 <translation>Una fila para cualquier uso activo: su clase, el nombre o la ruta de su ráster de aptitud, su distancia a las vías en metros y su inercia. Una casilla vacía toma el valor común a todos los usos.</translation>
</message>
<message>
 <source>Settings of each use, from a table</source>
 <translation>Configuración de cada uso, desde una tabla</translation>
</message>
<message>
 <source>A table with the column class, and any of suitability, road_distance and inertia.</source>
 <translation>Una tabla con la columna “class”, y cualquiera de las columnas “suitability”, “road_distance” e “inertia”.</translation>
</message>
<message>
 <source>Class of land that is given up</source>
 <translation>Clase del suelo que se abandona</translation>
</message>
<message>
 <source>A class code, which may be a new one. If empty, it is the commonest vacant class.</source>
 <translation>Un código de clase, que puede ser nuevo. Si está vacío, es la clase vacante más frecuente.</translation>
</message>
<message>
 <source>Year in which each road opens</source>
 <translation>Año de apertura de cada vía</translation>
</message>
<message>
 <source>A road serves the steps after this year. One with no year is there from the start.</source>
 <translation>Una vía presta servicio en los pasos posteriores a este año. La que no tiene año existe desde el inicio.</translation>
</message>
<message>
 <source>Year in which each road closes</source>
 <translation>Año de cierre de cada vía</translation>
</message>
<message>
 <source>A road serves the steps up to this year. One with no year stays open.</source>
 <translation>Una vía presta servicio en los pasos hasta este año. La que no tiene año sigue abierta.</translation>
</message>
<message>
 <source>More roads, which join the network in the year below.</source>
 <translation>Más vías, que se incorporan a la red en el año indicado abajo.</translation>
</message>
<message>
 <source>They serve the steps after this year.</source>
 <translation>Prestan servicio en los pasos posteriores a este año.</translation>
</message>
<message>
 <source>Activity in the regions</source>
 <translation>Actividad en las regiones</translation>
</message>
<message>
 <source>A table with the columns year, class, region and activity: the people or jobs of each region in the start year and, with the region left empty, their total in later years. Without it, a hectare holds one unit of activity at the start.</source>
 <translation>Una tabla con las columnas “year”, “class”, “region” y “activity”: los habitantes o empleos de cada región en el año inicial y, dejando vacía la región, su total en los años posteriores. Sin ella, una hectárea contiene una unidad de actividad al inicio.</translation>
</message>
<message>
 <source>Share of activity that chooses its region anew each year</source>
 <translation>Proporción de la actividad que vuelve a elegir región cada año</translation>
</message>
<message>
 <source>New activity always chooses. At 0, what is there already stays in its region.</source>
 <translation>La actividad nueva siempre elige. Con 0, la que ya existe se queda en su región.</translation>
</message>
<message>
 <source>Regions: effect of distance</source>
 <translation>Regiones: efecto de la distancia</translation>
</message>
<message>
 <source>How strongly distance deters a move. 0 is not at all.</source>
 <translation>Cuánto desalienta la distancia un traslado. 0 es nada.</translation>
</message>
<message>
 <source>Regions: effect of crowding</source>
 <translation>Regiones: efecto de la congestión</translation>
</message>
<message>
 <source>How strongly a region's density repels activity.</source>
 <translation>Con qué fuerza la densidad de una región repele la actividad.</translation>
</message>
<message>
 <source>Regions: effect of potential</source>
 <translation>Regiones: efecto del potencial</translation>
</message>
<message>
 <source>How strongly the mean potential of a region's cells attracts activity.</source>
 <translation>Con qué fuerza el potencial medio de las celdas de una región atrae la actividad.</translation>
</message>
<message>
 <source>Regions: effect of suitability</source>
 <translation>Regiones: efecto de la aptitud</translation>
</message>
<message>
 <source>How strongly the mean suitability of a region's cells attracts activity.</source>
 <translation>Con qué fuerza la aptitud media de las celdas de una región atrae la actividad.</translation>
</message>
<message>
 <source>Regions: response of density to pressure</source>
 <translation>Regiones: respuesta de la densidad a la presión</translation>
</message>
<message>
 <source>How strongly density rises in a region whose land is more and more in demand.</source>
 <translation>Con qué fuerza aumenta la densidad en una región cuyo suelo tiene cada vez más demanda.</translation>
</message>
<message>
 <source>Fixed classes [FIXED_CLASSES]</source>
 <translation>Clases fijas [FIXED_CLASSES]</translation>
</message>
<message>
 <source>Class {codes} is fixed [FIXED_CLASSES], but also has a demand in {table}. Remove it from one.</source>
 <translation>La clase {codes} es fija [FIXED_CLASSES], pero también tiene demanda en {table}. Quítela de uno de los dos sitios.</translation>
</message>
<message>
 <source>Class {code} is active or fixed, so it cannot be the VACANT_CLASS. Choose another.</source>
 <translation>La clase {code} es activa o fija, por lo que no puede ser la VACANT_CLASS. Elija otra.</translation>
</message>
<message>
 <source>Planned roads [PLANNED_ROADS] and their year [PLANNED_YEAR] go together. Give both.</source>
 <translation>Las vías proyectadas [PLANNED_ROADS] y su año [PLANNED_YEAR] van juntos. Indique ambos.</translation>
</message>
<message>
 <source>{table} needs a map of regions. Choose one in REGIONS.</source>
 <translation>{table} necesita un mapa de regiones. Elija uno en REGIONS.</translation>
</message>
<message>
 <source>Active classes: {active}. Fixed: {fixed}. Vacant: {vacant}.</source>
 <translation>Clases activas: {active}. Fijas: {fixed}. Vacantes: {vacant}.</translation>
</message>
<message>
 <source>Land that is given up becomes class {code}.</source>
 <translation>El suelo que se abandona pasa a la clase {code}.</translation>
</message>
<message>
 <source>None of the active uses ({codes}) is known as housing, commerce or industry. Say which is which in CLASS_NAMES, or choose the other preset.</source>
 <translation>Ninguno de los usos activos ({codes}) se reconoce como “housing” (vivienda), “commerce” (comercio) o “industry” (industria). Indique cuál es cuál en CLASS_NAMES, o elija el otro preajuste.</translation>
</message>
<message>
 <source>The planned roads open in {year}, before the run, so they serve from its start.</source>
 <translation>Las vías proyectadas se abren en {year}, antes de la ejecución, por lo que prestan servicio desde su inicio.</translation>
</message>
<message>
 <source>Class {code}: inertia {inertia:.4g}, road distance {metres}, suitability {layer}.</source>
 <translation>Clase {code}. Inercia: {inertia:.4g}; valor de distancia a las vías: {metres}; ráster de aptitud: {layer}.</translation>
</message>
<message>
 <source>Vacant land cannot hold the growth, so the shrinking uses ({codes}) give way: unless a curve says otherwise, they attract themselves only faintly.</source>
 <translation>El suelo vacante no puede acoger el crecimiento, por lo que ceden los usos que se reducen ({codes}): salvo que una curva indique otra cosa, se atraen a sí mismos solo débilmente.</translation>
</message>
<message>
 <source>{name} is not a raster. Choose a raster, or make one with Raster ▸ Conversion ▸ Rasterize.</source>
 <translation>{name} no es un ráster. Elija un ráster, o cree uno con Ráster ▸ Conversión ▸ Rasterizar.</translation>
</message>
<message>
 <source>{parameter}: {name} cannot be opened as a vector layer or table. It may be missing, damaged or of another kind. Check the path, or export it anew.</source>
 <translation>{parameter}: {name} no se puede abrir como capa vectorial ni como tabla. Puede que no exista, esté dañado o sea de otro tipo. Revise la ruta, o expórtelo de nuevo.</translation>
</message>
<message>
 <source>Only {cells} cells became urban between the maps. That is little to learn from, so the scores are uncertain.</source>
 <translation>Solo {cells} celdas pasaron a ser urbanas entre los mapas. Es poco para aprender, por lo que las puntuaciones son inciertas.</translation>
</message>
<message>
 <source>{percent:.0f} % of the past growth lies on excluded land. The model cannot put any there, which lowers its scores.</source>
 <translation>El {percent:.0f} % del crecimiento pasado está en suelo excluido. El modelo no puede ubicar nada allí, lo que reduce sus puntuaciones.</translation>
</message>
<message>
 <source>Open a Copy in the Modeler…</source>
 <translation>Abrir una copia en el modelador gráfico…</translation>
</message>
<message>
 <source>Model files</source>
 <translation>Archivos de modelo</translation>
</message>
<message>
 <source>{where}: {text} is not the address of a Dask scheduler. Give the one that the scheduler printed when it started, in the form tcp://host:8786, and not that of its dashboard.</source>
 <translation>{where}: {text} no es la dirección de un planificador de Dask. Indique la que mostró el planificador al iniciarse, con la forma tcp://host:8786, y no la de su panel de control.</translation>
</message>
<message>
 <source>it is not installed</source>
 <translation>no está instalado</translation>
</message>
<message>
 <source>A scheduler [SCHEDULER] needs Dask in the Python of QGIS, and {cause}. Install it there with “python -m pip install distributed”, and restart QGIS. Or clear SCHEDULER, to run on this computer.</source>
 <translation>Un planificador [SCHEDULER] necesita Dask en el Python de QGIS, y {cause}. Instálelo allí con “python -m pip install distributed”, y reinicie QGIS. O borre SCHEDULER, para ejecutar en este equipo.</translation>
</message>
<message>
 <source>it does not load: {error}</source>
 <translation>no se carga: {error}</translation>
</message>
<message>
 <source>{parameter} is needed, but was not given. Fill it in.</source>
 <translation>Se necesita {parameter}, pero no se indicó. Rellene ese parámetro.</translation>
</message>
<message>
 <source>{where}: {value:g} is too small. Give at least {limit:g}.</source>
 <translation>{where}: {value:g} es demasiado pequeño. Indique al menos {limit:g}.</translation>
</message>
<message>
 <source>{where}: {value:g} is not a whole number. Round it.</source>
 <translation>{where}: {value:g} no es un número entero. Redondéelo.</translation>
</message>
<message>
 <source>{where}: {text} is not an option. Choose from {options}.</source>
 <translation>{where}: {text} no es una opción. Elija entre {options}.</translation>
</message>
<message>
 <source>{where}: {text} is neither true nor false. Give one of the two.</source>
 <translation>{where}: {text} no es “true” (verdadero) ni “false” (falso). Indique uno de los dos.</translation>
</message>
<message>
 <source>New urban parcels</source>
 <translation>Parcelas urbanas nuevas</translation>
</message>
<message>
 <source>Hectares of demand that no parcel fitted</source>
 <translation>Hectáreas de demanda en las que no cupo ninguna parcela</translation>
</message>
<message>
 <source>The score of a parcel is the sum of:</source>
 <translation>La puntuación de una parcela es la suma de:</translation>
</message>
<message>
 <source>  {value:g}, the intercept</source>
 <translation>  {value:g}, el intercepto</translation>
</message>
<message>
 <source>  {weight:g} × the developed share of the parcels within {metres:g} m</source>
 <translation>  {weight:g} × la proporción urbanizada de las parcelas a {metres:g} m o menos</translation>
</message>
<message>
 <source>Every coefficient and the neighbourhood weight are 0, so growth falls at random.</source>
 <translation>Todos los coeficientes y el peso de vecindad son 0, por lo que el crecimiento se ubica al azar.</translation>
</message>
<message>
 <source>{parcels:,} parcels ({hectares:,.2f} ha) became urban.</source>
 <translation>{parcels:,} parcelas ({hectares:,.2f} ha) pasaron a ser urbanas.</translation>
</message>
<message>
 <source>Nothing grew, because the demand is zero. The parcels are unchanged.</source>
 <translation>No hubo crecimiento, porque la demanda es cero. Las parcelas no cambian.</translation>
</message>
<message>
 <source>Open land ran out: the shortfall is {hectares:,.2f} ha. Lower the demand, exclude less, or use more parcels.</source>
 <translation>Se agotó el suelo libre: el déficit es de {hectares:,.2f} ha. Reduzca la demanda, excluya menos o use más parcelas.</translation>
</message>
<message>
 <source>The shortfall is {hectares:,.4g} ha, because the smallest open parcel left has {smallest:,.4g} ha. Subdivide parcels makes smaller ones.</source>
 <translation>El déficit es de {hectares:,.4g} ha, porque la parcela libre más pequeña que queda tiene {smallest:,.4g} ha. “Subdividir parcelas” crea otras más pequeñas.</translation>
</message>
<message>
 <source>{parcels:,} open parcels ({hectares:,.1f} ha) are each larger than any year's demand, so they could not be built on however well they scored. Run Subdivide parcels first.</source>
 <translation>{parcels:,} parcelas libres ({hectares:,.1f} ha) son, cada una, mayores que la demanda de cualquier año, por lo que no se pudieron urbanizar por muy bien que puntuaran. Ejecute antes “Subdividir parcelas”.</translation>
</message>
<message>
 <source>Land use not known</source>
 <translation>Uso del suelo desconocido</translation>
</message>
<message>
 <source>{pieces:,} undeveloped pieces were joined again into {parcels:,} parcels.</source>
 <translation>{pieces:,} porciones sin urbanizar se volvieron a unir en {parcels:,} parcelas.</translation>
</message>
<message>
 <source>Where joined pieces differed in a field, it is now null: {fields}.</source>
 <translation>Donde las porciones unidas diferían en un campo, este es ahora nulo: {fields}.</translation>
</message>
<message>
 <source>Neighbourhood distance (m)</source>
 <translation>Distancia de vecindad (m)</translation>
</message>
<message>
 <source>Layers to measure distances to</source>
 <translation>Capas hasta las que medir distancias</translation>
</message>
<message>
 <source>Polygons in any CRS. Invalid ones are repaired, and the log counts them.</source>
 <translation>Polígonos en cualquier SRC. Los no válidos se reparan, y el registro indica cuántos son.</translation>
</message>
<message>
 <source>Field of land use at the start</source>
 <translation>Campo de uso del suelo inicial</translation>
</message>
<message>
 <source>It tells urban parcels from open ones. A parcel with a null here is outside the study area.</source>
 <translation>Distingue las parcelas urbanas de las libres. Una parcela con un valor nulo aquí queda fuera del área de estudio.</translation>
</message>
<message>
 <source>Urban classes</source>
 <translation>Clases urbanas</translation>
</message>
<message>
 <source>The values of that field that count as urban: words such as housing, industry, or codes such as 5, 21-24. Leave it empty for a field of 0 and one other value.</source>
 <translation>Los valores de ese campo que cuentan como urbanos: palabras como “housing, industry”, o códigos como 5, 21-24. Déjelo vacío si el campo solo tiene 0 y otro valor.</translation>
</message>
<message>
 <source>Classes that may not be built on</source>
 <translation>Clases que no se pueden urbanizar</translation>
</message>
<message>
 <source>Values of the same field, such as water, park, whose parcels are never built on or split for size.</source>
 <translation>Valores del mismo campo, como “water, park”, cuyas parcelas nunca se urbanizan ni se dividen por tamaño.</translation>
</message>
<message>
 <source>Field that forbids building</source>
 <translation>Campo que prohíbe construir</translation>
</message>
<message>
 <source>Any value but 0, false, no or null forbids it, unless you name the values below.</source>
 <translation>Lo prohíbe cualquier valor que no sea 0, “false”, “no” o nulo, salvo que usted indique los valores abajo.</translation>
</message>
<message>
 <source>Values that forbid building</source>
 <translation>Valores que prohíben construir</translation>
</message>
<message>
 <source>The values of that field that do, such as a protected zone's.</source>
 <translation>Los valores de ese campo que lo prohíben, como el de una zona protegida.</translation>
</message>
<message>
 <source>A parcel that lies more than half in these is never built on.</source>
 <translation>Una parcela que tiene más de la mitad dentro de estas áreas nunca se urbaniza.</translation>
</message>
<message>
 <source>Clip the parcels to the study area.</source>
 <translation>Recorte las parcelas al área de estudio.</translation>
</message>
<message>
 <source>{reason}: {parcels:,} parcels of {hectares:,.2f} ha.</source>
 <translation>{reason}: {parcels:,} parcelas con {hectares:,.2f} ha.</translation>
</message>
<message>
 <source>[EXCLUDED_VALUES] are values of a field. Choose it in [EXCLUDED_FIELD].</source>
 <translation>[EXCLUDED_VALUES] son valores de un campo. Elíjalo en [EXCLUDED_FIELD].</translation>
</message>
<message>
 <source>They are not forbidden.</source>
 <translation>En ellas no se prohíbe construir.</translation>
</message>
<message>
 <source>The middles of the parcels are {least:.3f} to {most:.3f} km from {name}.</source>
 <translation>Los centros de las parcelas distan entre {least:.3f} y {most:.3f} km de {name}.</translation>
</message>
<message>
 <source>No parcel is urban at the start. Check the urban classes. Values found: {found}.</source>
 <translation>Ninguna parcela es urbana al inicio. Revise las clases urbanas. Valores encontrados: {found}.</translation>
</message>
<message>
 <source>ZSSIM needs {packages}: install with the OSGeo4W setup on Windows, with apt on Debian or Ubuntu, or else with pip in the Python of QGIS, and restart QGIS.</source>
 <translation>ZSSIM necesita {packages}: haga la instalación con el instalador de OSGeo4W en Windows, con apt en Debian o Ubuntu o, si no, con pip en el Python de QGIS, y reinicie QGIS.</translation>
</message>
<message>
 <source>ZSSIM urban growth</source>
 <translation>ZSSIM crecimiento urbano</translation>
</message>
<message>
 <source>Rules</source>
 <translation>Reglas</translation>
</message>
<message>
 <source>Artificial city knows open (0), urban (1) and obstacle (2). Salonica knows free (0), residential (1), commercial (2), road (3), highway (4), sea (5), forest (6) and industry (7). If your codes differ, say which class is which below.</source>
 <translation>“Ciudad artificial” reconoce “open” (libre, 0), “urban” (urbano, 1) y “obstacle” (obstáculo, 2). “Salónica” reconoce “free” (libre, 0), “residential” (residencial, 1), “commercial” (comercial, 2), “road” (vía, 3), “highway” (autopista, 4), “sea” (mar, 5), “forest” (bosque, 6) e “industry” (industria, 7). Si sus códigos son otros, indíquelo abajo en “Correspondencia de clases”.</translation>
</message>
<message>
 <source>Artificial city</source>
 <translation>Ciudad artificial</translation>
</message>
<message>
 <source>Salonica</source>
 <translation>Salónica</translation>
</message>
<message>
 <source>Custom: my own table</source>
 <translation>Personalizadas: mi propia tabla</translation>
</message>
<message>
 <source>Rule table</source>
 <translation>Tabla de reglas</translation>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns from, if and then, such as: open | at least 3 urban and no water | urban. It replaces the preset's rules. The presets are such tables, in the plugin's folder resources/rules.</source>
 <translation>Un archivo CSV, una hoja de cálculo o una capa con las columnas “from”, “if” y “then”, por ejemplo: open | at least 3 urban and no water | urban. Reemplaza las reglas del preajuste. Los preajustes son tablas así, en la carpeta resources/rules del complemento.</translation>
</message>
<message>
 <source>How many times the rules are applied to the map.</source>
 <translation>Cuántas veces se aplican las reglas al mapa.</translation>
</message>
<message>
 <source>At radius 1 a square has 8 neighbours and a cross has 4. A circle needs a radius of 2, where it has 12, to differ from those. A wider cross is a diamond.</source>
 <translation>Con radio 1, un cuadrado tiene 8 vecinas y una cruz tiene 4. Para diferir de ellos, un círculo necesita un radio de 2, con el que tiene 12. Una cruz más amplia es un rombo.</translation>
</message>
<message>
 <source>Square (Moore)</source>
 <translation>Cuadrado (Moore)</translation>
</message>
<message>
 <source>Cross (von Neumann)</source>
 <translation>Cruz (von Neumann)</translation>
</message>
<message>
 <source>How far a cell looks. It is not its own neighbour.</source>
 <translation>Hasta dónde mira una celda. No es vecina de sí misma.</translation>
</message>
<message>
 <source>Gives the people of each generation in the table. The Salonica preset assumes 160.</source>
 <translation>Da los habitantes de cada generación en la tabla. El preajuste “Salónica” supone 160.</translation>
</message>
<message>
 <source>Growth of the population (people a year)</source>
 <translation>Crecimiento de la población (habitantes al año)</translation>
</message>
<message>
 <source>Gives the years that it takes to fill the new land. The Salonica preset assumes 7,030.4.</source>
 <translation>Da los años que se tarda en llenar el suelo nuevo. El preajuste “Salónica” supone 7030.4.</translation>
</message>
<message>
 <source>Classes that people live in</source>
 <translation>Clases habitadas</translation>
</message>
<message>
 <source>If empty, those named residential, housing or urban; failing that, all land that changes.</source>
 <translation>Si está vacío, las llamadas “residential”, “housing” o “urban”; en su defecto, todo el suelo que cambia.</translation>
</message>
<message>
 <source>New areas are measured from it. If empty, it is the middle of the growing classes at the start.</source>
 <translation>Las áreas nuevas se miden desde él. Si está vacío, es el centro que tienen al inicio las clases que crecen.</translation>
</message>
<message>
 <source>Colour legend, if the map is a picture</source>
 <translation>Leyenda de colores, si el mapa es una imagen</translation>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns colour (such as #ff8000), class and, if you like, name. Pixels on blended edges go to one of the classes that meet there.</source>
 <translation>Un archivo CSV, una hoja de cálculo o una capa con las columnas “colour” (como #ff8000), “class” y, si lo desea, “name”. Los píxeles de los bordes mezclados se asignan a una de las clases que se tocan allí.</translation>
</message>
<message>
 <source>Colour tolerance</source>
 <translation>Tolerancia de color</translation>
</message>
<message>
 <source>How far a patch of the picture may be from its legend colour, in levels of 0 to 255.</source>
 <translation>Cuánto puede alejarse una mancha de la imagen de su color en la leyenda, en niveles de 0 a 255.</translation>
</message>
<message>
 <source>Area of a cell (m²)</source>
 <translation>Superficie de una celda (m²)</translation>
</message>
<message>
 <source>For a picture that is not georeferenced. It sets the hectares and distances in the tables.</source>
 <translation>Para una imagen no georreferenciada. Determina las hectáreas y las distancias de las tablas.</translation>
</message>
<message>
 <source>Rule table, typed in</source>
 <translation>Tabla de reglas, escrita a mano</translation>
</message>
<message>
 <source>A row for each rule: from, if and then.</source>
 <translation>Una fila por regla: “from”, “if” y “then”.</translation>
</message>
<message>
 <source>A cell has {count:,} neighbours.</source>
 <translation>Una celda tiene {count:,} vecinas.</translation>
</message>
<message>
 <source>A circle of radius 1 is the same as the cross. For a round one, set RADIUS to 2.</source>
 <translation>Un círculo de radio 1 es igual que la cruz. Para que sea redondo, ponga RADIUS en 2.</translation>
</message>
<message>
 <source>{name} may be a colour picture, but only its first band is read, as class codes. To read its colours, give a colour legend [LEGEND].</source>
 <translation>{name} puede ser una imagen en color, pero solo se lee su primera banda, como códigos de clase. Para leer sus colores, indique una leyenda de colores [LEGEND].</translation>
</message>
<message>
 <source>Custom rules need a rule table [RULES]. Choose one, or choose a preset.</source>
 <translation>Las reglas personalizadas necesitan una tabla de reglas [RULES]. Elija una, o elija un preajuste.</translation>
</message>
<message>
 <source>The {count} rules of {table} are used.</source>
 <translation>Se usan las {count} reglas de {table}.</translation>
</message>
<message>
 <source>People: {density:g} a hectare of new land in class {codes}. Years: {growth} more people a year.</source>
 <translation>Habitantes: {density:g} por hectárea de suelo nuevo de la clase {codes}. Años: según el aumento anual de habitantes ({growth}).</translation>
</message>
<message>
 <source>unknown</source>
 <translation>desconocido</translation>
</message>
<message>
 <source>For people and years in the table, give DENSITY and POPULATION_GROWTH.</source>
 <translation>Para tener habitantes y años en la tabla, indique DENSITY y POPULATION_GROWTH.</translation>
</message>
<message>
 <source>Urban classes (codes, such as 1-3, 7)</source>
 <translation>Clases urbanas (códigos, como 1-3, 7)</translation>
</message>
<message>
 <source>The class codes that count as urban, such as 5, 6 or 21-24. Leave it empty for a map of 0 and one other value.</source>
 <translation>Los códigos de clase que cuentan como urbanos, como 5, 6 o 21-24. Déjelo vacío si el mapa solo tiene 0 y otro valor.</translation>
</message>
<message>
 <source>A raster in which any value but 0 forbids building. The Excluded land tool makes one.</source>
 <translation>Un ráster en el que cualquier valor distinto de 0 prohíbe construir. La herramienta “Suelo excluido” crea uno.</translation>
</message>
<message>
 <source>Polygons in which nothing may be built.</source>
 <translation>Polígonos en los que no se puede construir nada.</translation>
</message>
<message>
 <source>The codes of land-use classes, such as water, that are never built on.</source>
 <translation>Los códigos de las clases de uso del suelo, como el agua, que nunca se urbanizan.</translation>
</message>
<message>
 <source>The year to simulate to, in steps of one year.</source>
 <translation>El año hasta el que se simula, en pasos de un año.</translation>
</message>
<message>
 <source>Years (if not in the layer names)</source>
 <translation>Años de los mapas (si no están en sus nombres)</translation>
</message>
<message>
 <source>The year of each map, in the order of the maps, such as 2000, 2010, 2020. Leave it empty to read them from the layer names.</source>
 <translation>El año de cada mapa, en el orden de los mapas, como 2000, 2010, 2020. Déjelo vacío para leerlos de los nombres de las capas.</translation>
</message>
<message>
 <source>A total is spread evenly over the years. A percentage compounds on the urban area. Fractions of a cell carry over to the next year.</source>
 <translation>Un total se reparte por igual entre los años. Un porcentaje se aplica de forma compuesta a la superficie urbana. Las fracciones de celda se trasladan al año siguiente.</translation>
</message>
<message>
 <source>Cells a year</source>
 <translation>Celdas al año</translation>
</message>
<message>
 <source>Cells in all</source>
 <translation>Celdas en total</translation>
</message>
<message>
 <source>Percent a year</source>
 <translation>Porcentaje anual</translation>
</message>
<message>
 <source>How much this factor counts in the potential. A negative weight repels growth. Only the ratios of the weights matter.</source>
 <translation>Cuánto cuenta este factor en el potencial. Un peso negativo repele el crecimiento. Solo importan las proporciones entre los pesos.</translation>
</message>
<message>
 <source>The same seed gives the same result. Another seed breaks ties, and draws any chance, in another way.</source>
 <translation>La misma semilla da el mismo resultado. Otra semilla resuelve los empates y hace los sorteos de otra manera.</translation>
</message>
<message>
 <source>Random seed</source>
 <translation>Semilla aleatoria</translation>
</message>
<message>
 <source>How many disturbed runs make the probability map. 100 runs know a probability to about ±0.05.</source>
 <translation>Cuántas ejecuciones perturbadas forman el mapa de probabilidad. Con 100 ejecuciones, una probabilidad se conoce con un margen aproximado de ±0.05.</translation>
</message>
<message>
 <source>Runs for the probability</source>
 <translation>Ejecuciones para la probabilidad</translation>
</message>
<message>
 <source>The most runs that this computer makes at once. Leave it empty for one on each processor. Fewer are made if memory is short. The result is the same with any number.</source>
 <translation>El máximo de ejecuciones que este equipo hace a la vez. Déjelo vacío para hacer una en cada procesador. Se hacen menos si falta memoria. El resultado es el mismo con cualquier número.</translation>
</message>
<message>
 <source>Threads</source>
 <translation>Hilos</translation>
</message>
<message>
 <source>The address of a Dask scheduler, such as tcp://host:8786, whose workers then make the runs. Leave it empty to run on this computer. Use only a scheduler that you trust, on a trusted network: it gets your maps, and can run code on this computer.</source>
 <translation>La dirección de un planificador de Dask, como tcp://host:8786, cuyos nodos de trabajo hacen entonces las ejecuciones. Déjelo vacío para ejecutar en este equipo. Use solo un planificador de su confianza, en una red de confianza: recibe sus mapas, y puede ejecutar código en este equipo.</translation>
</message>
<message>
 <source>Dask scheduler</source>
 <translation>Planificador de Dask</translation>
</message>
<message>
 <source>Rasters of anything that may steer growth, in any units: slope, land price, distance to stations. Use those that were known at the earlier date.</source>
 <translation>Rásteres de cualquier cosa que pueda orientar el crecimiento, en cualquier unidad: pendiente, precio del suelo, distancia a estaciones. Use los que se conocían en la fecha anterior.</translation>
</message>
<message>
 <source>Factors</source>
 <translation>Factores</translation>
</message>
<message>
 <source>The band to read from the main raster. If it is not set, that is the one band that the layer shows, or else band 1.</source>
 <translation>La banda que se lee del ráster principal. Si no se indica, es la única banda que muestra la capa o, si no, la banda 1.</translation>
</message>
<message>
 <source>Band</source>
 <translation>Banda</translation>
</message>
<message>
 <source>Slope in percent</source>
 <translation>Pendiente en porcentaje</translation>
</message>
<message>
 <source>Slope in degrees</source>
 <translation>Pendiente en grados</translation>
</message>
<message>
 <source>The terrain layer holds</source>
 <translation>La capa del terreno contiene</translation>
</message>
<message>
 <source>From elevation, the slope is worked out on the ground, in any CRS.</source>
 <translation>A partir de la elevación, la pendiente se calcula sobre el terreno, en cualquier SRC.</translation>
</message>
<message>
 <source>The unit of the heights. A raster does not say it, and it need not be the unit of the CRS.</source>
 <translation>La unidad de las alturas. Un ráster no la indica, y no tiene por qué ser la unidad del SRC.</translation>
</message>
<message>
 <source>Unit of elevation</source>
 <translation>Unidad de la elevación</translation>
</message>
<message>
 <source>Metres</source>
 <translation>Metros</translation>
</message>
<message>
 <source>Feet</source>
 <translation>Pies</translation>
</message>
<message>
 <source>Land-use map that gives the grid</source>
 <translation>Mapa de uso del suelo que define la cuadrícula</translation>
</message>
<message>
 <source>The result has the cells, the CRS and the study area of this raster.</source>
 <translation>El resultado tiene las celdas, el SRC y el área de estudio de este ráster.</translation>
</message>
<message>
 <source>Report</source>
 <translation>Informe</translation>
</message>
<message>
 <source>One HTML file with the verdict, maps and charts. It opens in any browser, with no network.</source>
 <translation>Un solo archivo HTML con la conclusión, mapas y gráficos. Se abre en cualquier navegador, sin conexión.</translation>
</message>
<message>
 <source>{parameter} of {name}</source>
 <translation>{parameter} de {name}</translation>
</message>
<message>
 <source>{table} has a header but no rows. Fill it in, or check its filter.</source>
 <translation>{table} tiene encabezado, pero ninguna fila. Rellene la tabla, o revise su filtro.</translation>
</message>
<message>
 <source>1. Start here</source>
 <translation>1. Empiece aquí</translation>
</message>
<message>
 <source>2. Prepare</source>
 <translation>2. Preparar</translation>
</message>
<message>
 <source>3. Simulate</source>
 <translation>3. Simular</translation>
</message>
<message>
 <source>4. Parcels</source>
 <translation>4. Parcelas</translation>
</message>
<message>
 <source>5. Evaluate</source>
 <translation>5. Evaluar</translation>
</message>
<message>
 <source>{first} and {second} are the same file, {path}. Give each its own name.</source>
 <translation>{first} y {second} son el mismo archivo, {path}. Dé a cada uno su propio nombre.</translation>
</message>
<message>
 <source>Grid, from {name}: {grid}.</source>
 <translation>Cuadrícula, tomada de {name}: {grid}.</translation>
</message>
<message>
 <source>In {crs}, the cells at the edge of {name} differ in area from those in the middle by {percent:.1f} %. Demand is turned into cells at the middle size. For more exact areas, warp the map to a local projection.</source>
 <translation>En {crs}, la superficie de las celdas del borde de {name} difiere un {percent:.1f} % de la de las celdas del centro. La demanda se convierte en celdas con el tamaño de las del centro. Para obtener superficies más exactas, reproyecte el mapa a una proyección local.</translation>
</message>
<message>
 <source>{name} has {count} bands. Band {band} is read.</source>
 <translation>{name} tiene {count} bandas. Se lee la banda {band}.</translation>
</message>
<message>
 <source>{name} has no CRS. It is taken to be in {crs}, like the other inputs.</source>
 <translation>{name} no tiene SRC. Se supone que está en {crs}, como las demás entradas.</translation>
</message>
<message>
 <source>{name} has no CRS. Its coordinates are taken to be metres. If they are degrees or feet, all distances and hectares are wrong: set its CRS under Layer Properties ▸ Source.</source>
 <translation>{name} no tiene SRC. Se supone que sus coordenadas son metros. Si son grados o pies, todas las distancias y hectáreas son erróneas: establezca su SRC en Propiedades de la capa ▸ Fuente.</translation>
</message>
<message>
 <source>An animation needs Pillow, which comes with Matplotlib: install python3-matplotlib, and restart QGIS.</source>
 <translation>Una animación necesita Pillow, que viene con Matplotlib: instale python3-matplotlib, y reinicie QGIS.</translation>
</message>
<message>
 <source>{hectares:,.0f} ha built on since {year}</source>
 <translation>{hectares:,.0f} ha urbanizadas desde {year}</translation>
</message>
<message>
 <source>Built on since</source>
 <translation>Urbanizado después</translation>
</message>
<message>
 <source>New this year</source>
 <translation>Nuevo este año</translation>
</message>
<message>
 <source>New since the last frame</source>
 <translation>Nuevo desde el fotograma anterior</translation>
</message>
<message>
 <source>Existing urban land</source>
 <translation>Suelo urbano existente</translation>
</message>
<message>
 <source>Land cover</source>
 <translation>Cobertura del suelo</translation>
</message>
<message>
 <source>Flatness</source>
 <translation>Terreno llano</translation>
</message>
<message>
 <source>Class {code}</source>
 <translation>Clase {code}</translation>
</message>
<message>
 <source>The model was tested on blocks of land that were held out of its fit, within the same period. This is the weaker test: it cannot show whether the future will be like the past. A map of a third date allows the stronger one.</source>
 <translation>El modelo se probó en bloques de suelo que se dejaron fuera de su ajuste, dentro del mismo período. Esta es la prueba más débil: no puede mostrar si el futuro será como el pasado. Un mapa de una tercera fecha permite hacer la más sólida.</translation>
</message>
<message>
 <source>Distance (km)</source>
 <translation>Distancia (km)</translation>
</message>
<message>
 <source>Value</source>
 <translation>Valor</translation>
</message>
<message>
 <source>More likely</source>
 <translation>Más probable</translation>
</message>
<message>
 <source>Urban neighbours [W_NEIGHBOURHOOD]</source>
 <translation>Vecinas urbanas [W_NEIGHBOURHOOD]</translation>
</message>
<message>
 <source>Radius {radius}, square</source>
 <translation>Radio {radius}, cuadrado</translation>
</message>
<message>
 <source>Standardised linearly from {low:.7g} to {high:.7g}</source>
 <translation>Estandarizado linealmente de {low:.7g} a {high:.7g}</translation>
</message>
<message>
 <source>As it is</source>
 <translation>Tal como está</translation>
</message>
<message>
 <source>Type these into Simulate urban growth, or give it the model file. A negative weight repels growth.</source>
 <translation>Escriba estos pesos en “Simular crecimiento urbano”, o indique allí el archivo de modelo. Un peso negativo repele el crecimiento.</translation>
</message>
<message>
 <source>Factor</source>
 <translation>Factor</translation>
</message>
<message>
 <source>Weight</source>
 <translation>Peso</translation>
</message>
<message>
 <source>Used with</source>
 <translation>Modo de uso</translation>
</message>
<message>
 <source>The weights that best replay the period</source>
 <translation>Los pesos que mejor reproducen el período</translation>
</message>
<message>
 <source>Learned from the growth between {earlier} and {later}. A driver is the more important, the worse the model does without it. This shows what goes with growth, which need not be what causes it.</source>
 <translation>Aprendido del crecimiento entre {earlier} y {later}. Una variable es tanto más importante cuanto peor funciona el modelo sin ella. Esto muestra lo que acompaña al crecimiento, que no es necesariamente lo que lo causa.</translation>
</message>
<message>
 <source>Driver</source>
 <translation>Variable</translation>
</message>
<message>
 <source>Importance</source>
 <translation>Importancia</translation>
</message>
<message>
 <source>In the curves below, one step up doubles the odds that a cell is built on. A flat curve has no effect. Each shows only what its driver adds to the others, so two that go together can offset each other.</source>
 <translation>En las curvas siguientes, subir un escalón duplica las posibilidades (odds) de que una celda se urbanice. Una curva plana no tiene efecto. Cada una muestra solo lo que su variable añade a las demás, por lo que dos que van juntas pueden compensarse.</translation>
</message>
<message>
 <source>Odds of being built on, against average open land</source>
 <translation>Posibilidades (odds) de urbanizarse, frente al suelo libre medio</translation>
</message>
<message>
 <source>What drives growth</source>
 <translation>Qué impulsa el crecimiento</translation>
</message>
<message>
 <source>Scores of the test</source>
 <translation>Puntuaciones de la prueba</translation>
</message>
<message>
 <source>From {earlier} to {later}, {hectares:,.0f} ha of open land became urban.</source>
 <translation>De {earlier} a {later}, {hectares:,.0f} ha de suelo libre pasaron a ser urbanas.</translation>
</message>
<message>
 <source>What best explains where: {drivers}.</source>
 <translation>Lo que mejor explica dónde: {drivers}.</translation>
</message>
<message>
 <source>Growth model, calibrated on {earlier}–{later}</source>
 <translation>Modelo de crecimiento, calibrado con {earlier}–{later}</translation>
</message>
<message>
 <source>The test on held-out land</source>
 <translation>La prueba en suelo fuera del ajuste</translation>
</message>
<message>
 <source>Each part of the land shown was predicted by a fit that had not seen its growth.</source>
 <translation>Cada parte del suelo mostrado se predijo con un ajuste que no había visto su crecimiento.</translation>
</message>
<message>
 <source>The maps have from {least:,.0f} to {most:,.0f} ha of new land, so some of the difference between them comes from the amount and not from the form. For a fair comparison, give all the same demand.</source>
 <translation>Los mapas tienen entre {least:,.0f} y {most:,.0f} ha de suelo nuevo, por lo que parte de la diferencia entre ellos se debe a la cantidad y no a la forma. Para una comparación justa, use la misma demanda en todos.</translation>
</message>
<message>
 <source>Scenario</source>
 <translation>Escenario</translation>
</message>
<message>
 <source>Lowest priced cost: {names}.</source>
 <translation>Menor costo monetario: {names}.</translation>
</message>
<message>
 <source>Most compact: {names}.</source>
 <translation>Mayor compacidad: {names}.</translation>
</message>
<message>
 <source>Lightest on valued land: {names}.</source>
 <translation>Menor impacto en el suelo valioso: {names}.</translation>
</message>
<message>
 <source>Cheapest to connect: {names}.</source>
 <translation>Conexión más barata: {names}.</translation>
</message>
<message>
 <source>Least traffic between towns: {names}.</source>
 <translation>Menor tráfico entre localidades: {names}.</translation>
</message>
<message>
 <source>There is nothing to choose between: give two or more maps that differ.</source>
 <translation>No hay entre qué elegir: indique dos o más mapas que sean distintos.</translation>
</message>
<message>
 <source>{saving}, at best</source>
 <translation>{saving}, en el mejor caso</translation>
</message>
<message>
 <source>{name} (reference)</source>
 <translation>{name} (referencia)</translation>
</message>
<message>
 <source>Land and loads</source>
 <translation>Suelo y cargas</translation>
</message>
<message>
 <source>In money</source>
 <translation>En dinero</translation>
</message>
<message>
 <source>Savings against {name}</source>
 <translation>Ahorros frente a {name}</translation>
</message>
<message>
 <source>Compactness</source>
 <translation>Compacidad</translation>
</message>
<message>
 <source>Fractal dimensions</source>
 <translation>Dimensiones fractales</translation>
</message>
<message>
 <source>Measure</source>
 <translation>Medida</translation>
</message>
<message>
 <source>What it says</source>
 <translation>Qué indica</translation>
</message>
<message>
 <source>Scenarios side by side</source>
 <translation>Escenarios lado a lado</translation>
</message>
<message>
 <source>Maps</source>
 <translation>Mapas</translation>
</message>
<message>
 <source>Form</source>
 <translation>Forma</translation>
</message>
<message>
 <source>How to read the measures</source>
 <translation>Cómo leer las medidas</translation>
</message>
<message>
 <source>New urban land</source>
 <translation>Suelo urbano nuevo</translation>
</message>
<message>
 <source>No</source>
 <translation>No</translation>
</message>
<message>
 <source>Yes</source>
 <translation>Sí</translation>
</message>
<message>
 <source>Town</source>
 <translation>Localidad</translation>
</message>
<message>
 <source>Urban land (ha)</source>
 <translation>Suelo urbano (ha)</translation>
</message>
<message>
 <source>Mean trip (km)</source>
 <translation>Viaje medio (km)</translation>
</message>
<message>
 <source>Joined to the rest by road</source>
 <translation>Unida a las demás por una vía</translation>
</message>
<message>
 <source>The {count} largest towns</source>
 <translation>Las {count} localidades más grandes</translation>
</message>
<message>
 <source>Layer</source>
 <translation>Capa</translation>
</message>
<message>
 <source>Mean value of the new land</source>
 <translation>Valor medio del suelo nuevo</translation>
</message>
<message>
 <source>Environment</source>
 <translation>Medio ambiente</translation>
</message>
<message>
 <source>Service</source>
 <translation>Servicio</translation>
</message>
<message>
 <source>Price for a hectare and km</source>
 <translation>Precio por hectárea y km</translation>
</message>
<message>
 <source>Cost</source>
 <translation>Costo</translation>
</message>
<message>
 <source>Connections</source>
 <translation>Conexiones</translation>
</message>
<message>
 <source>There is no environmental cost without environmental layers.</source>
 <translation>Sin capas ambientales no se calcula el costo ambiental.</translation>
</message>
<message>
 <source>There is no connection cost without roads.</source>
 <translation>Sin vías no se calcula el costo de conexión.</translation>
</message>
<message>
 <source>Connections have no unit prices, so they are given as a load and not in money.</source>
 <translation>Las conexiones no tienen precios unitarios, por lo que se expresan como carga y no en dinero.</translation>
</message>
<message>
 <source>There is no network cost without both roads and towns.</source>
 <translation>El costo de red solo se calcula si hay tanto vías como localidades.</translation>
</message>
<message>
 <source>The network has no known cost to scale, so it is given as a load and not in money.</source>
 <translation>La red no tiene un costo conocido que escalar, por lo que se expresa como carga y no en dinero.</translation>
</message>
<message>
 <source>Some towns have no road to the rest, so do not rely on the network figures. They are named under Warnings.</source>
 <translation>Algunas localidades no tienen una vía que las una con las demás, así que no confíe en las cifras de la red. Se nombran en “Advertencias”.</translation>
</message>
<message>
 <source>This map builds on {new_hectares} ha of new land.</source>
 <translation>Este mapa urbaniza {new_hectares} ha de suelo nuevo.</translation>
</message>
<message>
 <source>This map builds on {new_hectares} ha of new land, at a priced cost of {total_cost}.</source>
 <translation>Este mapa urbaniza {new_hectares} ha de suelo nuevo, con un costo monetario de {total_cost}.</translation>
</message>
<message>
 <source>These costs are for weighing one form against another. They are not a budget.</source>
 <translation>Estos costos sirven para comparar una forma con otra. No son un presupuesto.</translation>
</message>
<message>
 <source>This map</source>
 <translation>Este mapa</translation>
</message>
<message>
 <source>The land that was costed</source>
 <translation>El suelo cuyo costo se calculó</translation>
</message>
<message>
 <source>What {name} costs</source>
 <translation>Lo que cuesta {name}</translation>
</message>
<message>
 <source>Map</source>
 <translation>Mapa</translation>
</message>
<message>
 <source>north</source>
 <translation>norte</translation>
</message>
<message>
 <source>north-east</source>
 <translation>noreste</translation>
</message>
<message>
 <source>east</source>
 <translation>este</translation>
</message>
<message>
 <source>south-east</source>
 <translation>sureste</translation>
</message>
<message>
 <source>south</source>
 <translation>sur</translation>
</message>
<message>
 <source>south-west</source>
 <translation>suroeste</translation>
</message>
<message>
 <source>west</source>
 <translation>oeste</translation>
</message>
<message>
 <source>north-west</source>
 <translation>noroeste</translation>
</message>
<message>
 <source>{share} of the new land lies within {metres:,.0f} m of land that is already urban. Seen from the middle of the built-up area, it goes most to the {directions}.</source>
 <translation>El {share} del suelo nuevo está a {metres:,.0f} m o menos de suelo que ya es urbano. Visto desde el centro del área urbanizada, se dirige sobre todo hacia el {directions}.</translation>
</message>
<message>
 <source> and the </source>
 <translation> y el </translation>
</message>
<message>
 <source>{share} from {cover}</source>
 <translation>un {share} de {cover}</translation>
</message>
<message>
 <source>It takes its land {covers}.</source>
 <translation>Su suelo procede en {covers}.</translation>
</message>
<message>
 <source>Open land</source>
 <translation>Suelo libre</translation>
</message>
<message>
 <source>Built by {year}</source>
 <translation>Urbanizado hasta {year}</translation>
</message>
<message>
 <source>The one likeliest map. Real growth is usually more scattered than this, so read it for districts and not for single plots.</source>
 <translation>El mapa más probable de todos. El crecimiento real suele ser más disperso, así que interprételo a escala de barrios y no de parcelas sueltas.</translation>
</message>
<message>
 <source>The city in {year}</source>
 <translation>La ciudad en {year}</translation>
</message>
<message>
 <source>Observed</source>
 <translation>Observado</translation>
</message>
<message>
 <source>Forecast</source>
 <translation>Pronóstico</translation>
</message>
<message>
 <source>{year} (forecast)</source>
 <translation>{year} (pronóstico)</translation>
</message>
<message>
 <source>The test below is of where growth goes. It says nothing about whether this amount is right.</source>
 <translation>La prueba de más abajo evalúa dónde se ubica el crecimiento. No dice nada sobre si esta cantidad es correcta.</translation>
</message>
<message>
 <source>Urban area over time</source>
 <translation>Superficie urbana a lo largo del tiempo</translation>
</message>
<message>
 <source>Year</source>
 <translation>Año</translation>
</message>
<message>
 <source>Hectares</source>
 <translation>Hectáreas</translation>
</message>
<message>
 <source>Urban hectares</source>
 <translation>Hectáreas urbanas</translation>
</message>
<message>
 <source>Hectares a year since the date before</source>
 <translation>Hectáreas al año desde la fecha anterior</translation>
</message>
<message>
 <source>Probability given in the test</source>
 <translation>Probabilidad asignada en la prueba</translation>
</message>
<message>
 <source>Share really built on</source>
 <translation>Proporción realmente urbanizada</translation>
</message>
<message>
 <source>Cells</source>
 <translation>Celdas</translation>
</message>
<message>
 <source>Do the probabilities come true? The first two columns should agree</source>
 <translation>¿Se cumplen las probabilidades? Las dos primeras columnas deberían coincidir</translation>
</message>
<message>
 <source>As a test, the method was fitted to {earlier}–{later} and asked to predict {end}. Of that map it was told only how much grew, and not where.</source>
 <translation>Como prueba, el método se ajustó a {earlier}–{later} y se le pidió predecir {end}. De ese mapa solo se le indicó cuánto creció, y no dónde.</translation>
</message>
<message>
 <source>With the planned roads, {hectares:,.0f} ha of the growth go elsewhere than without them. The amount is the same. This assumes that they draw growth as the existing roads did, which the test cannot show.</source>
 <translation>Con las vías proyectadas, {hectares:,.0f} ha del crecimiento se ubican en otro lugar que sin ellas. La cantidad es la misma. Esto supone que atraen el crecimiento como lo hicieron las vías existentes, algo que la prueba no puede demostrar.</translation>
</message>
<message>
 <source>From {start} to {end} the city grows by {new:,.0f} ha, from {old:,.0f} to {total:,.0f} ha.</source>
 <translation>De {start} a {end} la ciudad crece {new:,.0f} ha, de {old:,.0f} a {total:,.0f} ha.</translation>
</message>
<message>
 <source>Please read the warnings at the end: there are {count}.</source>
 <translation>Lea las advertencias del final: hay {count}.</translation>
</message>
<message>
 <source>The share of many runs, each with its own luck, in which the land is built on. Land that is already urban is grey.</source>
 <translation>La proporción de muchas ejecuciones, cada una con su propio azar, en que el suelo se urbaniza. El suelo que ya es urbano aparece en gris.</translation>
</message>
<message>
 <source>How likely each place is to be built on by {year}</source>
 <translation>Probabilidad de que cada lugar esté urbanizado en {year}</translation>
</message>
<message>
 <source>Urban growth forecast, {start}–{end}</source>
 <translation>Pronóstico de crecimiento urbano, {start}–{end}</translation>
</message>
<message>
 <source>New urban land by {year}</source>
 <translation>Suelo urbano nuevo hasta {year}</translation>
</message>
<message>
 <source>Where the city grows</source>
 <translation>Dónde crece la ciudad</translation>
</message>
<message>
 <source>How much land it needs</source>
 <translation>Cuánto suelo necesita</translation>
</message>
<message>
 <source>How far to trust it</source>
 <translation>Hasta qué punto es fiable</translation>
</message>
<message>
 <source>Radius (km)</source>
 <translation>Radio (km)</translation>
</message>
<message>
 <source>Urban land within it (ha)</source>
 <translation>Suelo urbano dentro del radio (ha)</translation>
</message>
<message>
 <source>The urban land spans too few cells: use a map with finer cells.</source>
 <translation>El suelo urbano abarca muy pocas celdas: use un mapa con celdas más finas.</translation>
</message>
<message>
 <source>Radial dimension</source>
 <translation>Dimensión radial</translation>
</message>
<message>
 <source>Core and fringe</source>
 <translation>Núcleo y periferia</translation>
</message>
<message>
 <source>Perimeter dimension</source>
 <translation>Dimensión del perímetro</translation>
</message>
<message>
 <source>Side of a box (m)</source>
 <translation>Lado de la caja (m)</translation>
</message>
<message>
 <source>Boxes on the outline</source>
 <translation>Cajas sobre el contorno</translation>
</message>
<message>
 <source>Size-frequency slope</source>
 <translation>Pendiente tamaño-frecuencia</translation>
</message>
<message>
 <source>Patch size (ha)</source>
 <translation>Tamaño de la mancha (ha)</translation>
</message>
<message>
 <source>Mean number of patches of each size</source>
 <translation>Número medio de manchas de cada tamaño</translation>
</message>
<message>
 <source>It needs patches of many sizes, so for this map read the patch count instead.</source>
 <translation>Necesita manchas de muchos tamaños, así que para este mapa fíjese mejor en el número de manchas.</translation>
</message>
<message>
 <source>{measure} is undefined, because its fit has too few points: {count}, where {needed} are needed. {cure}</source>
 <translation>La medida “{measure}” no está definida, porque su ajuste tiene muy pocos puntos: {count}, cuando se necesitan {needed}. {cure}</translation>
</message>
<message>
 <source>{name}: a radial dimension is above 2, so the land grows denser away from the centre. That happens when the centre lies between towns or in open land. Set City centre [CENTRE] to the middle of the main town.</source>
 <translation>{name}: una dimensión radial es mayor que 2, de modo que el suelo se vuelve más denso al alejarse del centro. Eso ocurre cuando el centro está entre localidades o en suelo libre. Sitúe “Centro de la ciudad” [CENTRE] en el centro de la localidad principal.</translation>
</message>
<message>
 <source>Measured</source>
 <translation>Medido</translation>
</message>
<message>
 <source>Fitted</source>
 <translation>Ajustado</translation>
</message>
<message>
 <source>Centre and break radius</source>
 <translation>Centro y radio de ruptura</translation>
</message>
<message>
 <source>Centre</source>
 <translation>Centro</translation>
</message>
<message>
 <source>The land that was measured</source>
 <translation>El suelo que se midió</translation>
</message>
<message>
 <source>Of {urban_hectares} ha of urban land, {largest_patch_share} lies in one piece.</source>
 <translation>De {urban_hectares} ha de suelo urbano, el {largest_patch_share} forma una sola pieza.</translation>
</message>
<message>
 <source>Its edge is {times:,.1f} times as long as that of one square of the same area. Compare these measures only between maps with the same cell size and about the same urban area.</source>
 <translation>Su borde mide {times:,.1f} veces el de un solo cuadrado de igual superficie. Compare estas medidas solo entre mapas con el mismo tamaño de celda y una superficie urbana parecida.</translation>
</message>
<message>
 <source>Each dimension is read from the slope of a line, on logarithmic axes. Trust it only as far as the points follow that line.</source>
 <translation>Cada dimensión se obtiene de la pendiente de una recta, en ejes logarítmicos. Confíe en ella solo en la medida en que los puntos sigan esa recta.</translation>
</message>
<message>
 <source>The urban form of {name}</source>
 <translation>La forma urbana de {name}</translation>
</message>
<message>
 <source>Measures</source>
 <translation>Medidas</translation>
</message>
<message>
 <source>Fits</source>
 <translation>Ajustes</translation>
</message>
<message>
 <source>Urban area (ha)</source>
 <translation>Superficie urbana (ha)</translation>
</message>
<message>
 <source>Perimeter (km)</source>
 <translation>Perímetro (km)</translation>
</message>
<message>
 <source>All the edge of urban land, that of holes included.</source>
 <translation>Todo el borde del suelo urbano, incluido el de los huecos.</translation>
</message>
<message>
 <source>Agglomeration index</source>
 <translation>Índice de aglomeración</translation>
</message>
<message>
 <source>√area ÷ perimeter. Higher is more compact, and one filled square has 0.25.</source>
 <translation>√superficie ÷ perímetro. Un valor mayor es más compacto, y un cuadrado lleno tiene 0.25.</translation>
</message>
<message>
 <source>Patches</source>
 <translation>Manchas</translation>
</message>
<message>
 <source>Separate pieces of urban land.</source>
 <translation>Piezas separadas de suelo urbano.</translation>
</message>
<message>
 <source>Mean patch (ha)</source>
 <translation>Mancha media (ha)</translation>
</message>
<message>
 <source>Median patch (ha)</source>
 <translation>Mediana de las manchas (ha)</translation>
</message>
<message>
 <source>Largest patch (ha)</source>
 <translation>Mancha mayor (ha)</translation>
</message>
<message>
 <source>Share in the largest patch</source>
 <translation>Proporción en la mancha mayor</translation>
</message>
<message>
 <source>How the city fills space outwards: 2 evenly, 1 as a line. Most cities have 1.4 to 1.8.</source>
 <translation>Cómo llena el espacio la ciudad hacia afuera: 2 de manera uniforme, 1 como una línea. La mayoría de las ciudades tienen de 1.4 a 1.8.</translation>
</message>
<message>
 <source>R² of the radial fit</source>
 <translation>R² del ajuste radial</translation>
</message>
<message>
 <source>Inner radial dimension</source>
 <translation>Dimensión radial interior</translation>
</message>
<message>
 <source>Near 2 where the core is built up.</source>
 <translation>Cerca de 2 cuando el núcleo está consolidado.</translation>
</message>
<message>
 <source>Outer radial dimension</source>
 <translation>Dimensión radial exterior</translation>
</message>
<message>
 <source>Lower where the fringe is still filling in.</source>
 <translation>Menor cuando la periferia aún se está rellenando.</translation>
</message>
<message>
 <source>Break radius (km)</source>
 <translation>Radio de ruptura (km)</translation>
</message>
<message>
 <source>Where the core gives way to the fringe. Undefined if the two dimensions are within 0.1.</source>
 <translation>Donde el núcleo da paso a la periferia. Indefinido si las dos dimensiones difieren en 0.1 o menos.</translation>
</message>
<message>
 <source>R² of the two-zone fit</source>
 <translation>R² del ajuste de dos zonas</translation>
</message>
<message>
 <source>1 for a smooth edge, and towards 2 for a ragged one.</source>
 <translation>1 para un borde liso, y tiende a 2 para uno irregular.</translation>
</message>
<message>
 <source>R² of the perimeter fit</source>
 <translation>R² del ajuste del perímetro</translation>
</message>
<message>
 <source>The steeper it falls, the more the small patches outnumber the large.</source>
 <translation>Cuanto más pronunciada es la caída, más superan en número las manchas pequeñas a las grandes.</translation>
</message>
<message>
 <source>R² of the size-frequency fit</source>
 <translation>R² del ajuste tamaño-frecuencia</translation>
</message>
<message>
 <source>New urban land (ha)</source>
 <translation>Suelo urbano nuevo (ha)</translation>
</message>
<message>
 <source>Environmental cost</source>
 <translation>Costo ambiental</translation>
</message>
<message>
 <source>The mean environmental value of the new land, from 0 to 1.</source>
 <translation>El valor ambiental medio del suelo nuevo, de 0 a 1.</translation>
</message>
<message>
 <source>Mean distance to a road (km)</source>
 <translation>Distancia media a una vía (km)</translation>
</message>
<message>
 <source>From the new land, in a straight line.</source>
 <translation>Desde el suelo nuevo, en línea recta.</translation>
</message>
<message>
 <source>Connection load (ha·km)</source>
 <translation>Carga de conexión (ha·km)</translation>
</message>
<message>
 <source>The new land times its distance to a road.</source>
 <translation>El suelo nuevo multiplicado por su distancia a una vía.</translation>
</message>
<message>
 <source>Connection cost</source>
 <translation>Costo de conexión</translation>
</message>
<message>
 <source>That load times the unit prices, in their currency.</source>
 <translation>Esa carga multiplicada por los precios unitarios, en su moneda.</translation>
</message>
<message>
 <source>Network load (ha·km)</source>
 <translation>Carga de red (ha·km)</translation>
</message>
<message>
 <source>All the urban land times the mean trip between towns, along the roads.</source>
 <translation>Todo el suelo urbano multiplicado por el viaje medio entre localidades, por las vías.</translation>
</message>
<message>
 <source>Network cost</source>
 <translation>Costo de red</translation>
</message>
<message>
 <source>The known cost of the reference map, scaled by that load.</source>
 <translation>El costo conocido del mapa de referencia, escalado según esa carga.</translation>
</message>
<message>
 <source>Total priced cost</source>
 <translation>Costo monetario total</translation>
</message>
<message>
 <source>The connection cost and the network cost, as far as each has a price.</source>
 <translation>El costo de conexión y el costo de red, en la medida en que cada uno tenga precio.</translation>
</message>
<message>
 <source>Environmental saving</source>
 <translation>Ahorro ambiental</translation>
</message>
<message>
 <source>Against the reference map. A negative saving is an extra cost.</source>
 <translation>Frente al mapa de referencia. Un ahorro negativo es un costo adicional.</translation>
</message>
<message>
 <source>Connection saving</source>
 <translation>Ahorro de conexión</translation>
</message>
<message>
 <source>Network saving</source>
 <translation>Ahorro de red</translation>
</message>
<message>
 <source>Total saving</source>
 <translation>Ahorro total</translation>
</message>
<message>
 <source>en</source>
 <translation>es</translation>
</message>
<message>
 <source>Warnings</source>
 <translation>Advertencias</translation>
</message>
<message>
 <source>The run gave no warnings.</source>
 <translation>La ejecución no generó advertencias.</translation>
</message>
<message>
 <source>Inputs, and how to repeat this run</source>
 <translation>Entradas, y cómo repetir esta ejecución</translation>
</message>
<message>
 <source>This command repeats the run from the files. What was set on a layer in QGIS, such as its name, a selection or NoData, is not part of it.</source>
 <translation>Este comando repite la ejecución a partir de los archivos. No incluye lo que se haya establecido en una capa dentro de QGIS, como su nombre, una selección o NoData.</translation>
</message>
<message>
 <source>What was read and assumed</source>
 <translation>Lo que se leyó y lo que se supuso</translation>
</message>
<message>
 <source>This picture is missing because Matplotlib is not installed. Install python3-matplotlib to get it.</source>
 <translation>Falta esta imagen porque Matplotlib no está instalado. Instale python3-matplotlib para obtenerla.</translation>
</message>
<message>
 <source>Made with ZSSIM {version}.</source>
 <translation>Hecho con ZSSIM {version}.</translation>
</message>
<message>
 <source>Figure of merit on land held out</source>
 <translation>Figura de mérito en suelo fuera del ajuste</translation>
</message>
<message>
 <source>The same, with each block of parcels scored by coefficients that were fitted without it.</source>
 <translation>La misma, con cada bloque de parcelas puntuado con coeficientes que se ajustaron sin él.</translation>
</message>
<message>
 <source>Figure of merit of the neighbourhood alone</source>
 <translation>Figura de mérito de la vecindad sola</translation>
</message>
<message>
 <source>The same amount of growth, placed with no factors.</source>
 <translation>La misma cantidad de crecimiento, ubicada sin factores.</translation>
</message>
<message>
 <source>The target develops {target:,.1f} ha. The model develops {simulated:,.1f} ha, and the two agree on {hits:,.1f} ha. Chance would have a figure of merit of {chance}, and a map with no growth at all has a kappa of {kappa}.</source>
 <translation>El objetivo urbaniza {target:,.1f} ha. El modelo urbaniza {simulated:,.1f} ha, y ambos coinciden en {hits:,.1f} ha. El azar tendría una figura de mérito de {chance}, y un mapa sin ningún crecimiento tiene un kappa de {kappa}.</translation>
</message>
<message>
 <source>The target is a plan, not an observation. The coefficients say what policy would bring it about, and the scores say nothing about how well the model forecasts.</source>
 <translation>El objetivo es un plan, no una observación. Los coeficientes indican qué política lo haría realidad, y las puntuaciones no dicen nada sobre lo bien que pronostica el modelo.</translation>
</message>
<message>
 <source>These scores are for the period that the model was fitted on. Expect less of a later one.</source>
 <translation>Estas puntuaciones son del período con el que se ajustó el modelo. Espere menos de uno posterior.</translation>
</message>
<message>
 <source>The verdict goes by the figure of merit on land held out, which is the fairer test.</source>
 <translation>El veredicto se basa en la figura de mérito del suelo dejado fuera del ajuste, que es la prueba más justa.</translation>
</message>
<message>
 <source>The model does not clearly beat chance. Try other factors.</source>
 <translation>El modelo no supera claramente al azar. Pruebe otros factores.</translation>
</message>
<message>
 <source>The model beats chance, but does no better than the neighbourhood alone.</source>
 <translation>El modelo supera al azar, pero no es mejor que la vecindad sola.</translation>
</message>
<message>
 <source>The model beats both the neighbourhood alone and chance.</source>
 <translation>El modelo supera tanto a la vecindad sola como al azar.</translation>
</message>
<message>
 <source>Growth is likelier near it</source>
 <translation>El crecimiento es más probable cerca</translation>
</message>
<message>
 <source>Growth is likelier far from it</source>
 <translation>El crecimiento es más probable lejos</translation>
</message>
<message>
 <source>Less likely than the reference class</source>
 <translation>Menos probable que la clase de referencia</translation>
</message>
<message>
 <source>Likelier than the reference class</source>
 <translation>Más probable que la clase de referencia</translation>
</message>
<message>
 <source>Growth is likelier where it is low</source>
 <translation>El crecimiento es más probable donde el valor es bajo</translation>
</message>
<message>
 <source>Growth is likelier where it is high</source>
 <translation>El crecimiento es más probable donde el valor es alto</translation>
</message>
<message>
 <source>{low:.4g} to {high:.4g}</source>
 <translation>de {low:.4g} a {high:.4g}</translation>
</message>
<message>
 <source>No clear effect</source>
 <translation>Sin efecto claro</translation>
</message>
<message>
 <source>Intercept</source>
 <translation>Intercepto</translation>
</message>
<message>
 <source>The developed share within {metres:g} m. Found by the search below.</source>
 <translation>La proporción urbanizada a {metres:g} m o menos. Se halló con la búsqueda de más abajo.</translation>
</message>
<message>
 <source>Neighbourhood</source>
 <translation>Vecindad</translation>
</message>
<message>
 <source>A coefficient is the change in the log odds of development for one more unit of its factor, or against the reference class of its field. The intervals treat the parcels as independent. Neighbours are not, so the true intervals are wider.</source>
 <translation>Un coeficiente es el cambio en el logaritmo de las posibilidades (log odds) de urbanización por una unidad más de su factor, o frente a la clase de referencia de su campo. Los intervalos tratan las parcelas como independientes. Las vecinas no lo son, por lo que los intervalos reales son más amplios.</translation>
</message>
<message>
 <source>Coefficient</source>
 <translation>Coeficiente</translation>
</message>
<message>
 <source>95 % interval</source>
 <translation>Intervalo del 95 %</translation>
</message>
<message>
 <source>Kappa</source>
 <translation>Kappa</translation>
</message>
<message>
 <source>Figure of merit</source>
 <translation>Figura de mérito</translation>
</message>
<message>
 <source>The weight of the best kappa, {weight:g}, is kept.</source>
 <translation>Se conserva el peso con el mejor kappa, {weight:g}.</translation>
</message>
<message>
 <source>Score of each weight</source>
 <translation>Puntuación de cada peso</translation>
</message>
<message>
 <source>Neighbourhood weight</source>
 <translation>Peso de vecindad</translation>
</message>
<message>
 <source>Score</source>
 <translation>Puntuación</translation>
</message>
<message>
 <source>Every score is weighted by area: a parcel counts for its hectares.</source>
 <translation>Todas las puntuaciones se ponderan por superficie: una parcela cuenta según sus hectáreas.</translation>
</message>
<message>
 <source>Simulated ↓, target →</source>
 <translation>Simulado ↓, objetivo →</translation>
</message>
<message>
 <source>Error matrix, in hectares</source>
 <translation>Matriz de error, en hectáreas</translation>
</message>
<message>
 <source>Open in both</source>
 <translation>Libre en ambos</translation>
</message>
<message>
 <source>Hit: simulated, and in the target</source>
 <translation>Acierto: simulado, y en el objetivo</translation>
</message>
<message>
 <source>Miss: in the target, not simulated</source>
 <translation>Omisión: en el objetivo, no simulado</translation>
</message>
<message>
 <source>False alarm: simulated, not in the target</source>
 <translation>Falsa alarma: simulado, no en el objetivo</translation>
</message>
<message>
 <source>The map is cut to the land that changes in the model or the target.</source>
 <translation>El mapa se recorta al suelo que cambia en el modelo o en el objetivo.</translation>
</message>
<message>
 <source>A parcel model for {name}</source>
 <translation>Un modelo de parcelas para {name}</translation>
</message>
<message>
 <source>What drives development</source>
 <translation>Qué impulsa la urbanización</translation>
</message>
<message>
 <source>Where it was right and wrong</source>
 <translation>Dónde acertó y dónde falló</translation>
</message>
<message>
 <source>The neighbourhood weight</source>
 <translation>El peso de vecindad</translation>
</message>
<message>
 <source>Hits, as a share of all land that changed in either map. 1 is perfect.</source>
 <translation>Los aciertos, como proporción de todo el suelo que cambió en alguno de los dos mapas. 1 es perfecto.</translation>
</message>
<message>
 <source>The same amount of growth, put as near as possible to the existing city.</source>
 <translation>La misma cantidad de crecimiento, ubicada lo más cerca posible de la ciudad existente.</translation>
</message>
<message>
 <source>The same amount of growth, scattered at random over the open land.</source>
 <translation>La misma cantidad de crecimiento, repartida al azar por el suelo libre.</translation>
</message>
<message>
 <source>User's accuracy, new growth only</source>
 <translation>Exactitud del usuario, solo crecimiento nuevo</translation>
</message>
<message>
 <source>Of the simulated change, the share that happened.</source>
 <translation>Del cambio simulado, la proporción que ocurrió.</translation>
</message>
<message>
 <source>Fuzzy similarity</source>
 <translation>Similitud difusa</translation>
</message>
<message>
 <source>The overlap of the changes, with part credit for a near miss of up to 5 cells.</source>
 <translation>La coincidencia de los cambios, con crédito parcial para los fallos por poco, de hasta 5 celdas.</translation>
</message>
<message>
 <source>Kappa simulation</source>
 <translation>Kappa de simulación</translation>
</message>
<message>
 <source>Agreement beyond what the amounts of change give by chance. 0 is no skill.</source>
 <translation>Concordancia más allá de la que dan por azar las cantidades de cambio. 0 es ninguna capacidad predictiva.</translation>
</message>
<message>
 <source>AUC</source>
 <translation>AUC</translation>
</message>
<message>
 <source>How often land that changed has a higher potential than land that did not. 0.5 is no skill.</source>
 <translation>Con qué frecuencia el suelo que cambió tiene mayor potencial que el que no cambió. 0.5 es ninguna capacidad predictiva.</translation>
</message>
<message>
 <source>Agreement of the whole maps beyond chance. It mostly rewards land that did not change.</source>
 <translation>Concordancia de los mapas completos más allá del azar. Premia sobre todo el suelo que no cambió.</translation>
</message>
<message>
 <source>Kappa of the no-change map</source>
 <translation>Kappa del mapa sin cambios</translation>
</message>
<message>
 <source>What predicting no change at all would score.</source>
 <translation>La puntuación que se obtendría al no predecir ningún cambio.</translation>
</message>
<message>
 <source>Overall accuracy</source>
 <translation>Exactitud global</translation>
</message>
<message>
 <source>The share of all cells that agree. It too mostly rewards land that did not change.</source>
 <translation>La proporción de todas las celdas que coinciden. También premia sobre todo el suelo que no cambió.</translation>
</message>
<message>
 <source>Overall accuracy of the no-change map</source>
 <translation>Exactitud global del mapa sin cambios</translation>
</message>
<message>
 <source>User's accuracy</source>
 <translation>Exactitud del usuario</translation>
</message>
<message>
 <source>Of all simulated urban land, old and new, the share that is urban.</source>
 <translation>De todo el suelo urbano simulado, antiguo y nuevo, la proporción que es urbana.</translation>
</message>
<message>
 <source>Producer's accuracy</source>
 <translation>Exactitud del productor</translation>
</message>
<message>
 <source>Of all real urban land, old and new, the share that was simulated.</source>
 <translation>De todo el suelo urbano real, antiguo y nuevo, la proporción que se simuló.</translation>
</message>
<message>
 <source>Quantity disagreement</source>
 <translation>Desacuerdo de cantidad</translation>
</message>
<message>
 <source>The share of cells that are wrong because the amounts differ.</source>
 <translation>La proporción de celdas erróneas porque las cantidades difieren.</translation>
</message>
<message>
 <source>Allocation disagreement</source>
 <translation>Desacuerdo de asignación</translation>
</message>
<message>
 <source>The share of cells that are wrong because they are in the wrong place.</source>
 <translation>La proporción de celdas erróneas porque están en el lugar equivocado.</translation>
</message>
<message>
 <source>Without the map at the start, the figure of merit and the scores of the no-change map are undefined. Overall accuracy and kappa mostly reward land that did not change, so give that map [INITIAL] before you rely on them.</source>
 <translation>Sin el mapa inicial, la figura de mérito y las puntuaciones del mapa sin cambios no están definidas. La exactitud global y kappa premian sobre todo el suelo que no cambió, así que indique ese mapa [INITIAL] antes de confiar en ellos.</translation>
</message>
<message>
 <source>A perfect ranking</source>
 <translation>Una ordenación perfecta</translation>
</message>
<message>
 <source>This model</source>
 <translation>Este modelo</translation>
</message>
<message>
 <source>Chance</source>
 <translation>Azar</translation>
</message>
<message>
 <source>Take the open land in order of potential, best first: the curve shows how much of the real change has been found. AUC {auc:.3f}.</source>
 <translation>Tome el suelo libre por orden de potencial, empezando por el mejor: la curva muestra cuánto del cambio real se ha encontrado. AUC {auc:.3f}.</translation>
</message>
<message>
 <source>How well the land is ranked (TOC curve)</source>
 <translation>Calidad de la ordenación del suelo (curva TOC)</translation>
</message>
<message>
 <source>Hectares taken</source>
 <translation>Hectáreas tomadas</translation>
</message>
<message>
 <source>Hectares of real change found</source>
 <translation>Hectáreas de cambio real encontradas</translation>
</message>
<message>
 <source>In cells: {hits:,} hits, {misses:,} misses and {false_alarms:,} false alarms.</source>
 <translation>En celdas: {hits:,} aciertos, {misses:,} omisiones y {false_alarms:,} falsas alarmas.</translation>
</message>
<message>
 <source>{wrong_hits:,} changed to another class.</source>
 <translation>{wrong_hits:,} cambiaron a otra clase.</translation>
</message>
<message>
 <source>Total</source>
 <translation>Total</translation>
</message>
<message>
 <source>Simulated ↓, observed →</source>
 <translation>Simulado ↓, observado →</translation>
</message>
<message>
 <source>Error matrix, in cells</source>
 <translation>Matriz de error, en celdas</translation>
</message>
<message>
 <source>Class</source>
 <translation>Clase</translation>
</message>
<message>
 <source>Each class against the rest</source>
 <translation>Cada clase frente al resto</translation>
</message>
<message>
 <source>The skill of this simulation cannot be judged without the map at the start.</source>
 <translation>La capacidad predictiva de esta simulación no se puede juzgar sin el mapa inicial.</translation>
</message>
<message>
 <source>Nothing changed in either map, so there is no growth to score.</source>
 <translation>Nada cambió en ninguno de los dos mapas, por lo que no hay crecimiento que evaluar.</translation>
</message>
<message>
 <source>The simulation changes {simulated:,.0f} ha, and {observed:,.0f} ha really changed. The two agree on {hits:,.0f} ha.</source>
 <translation>La simulación cambia {simulated:,.0f} ha, y en realidad cambiaron {observed:,.0f} ha. Ambas coinciden en {hits:,.0f} ha.</translation>
</message>
<message>
 <source>The simulation placed the changes better than chance.</source>
 <translation>La simulación ubicó los cambios mejor que el azar.</translation>
</message>
<message>
 <source>The simulation did not place the changes better than chance.</source>
 <translation>La simulación no ubicó los cambios mejor que el azar.</translation>
</message>
<message>
 <source>How well does {name} match what happened?</source>
 <translation>¿Hasta qué punto coincide {name} con lo que ocurrió?</translation>
</message>
<message>
 <source>Run</source>
 <translation>Ejecución</translation>
</message>
<message>
 <source>Growth that moves</source>
 <translation>Crecimiento que se desplaza</translation>
</message>
<message>
 <source>Change</source>
 <translation>Cambio</translation>
</message>
<message>
 <source>Nothing grows in this run, so there is nothing to compare.</source>
 <translation>En esta ejecución no hay crecimiento, por lo que no hay nada que comparar.</translation>
</message>
<message>
 <source>{share} of the growth stays in place in at least four runs out of five.</source>
 <translation>El {share} del crecimiento se mantiene en su sitio en al menos cuatro de cada cinco ejecuciones.</translation>
</message>
<message>
 <source>of the growth is robust</source>
 <translation>del crecimiento es robusto</translation>
</message>
<message>
 <source>runs</source>
 <translation>ejecuciones</translation>
</message>
<message>
 <source>Land that nearly all runs build on hardly depends on the settings. Land that few build on does, and should be read with care.</source>
 <translation>El suelo que urbanizan casi todas las ejecuciones apenas depende de la configuración. El que urbanizan pocas sí depende de ella, y debe interpretarse con cautela.</translation>
</message>
<message>
 <source>Of the changes to one weight, “{run}” matters most: it moves {share} of the growth.</source>
 <translation>De las variaciones de un solo peso, “{run}” es la que más importa: desplaza el {share} del crecimiento.</translation>
</message>
<message>
 <source>No observed map was given, so this shows how steady the result is, and not whether it is right.</source>
 <translation>No se indicó un mapa observado, por lo que esto muestra lo estable que es el resultado, y no si es correcto.</translation>
</message>
<message>
 <source>Figure of merit as given</source>
 <translation>Figura de mérito sin variaciones</translation>
</message>
<message>
 <source>of the best run</source>
 <translation>de la mejor ejecución</translation>
</message>
<message>
 <source>The best match to the observed map is “{run}”. It was picked with hindsight, so its score flatters it.</source>
 <translation>La que mejor coincide con el mapa observado es “{run}”. Se eligió a posteriori, por lo que su puntuación es demasiado favorable.</translation>
</message>
<message>
 <source>Each weight up and down</source>
 <translation>Cada peso, aumentado y reducido</translation>
</message>
<message>
 <source>Nearly all weight on one factor</source>
 <translation>Casi todo el peso en un factor</translation>
</message>
<message>
 <source>Other neighbourhoods</source>
 <translation>Otras vecindades</translation>
</message>
<message>
 <source>The share of the runs in which the land is built on. Land that is urban at the start is grey.</source>
 <translation>La proporción de las ejecuciones en que el suelo se urbaniza. El suelo que es urbano al inicio aparece en gris.</translation>
</message>
<message>
 <source>How much do the settings matter?</source>
 <translation>¿Cuánto importa la configuración?</translation>
</message>
<message>
 <source>Where the runs agree</source>
 <translation>Dónde coinciden las ejecuciones</translation>
</message>
<message>
 <source>What each change does</source>
 <translation>Qué efecto tiene cada variación</translation>
</message>
<message>
 <source>The model could not be tested, because there is no growth to test it on.</source>
 <translation>No se pudo probar el modelo, porque no hay crecimiento con el que probarlo.</translation>
</message>
<message>
 <source>Figure of merit of the model</source>
 <translation>Figura de mérito del modelo</translation>
</message>
<message>
 <source>of “nearest to urban land”</source>
 <translation>de “lo más cerca del suelo urbano”</translation>
</message>
<message>
 <source>of chance</source>
 <translation>del azar</translation>
</message>
<message>
 <source>Its figure of merit, the overlap of simulated and real growth from 0 to 1, is {merit}. Putting the same growth as near as possible to existing urban land scores {nearest}, and chance scores {chance}.</source>
 <translation>Su figura de mérito, la coincidencia de 0 a 1 entre el crecimiento simulado y el real, es {merit}. Ubicar el mismo crecimiento lo más cerca posible del suelo urbano existente obtiene {nearest}, y el azar obtiene {chance}.</translation>
</message>
<message>
 <source>Of every 100 cells that it built on, {right:.0f} were really built on.</source>
 <translation>De cada 100 celdas que urbanizó, {right:.0f} se urbanizaron realmente.</translation>
</message>
<message>
 <source>The model did not beat chance. Do not rely on where it puts growth.</source>
 <translation>El modelo no superó al azar. No confíe en dónde ubica el crecimiento.</translation>
</message>
<message>
 <source>The model beat chance.</source>
 <translation>El modelo superó al azar.</translation>
</message>
<message>
 <source>The model beat both “nearest to urban land” and chance.</source>
 <translation>El modelo superó tanto a la regla “lo más cerca del suelo urbano” como al azar.</translation>
</message>
<message>
 <source>The model beat chance, but did not beat “nearest to urban land”: the two are level.</source>
 <translation>El modelo superó al azar, pero no a la regla “lo más cerca del suelo urbano”: ambos están igualados.</translation>
</message>
<message>
 <source>The model beat chance, but did not beat “nearest to urban land”: that simple rule did better.</source>
 <translation>El modelo superó al azar, pero no a la regla “lo más cerca del suelo urbano”: esa regla sencilla lo hizo mejor.</translation>
</message>
<message>
 <source>Forest</source>
 <translation>Bosque</translation>
</message>
<message>
 <source>Park</source>
 <translation>Parque</translation>
</message>
<message>
 <source>Not zoned</source>
 <translation>Sin zonificar</translation>
</message>
<message>
 <source>Zoned for growth to {year}</source>
 <translation>Zonificado para crecer hasta {year}</translation>
</message>
<message>
 <source>Nature reserve</source>
 <translation>Reserva natural</translation>
</message>
<message>
 <source>Main road</source>
 <translation>Vía principal</translation>
</message>
<message>
 <source>Secondary road</source>
 <translation>Vía secundaria</translation>
</message>
<message>
 <source>Second centre</source>
 <translation>Centro secundario</translation>
</message>
<message>
 <source>Village</source>
 <translation>Pueblo</translation>
</message>
<message>
 <source>Main centre and subcentres</source>
 <translation>Centro principal y subcentros</translation>
</message>
<message>
 <source>Closeness to the classes to spare</source>
 <translation>Cercanía a las clases que se preservan</translation>
</message>
<message>
 <source>The seven forms</source>
 <translation>Las siete formas</translation>
</message>
<message>
 <source>Builds the same amount of land in each of seven urban forms, and sets their form and costs side by side (Yeh and Li, 2001).
Four forms are compact, around one centre or many, and sparing the environment or not. Three are more and more dispersed. Valued land is that in or near the classes to spare, with any layers of your own.
To judge the past, start from an earlier map, ask for the land that really was built, and give the later map as the reference.
To see or change the steps, right-click the model in the toolbox and open a copy in the modeler.</source>
 <translation>Urbaniza la misma cantidad de suelo con cada una de siete formas urbanas, y pone lado a lado su forma y sus costos (Yeh y Li, 2001).
Cuatro formas son compactas, en torno a uno o varios centros, y con protección ambiental o sin ella. Tres son cada vez más dispersas. El suelo valioso es el que está en las clases que se preservan o cerca de ellas, junto con las capas que usted añada.
Para juzgar el pasado, parta de un mapa anterior, pida el suelo que realmente se urbanizó e indique el mapa posterior como referencia.
Para ver o cambiar los pasos, haga clic derecho en el modelo en la caja de herramientas y abra una copia en el modelador gráfico.</translation>
</message>
<message>
 <source>A point for each town, the main one too.</source>
 <translation>Un punto por localidad, incluida la principal.</translation>
</message>
<message>
 <source>What each form builds in all. The sample city grew by about 480 ha from 2010 to 2020.</source>
 <translation>Lo que urbaniza cada forma en total. La ciudad de ejemplo creció unas 480 ha de 2010 a 2020.</translation>
</message>
<message>
 <source>Rasters from 0 to 1, in which high means protect, such as the quality of farmland. All the layers count alike.</source>
 <translation>Rásteres de 0 a 1, en los que un valor alto significa proteger, como la calidad del suelo agrícola. Todas las capas cuentan por igual.</translation>
</message>
<message>
 <source>The codes of classes, such as water, that are never built on. In the sample city they are 6 and 7. Give these, protected areas, or both.</source>
 <translation>Los códigos de las clases, como el agua, que nunca se urbanizan. En la ciudad de ejemplo son 6 y 7. Indique estas clases, áreas protegidas o ambas.</translation>
</message>
<message>
 <source>An expression that is true for one town. The others are the subcentres. The default suits the sample city.</source>
 <translation>Una expresión que es verdadera para una sola localidad. Las demás son los subcentros. La predeterminada sirve para la ciudad de ejemplo.</translation>
</message>
<message>
 <source>What savings are measured against, such as the growth that really happened. If it is empty, that is the compact form with one centre.</source>
 <translation>Aquello frente a lo que se miden los ahorros, como el crecimiento que ocurrió realmente. Si está vacío, es la forma compacta con un centro.</translation>
</message>
<message>
 <source>The main roads, for the connection and network costs.</source>
 <translation>Las vías principales, para los costos de conexión y de red.</translation>
</message>
<message>
 <source>Builds the same amount of land in each of seven urban forms, and sets their form and costs side by side.</source>
 <translation>Urbaniza la misma cantidad de suelo con cada una de siete formas urbanas, y pone lado a lado su forma y sus costos.</translation>
</message>
<message>
 <source>The class codes that count as urban. In the sample city they are 1-3.</source>
 <translation>Los códigos de clase que cuentan como urbanos. En la ciudad de ejemplo son 1-3.</translation>
</message>
<message>
 <source>The codes of land-use classes that deserve protection, with the land around them. In the sample city, forest is 5.</source>
 <translation>Los códigos de las clases de uso del suelo que merecen protección, junto con el suelo que las rodea. En la ciudad de ejemplo, el bosque es 5.</translation>
</message>
<message>
 <source>6. Graphical models</source>
 <translation>6. Modelos gráficos</translation>
</message>
<message>
 <source>Seven urban forms compared</source>
 <translation>Comparación de siete formas urbanas</translation>
</message>
<message>
 <source>Further environmental layers</source>
 <translation>Capas ambientales adicionales</translation>
</message>
<message>
 <source>Which town is the main centre</source>
 <translation>Qué localidad es el centro principal</translation>
</message>
<message>
 <source>Classes to spare</source>
 <translation>Clases que se preservan</translation>
</message>
<message>
 <source>Centre factor before the break</source>
 <translation>Factor de centros antes de la ruptura</translation>
</message>
<message>
 <source>Centre factor after the break</source>
 <translation>Factor de centros después de la ruptura</translation>
</message>
<message>
 <source>Demand before the break</source>
 <translation>Demanda antes de la ruptura</translation>
</message>
<message>
 <source>Demand after the break</source>
 <translation>Demanda después de la ruptura</translation>
</message>
<message>
 <source>Score at the break</source>
 <translation>Puntuación en la ruptura</translation>
</message>
<message>
 <source>Error matrix at the break</source>
 <translation>Matriz de error en la ruptura</translation>
</message>
<message>
 <source>Hits and misses at the break</source>
 <translation>Aciertos y omisiones en la ruptura</translation>
</message>
<message>
 <source>Score at the end</source>
 <translation>Puntuación al final</translation>
</message>
<message>
 <source>Error matrix at the end</source>
 <translation>Matriz de error al final</translation>
</message>
<message>
 <source>Hits and misses at the end</source>
 <translation>Aciertos y omisiones al final</translation>
</message>
<message>
 <source>Road factor before the break</source>
 <translation>Factor de vías antes de la ruptura</translation>
</message>
<message>
 <source>Road factor after the break</source>
 <translation>Factor de vías después de la ruptura</translation>
</message>
<message>
 <source>Simulate before the break</source>
 <translation>Simular antes de la ruptura</translation>
</message>
<message>
 <source>Simulated land at the break</source>
 <translation>Suelo simulado en la ruptura</translation>
</message>
<message>
 <source>Simulate after the break</source>
 <translation>Simular después de la ruptura</translation>
</message>
<message>
 <source>Simulated land at the end</source>
 <translation>Suelo simulado al final</translation>
</message>
<message>
 <source>Before the break</source>
 <translation>Antes de la ruptura</translation>
</message>
<message>
 <source>Both periods</source>
 <translation>Ambos períodos</translation>
</message>
<message>
 <source>After the break</source>
 <translation>Después de la ruptura</translation>
</message>
<message>
 <source>Runs the weighted model from raw layers to the error matrix, over two periods with a trend break between them (Sun 2003).
At the break the roads, the weights of the centres and the demand all change. Each period builds as much land as really was built, and the second goes on from the simulated map of the first. Each is scored against the observed map.
Use it to see how well a set of weights explains the past. The weights are under Advanced, and their defaults are those of the thesis.
To see or change the steps, right-click the model in the toolbox and open a copy in the modeler.</source>
 <translation>Ejecuta el modelo ponderado desde las capas sin procesar hasta la matriz de error, en dos períodos con una ruptura de tendencia entre ellos (Sun 2003).
En la ruptura cambian las vías, los pesos de los centros y la demanda. Cada período urbaniza tanto suelo como se urbanizó realmente, y el segundo continúa desde el mapa simulado del primero. Cada uno se evalúa frente al mapa observado.
Úselo para ver hasta qué punto un conjunto de pesos explica el pasado. Los pesos están en “Parámetros avanzados”, y sus valores predeterminados son los de la tesis.
Para ver o cambiar los pasos, haga clic derecho en el modelo en la caja de herramientas y abra una copia en el modelador gráfico.</translation>
</message>
<message>
 <source>The direction that the plan favours: 0 is north, 90 east, 180 south and 270 west.</source>
 <translation>La dirección que favorece el plan: 0 es el norte, 90 el este, 180 el sur y 270 el oeste.</translation>
</message>
<message>
 <source>Observed. It gives the demand, and scores the first period.</source>
 <translation>Observado. Da la demanda y sirve para evaluar el primer período.</translation>
</message>
<message>
 <source>The year of the second map. The changes govern the years after it.</source>
 <translation>El año del segundo mapa. Los cambios rigen los años posteriores.</translation>
</message>
<message>
 <source>A row for each class of centre. Classes left out count 0. The weights should add up to 1.</source>
 <translation>Una fila por clase de centro. Las clases omitidas cuentan 0. Los pesos deberían sumar 1.</translation>
</message>
<message>
 <source>A class or a name. In the sample city it is called class.</source>
 <translation>Una clase o un nombre. En la ciudad de ejemplo se llama “class”.</translation>
</message>
<message>
 <source>A point for each centre that draws growth in either period.</source>
 <translation>Un punto por cada centro que atrae el crecimiento en alguno de los dos períodos.</translation>
</message>
<message>
 <source>In metres. Flat land attracts growth.</source>
 <translation>En metros. El suelo llano atrae el crecimiento.</translation>
</message>
<message>
 <source>Observed. It gives the demand, and scores the second period.</source>
 <translation>Observado. Da la demanda y sirve para evaluar el segundo período.</translation>
</message>
<message>
 <source>The year of the third map.</source>
 <translation>El año del tercer mapa.</translation>
</message>
<message>
 <source>The whole network of the second period, old roads included. If none was added, choose the same layer.</source>
 <translation>Toda la red del segundo período, incluidas las vías antiguas. Si no se añadió ninguna, elija la misma capa.</translation>
</message>
<message>
 <source>The network of the first period.</source>
 <translation>La red del primer período.</translation>
</message>
<message>
 <source>Both road layers need it. In the sample city it is called class.</source>
 <translation>Ambas capas de vías lo necesitan. En la ciudad de ejemplo se llama “class”.</translation>
</message>
<message>
 <source>A row for each class. Classes left out count 0. The weights should add up to 1.</source>
 <translation>Una fila por clase. Las clases omitidas cuentan 0. Los pesos deberían sumar 1.</translation>
</message>
<message>
 <source>Runs the weighted model from raw layers to the error matrix, over two periods with a trend break between them.</source>
 <translation>Ejecuta el modelo ponderado desde las capas sin procesar hasta la matriz de error, en dos períodos con una ruptura de tendencia entre ellos.</translation>
</message>
<message>
 <source>The year of the first map.</source>
 <translation>El año del primer mapa.</translation>
</message>
<message>
 <source>A report with the error matrix, kappa and the figure of merit.</source>
 <translation>Un informe con la matriz de error, kappa y la figura de mérito.</translation>
</message>
<message>
 <source>Simulated against observed growth since the start.</source>
 <translation>Crecimiento simulado frente al observado desde el inicio.</translation>
</message>
<message>
 <source>Growth with a trend break, scored</source>
 <translation>Crecimiento con ruptura de tendencia, evaluado</translation>
</message>
<message>
 <source>Land use at the break</source>
 <translation>Uso del suelo en la ruptura</translation>
</message>
<message>
 <source>Year of the break</source>
 <translation>Año de la ruptura</translation>
</message>
<message>
 <source>Centre weights after the break</source>
 <translation>Pesos de los centros después de la ruptura</translation>
</message>
<message>
 <source>Centre weights before the break</source>
 <translation>Pesos de los centros antes de la ruptura</translation>
</message>
<message>
 <source>Field with the class of each centre</source>
 <translation>Campo con la clase de cada centro</translation>
</message>
<message>
 <source>Land use at the end</source>
 <translation>Uso del suelo al final</translation>
</message>
<message>
 <source>Roads after the break</source>
 <translation>Vías después de la ruptura</translation>
</message>
<message>
 <source>Roads before the break</source>
 <translation>Vías antes de la ruptura</translation>
</message>
<message>
 <source>Field with the class of each road</source>
 <translation>Campo con la clase de cada vía</translation>
</message>
<message>
 <source>Weight of each road class</source>
 <translation>Peso de cada clase de vía</translation>
</message>
<message>
 <source>Land use at the start</source>
 <translation>Uso del suelo al inicio</translation>
</message>
</context>
</TS>
