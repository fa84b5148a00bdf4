<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated: made by a language model, and not reviewed by a person. -->
<TS version="2.1" language="es" sourcelanguage="en_GB">
<context>
<name>ZSSIM</name>
<message>
 <source>Animate growth</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Turns the layer “Year of development” of a simulation or a forecast into an animated GIF, for a slide or a web page.
Each frame shows the year, the hectares built on so far, a legend and a scale bar. A run of over 100 years gets a frame every few years.
To watch the growth over your own maps, play that layer in the Temporal Controller of QGIS.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Frames</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Year of development</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A raster of the year in which each cell became urban, with 0 for never.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Title</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>One line that stands above every frame.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Excluded land</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Cells with any value but 0 get a colour of their own.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Time for each frame (seconds)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The last frame stays for two seconds.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Longer side of the map (pixels)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The text grows with it.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Start year</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The first frame. By default, the layer's first year.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>End year</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The last frame. By default, the layer's last year.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Animation</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A GIF file, which plays in any browser.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} shows no growth, as it has fewer than two different years. Choose the layer “Year of development” of a run in which something grew.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The values of {name} end at {value}. They are shown as years.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The animation has {frames} frames, from {start} to {end}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Calibrate growth model</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Learns where a city grows from its maps of two dates, and saves that as a model file for Simulate urban growth.
Use it when you want to run many scenarios from one fit, such as with and without a new road. For a single forecast, Forecast urban growth does all the steps.
Learned response curves are the more accurate method. ZSSIM weights are a few numbers that you can type in and argue about. Either is scored on blocks of land that were held out of the fit.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Figure of merit, on held-out land</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Earlier land-use map</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>All other layers are aligned to its grid.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Later land-use map</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>With the same class codes as the earlier one.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Year of the earlier map</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The year that the earlier map shows.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Year of the later map</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The year that the later map shows.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Method</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Curves also learn from land cover and from urban land at many scales. Weights are searched for by simulating the period.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Learned response curves</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>ZSSIM weights</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Model file</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A JSON file that Simulate urban growth takes as its model.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The later year, {later}, is not after the earlier year, {earlier}. The dates may be swapped.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Calibrate parcel model</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Learns which parcels get developed, from a later state or from a plan, for Simulate growth on parcels.
A logistic regression gives a coefficient to each field and to the distance to each layer. The model is then run with neighbourhood weights from 0 to 5, and the weight with the best kappa is kept.
Against a plan, the coefficients say what policy would bring the plan about. All scores are weighted by area. Look at the figure of merit first: kappa mostly rewards land that did not change.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Weight of urban neighbours</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Field of the target</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The land use at a later date or in a plan. It has the same classes, or is 1 for urban and 0 for not.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The target is</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A plan need not mark the land that is urban already, and its scores are not those of a forecast.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>An observed later state</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A plan</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Fields that may drive development</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Numbers in any unit, or words. A field of words gets a coefficient for each of its classes.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Fields of class codes that may drive it</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Fields whose numbers are names and not amounts, such as zones. Each code gets a coefficient.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Roads, centres, rivers and the like. The kilometres from the middle of a parcel to each are a factor.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A parcel's neighbours are the parcels this near to its boundary, on the ground.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Urban classes of the target</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Only needed if the target has other values than the start.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Steps from the start to the target</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The years between the two. A parcel larger than one step's growth is seldom built on.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Highest neighbourhood weight to try</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Eleven weights are tried, evenly spaced from 0 to this.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Parcel model</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A JSON file of the coefficients, for Simulate growth on parcels.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{field} is the target, so it cannot be a factor too. Take it off the list.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Two layers in [DISTANCE_LAYERS] are named {name}, and the model knows them by name. Rename one.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>No factor was given, so only the neighbourhood weight is calibrated.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Compare scenarios</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Sets any number of maps side by side, with their form, their costs, and what each saves against a reference map.
The maps may be observed, or come from any of the models. Each is shown under its layer name, or a name that you give. Form needs only the maps. Costs need environmental layers, roads or towns, as in Environmental and infrastructure costs.
The comparison is fair when all the maps build the same amount of land. Only cells that have data in all of them are counted.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Scenarios compared</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Scenario maps</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Observed or simulated. All layers are aligned to the grid of the first.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Names of the scenarios</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>One for each scenario map, in their order, with semicolons between them. If it is empty, the layer names are used. In a graphical model the maps have no names of their own.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Scenarios made of parcels</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Results of the parcel model. A parcel is urban if its field urban_year holds a year, and is laid on the grid of the first map.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Comparison</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row for each scenario, with a column for each measure, cost and saving.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Scenario maps [MAPS] names no layer. Choose one or more rasters.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>There are {maps} scenario maps but {names} names in Names of the scenarios [NAMES]. Give one name for each map, with semicolons between them.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The fields of {name}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Savings are against {name}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Comparison of scenarios</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Gathers all the land where building is forbidden into one raster: land-use classes, protected areas, strips along rivers or power lines, and steep slopes.
Give the result to Simulate urban growth as its excluded land. A cell is excluded if its middle is, and the log gives the hectares that each reason rules out.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Excluded cells</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Excluded hectares</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Land-use map</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>It gives the classes, and the grid of the result.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Features to keep clear of</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Points, lines or polygons, such as wells, rivers or power lines.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Distance to keep from them (m)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>On the ground, in any CRS. The cells that a line or point falls in are always excluded.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Elevation or slope</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Needed for the slope limit. Where it has no data, the land is not excluded.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Steepest slope that may be built on (%)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>In percent, whatever the terrain layer holds: 100 % is 45 degrees.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Buffer around those classes (m)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Also excludes the land this near to an excluded class, middle to middle.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Buffer around the protected areas (m)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Also excludes the land this near to a protected area.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Land already excluded</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>An earlier result to add to: any value but 0 stays excluded.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>1 where building is forbidden, and 0 where it is allowed.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Nothing is excluded yet. Give classes, protected areas, features to keep clear of, or a terrain layer.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The distance [BUFFER] applies to the features to keep clear of, and there are none. Choose them, or use the buffers under Advanced.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Excluded classes</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Protected areas</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Steep slopes</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{reason}: {hectares:,.1f} ha.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>All of {name} is excluded, so nothing could grow on it.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Environmental and infrastructure costs</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Works out what the growth in a map costs in valued land, in connections to the roads, and in traffic between towns.
Environmental layers give the first, roads give the second, and roads with towns give the third. Give only those that you have. Without prices, connections and traffic come as loads in hectare-kilometres, which rank forms just as well.
Trips between towns follow the shortest way along the roads, and towns that no road joins are named.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Map after the growth</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Observed or simulated. All other layers are aligned to its grid.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Costs</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row for the map, and one for the reference map, with a column for each cost.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Trips between towns</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row for each two towns, with the road distance and the flow between them.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>There is nothing to cost yet. Give environmental layers [ENVIRONMENT], roads [ROAD_LINES], or both.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Costs of {name}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The table of trips is empty, because there are no towns [CENTRE_POINTS].</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Land demand</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Works out how much new urban land is needed, as a table that Simulate urban growth takes as its demand.
From two or more dated maps, or typed areas, it gives the past growth, and carries the trend on to the end year.
From population figures, it gives the land that the added people need at a density. With a map as well, it can take the density from the map.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Hectares a year, in the last period</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Cells a year, in the last period</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>New hectares, in all periods</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Land-use maps</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Maps of different dates, in any order. Only the land that all of them cover is counted.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Carry the trend on to the year</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Adds a row for each year after the last known one. Leave it empty for the known periods only.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Trend</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Linear fits one straight line to all the dates. Compound fits a steady percentage, which soon gives large figures.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Linear, through all dates</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Linear, at the pace of the last period</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Compound</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Population</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row for each year, past or forecast, with its number of people.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Density of new land (people per hectare)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>If it is not set, the population at the date of the latest map is divided by that map's urban area.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Population, from a table</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns year and people.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Urban areas, in place of maps</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row for each year, with the whole urban area in hectares.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Cell size (m)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Gives the demand in cells as well, where there is no map to take the size from.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Demand table</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row for each date, with the hectares that are new since the row before.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{first} and {second} give the same thing twice. Clear one of them.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Demand needs two dates or more. Give at least two maps, two urban areas or two years of population.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Population becomes land only at a density. Give one in DENSITY, or give a map to take it from.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The population runs from {first} to {last}. It must cover {year}, the last date of the urban area, and go beyond it. Add rows.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>observed</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>population</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>trend</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Plan direction factor</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Makes a ramp from 0 to 1 across the map, for a plan that steers growth in one direction.
Give the result to Simulate urban growth as its plan factor. If the plan has zones and not a direction, give a raster of them there instead.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Direction of growth (degrees from north)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Clockwise from the top of the map: 0 is north, 90 east, 180 south and 270 west.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>0 at the side of the map that the plan turns away from, and 1 at the side that it favours.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Plan direction {azimuth:g}°</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Distance-decay surface</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Scores land by how near it is to roads, centres or anything else that attracts growth: 1 on the feature, and less with distance.
With a class field, each class adds its weight times the score of its own nearest feature, so a main road can count for more than a lane. Weights that add up to 1 keep the result between 0 and 1, as Simulate urban growth needs.
Distances are on the ground, in any CRS. Features just outside the map count too.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Roads, centres or other features</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Points, lines or polygons. Leave it empty to use classes of a raster, under Advanced.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Class field</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The field that sorts the features into classes, such as the road type or the name of a centre.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Weight of each class</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row for each class, such as main 0.7 and secondary 0.3. Classes left out count 0. With no rows, all classes share equally.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Decay (per km)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How fast the score falls. With exponential decay, 0.5 halves it every 1.4 km, and 2 every 350 m.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Decay function</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>With d in km, exponential is exp(−decay × d) and power is (1 + d)^−decay. Power reaches farther.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Exponential</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Power</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Raster, in place of features</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Distances are measured to the middle of its cells.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Classes of that raster</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The codes that attract, taken together. If empty, those with a weight, or else all but 0.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Weight of each class, from a table</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns class and weight.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The sum over the classes of weight × decayed distance.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Give either features [INPUT] or a raster [INPUT_RASTER] to measure distances to, and not both.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table} needs to know the class of each feature. Choose a Class field [CLASS_FIELD].</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The surface runs from {low:.3g} to {high:.3g}. Simulate urban growth needs 0 to 1: use weights that add up to 1, or run Standardise factor on it.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Closeness to {name}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Error matrix and kappa</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Compares a simulated map with what really happened, to show how far the model can be trusted.
Look at the figure of merit first. It is the overlap of simulated and real growth, from 0 for none to 1 for all, and it needs the map at the start. Overall accuracy and kappa mostly reward land that never changed: they are high even for a map with no growth at all, so that map's scores are given beside them.
Only cells that have data in all the maps are scored.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Simulated map</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The other maps are aligned to its grid.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Observed map of the same year</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>What really happened.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Map at the start</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The map that the simulation began with. Without it, growth cannot be scored.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Potential or probability</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Gives the AUC: how well it ranks the land that was built on above the rest.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Compare</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>All classes compares the codes as they are, so the maps must share one legend.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Urban against not urban</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>All classes</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Hits and misses</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>0 stayed as it was, 1 hit, 2 miss, 3 false alarm, 4 urban at the start. With all classes, 5 is a change to the wrong class.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Scores</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>All the scores and the error matrix, one number a row.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The maps have {count} classes between them, and the limit is {limit}. Give them one legend.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The simulated map has only urban and other land, but the others have more classes. Compare urban against not urban.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Figure of merit of the test on the past</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Figure of merit of “nearest to urban land”</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Figure of merit of chance</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Forecast urban growth</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Forecasts where a city will grow, from its land-use maps of two or more dates. Everything else is optional.
It learns from the past growth, tests itself on that past, and then simulates to the end year. The report says in plain words how much grows, where, and how far to trust it.
With three dates or more, the test predicts the last map from the earlier ones. With two, it predicts blocks of land that were held out of the fit, which is a weaker test.
To ask what a new road would change, give it under Planned roads. For other scenarios, save the model file and give it to Simulate urban growth.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Hectares of growth that the planned roads move</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Land-use maps of two or more dates</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>In any order, with the same class codes. All layers are aligned to the earliest.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Roads</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Best those that existed at the earlier dates: later roads make the test look better than it is.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Centres</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Town centres, stations or other places that draw growth.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Elevation</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Both the height and the slope are used.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Demand for new urban land</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How much is built on, in the unit below. Leave it empty to carry on the linear trend of the maps.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Planned roads</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Roads that are yet to be built. They draw growth as the existing roads did, and take no part in the calibration or the test.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Year in which the planned roads open</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Leave it empty to have them open from the start.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The calibrated model, for scenarios in Simulate urban growth.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A forecast learns from past growth, so it needs maps of two dates or more. With one map, use Simulate urban growth.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The pull of planned roads is learned from the existing ones. Give those as Roads [ROAD_LINES].</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The planned roads open in {year}, which is too late to change anything by {end}. Give an earlier year [PLANNED_YEAR], or a later end year.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The urban area of the maps has no rising trend to carry on. Give a demand [DEMAND].</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The amount carries on the linear trend of the maps, {pace:,.1f} ha a year.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The amount was given, and averages {pace:,.1f} ha a year.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Demand by use</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Land use {year}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Plan</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Regions</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Parcels</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Protected land</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Town centres</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Create sample city</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Makes an imaginary city to try every tool on, and loads it into the project.
It has land use in 2000, 2010 and 2020, elevation, roads, a planned bypass, town centres, protected land, regions, parcels and a plan. The urban classes are 1 housing, 2 commerce and 3 industry. The others are 4 farmland, 5 forest, 6 water and 7 park.
The table Demand by use holds the hectares of housing, commerce and industry in 2030 and 2040. Try it in Simulate many land uses, from 2020, with 6 and 7 as fixed classes.
The city's past was made by builders who buy plots partly by chance, and not by the model that you will test on it.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Cells a side</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The city is about 12 km across at any size, so more cells are finer cells. 400 gives 30 m.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Folder for the sample city</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>An empty folder, or one that holds an earlier sample city, which is replaced.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{folder} holds files that the sample city would overwrite: {names}. Choose an empty folder.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The sample city has {grid}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Next, choose Plugins ▸ ZSSIM ▸ Forecast urban growth. It opens filled in for this city.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Sensitivity analysis</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Shows which parts of a simulation hold whatever the settings, and which settings matter.
It takes the inputs of Simulate urban growth, and runs them again and again: with each weight raised and lowered, with 0.9 of all weight on each factor in turn, and with windows of 3, 5, 11 and 21 cells.
For each run it gives the share of the growth that moves. With an observed map of the end year, it also gives the change in the score.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Runs</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Share of the growth that four runs in five keep</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Largest share of the growth that one run moves</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Figure of merit of the run as given</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Observed map of the end year</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>What really happened, if that is known, to score each run.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Change to each weight (%)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Each weight is tried this much higher and this much lower.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Agreement of the runs</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The share of the runs in which each cell ends urban, from 0 to 1.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Table of the runs</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row for each run, with the share of the growth that moves and the score.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A learned model has windows of many sizes, so none is varied. Its weights multiply its curves.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{run}: share moved {moved}, figure of merit {merit}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Sensitivity runs</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Simulate urban growth</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Grows a city year by year, to show where a given amount of new building is most likely to go.
Each open cell has a potential: the weighted sum of its share of urban neighbours and of the factors. Every year the cells of highest potential become urban, exactly as many as the demand asks for. Urban land stays urban, and excluded land is never built on.
Make the factors with the tools under Prepare; all are optional. To test a new road or a new policy, add a dated change under Advanced. The default weights were fitted to one city (Sun 2003): a model from Calibrate growth model will suit yours better.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Potential</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The potential in the first year, before any disturbance. It is 0 on excluded land.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Growth by year</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row for each year, with the demand, the new land and the urban total.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The runs [RUNS] make the probability map, which was not asked for, so only one is made.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>With one run, every probability is 0 or 1. Raise the number of runs [RUNS].</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>With no disturbance [ALPHA] and no model, the runs differ only where cells tie, so the probabilities look surer than they are.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A cluster [SCHEDULER] makes only the runs of a probability map. A single run is made here.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Simulate urban form (grey cells)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Builds the same amount of land in the form that you choose: compact around one centre or many, sparing valued land or not, or dispersed.
It shows what a policy would look like, and is not a forecast. Open land beside urban land darkens a little in each iteration, faster near the centres and slower where it deserves protection, and is built on once its grey value reaches 1 (Yeh and Li, 2001).
Run it once for each form, then weigh the results with Compare scenarios.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Iterations</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Simulated urban land</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>1 urban, 0 not urban, and NoData outside the study area.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Grey values</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>1 on urban land. On open land, how near it came to being built on, which shows where growth would go next.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Order of development</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>From 1 for the first new cell upwards; cells of one iteration share a number. 0 was urban at the start, and −1 stays open.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>In {iterations:,.10g} iterations, {cells:,} cells ({hectares:,.2f} ha) became urban.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Grey values: {form}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Order of development: {form}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Growth was so slow that, after {count} draws for each cell, the disturbance was replaced by its mean.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Nothing grew, because the demand is zero or less than half a cell ({hectares:.4g} ha). The map is unchanged. Check the demand and its unit.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Of the land that is not urban, {excluded:,} cells are excluded, {valued:,} have an environmental value of 1, and {far:,} are more than {radius} cells from any urban land.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Nothing can grow on {name}, because the gain in grey value is zero everywhere. {reasons} Exclude less, or scale the environmental layers to stay below 1.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Open land ran out: the shortfall is {shortfall:,} cells. {reasons} Lower the demand, exclude less, or use a larger map.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Not built on</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Urban at the start</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Simulate many land uses</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Lets housing, commerce, industry and other uses compete for land, after White and Engelen.
Each year, every cell has a potential for each active use: from the uses within six cells, its suitability, its distance to a road and the use that it has now. Cells go to their highest potential, highest first, until each use has exactly its demand. Fixed classes never change, and vacant ones take what is left.
With a map of regions, people and jobs also move between regions, away from crowding and towards good land.
To score a run, use Error matrix and kappa, and compare all classes.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Cells that changed class</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Hectares that changed class</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Cells of demand that found no land in the end year</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Simulated land use</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The map in the end year, in the classes of the input.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Table of uses by year</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The cells and hectares of each active use. With regions, also its activity and density in each.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{cells:,} cells changed class: {hectares:,.2f} ha.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} ({hectares:,.2f} ha)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>They came from class {sources}. To protect a class, add it to FIXED_CLASSES.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Simulated land use {year}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Land uses by region and year</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Land uses by year</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{cells:,} cells in {year}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Region {region} of {name} is full, and its demand overflowed to other regions: {years}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Simulate growth on parcels</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Develops whole parcels year by year, the likeliest first, until the demand is met.
A parcel's score comes from a model file, or from coefficients that you type. With neither, it is the developed share of its neighbourhood alone.
A parcel that no longer fits in a year's demand is passed over, and what is left carries over to the next year. The total never exceeds the demand. Run Subdivide parcels first if open parcels are large.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The year that the field of land use shows.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How much is built on, in the unit below. Or leave it empty and give a demand table.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Unit of demand</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A total is spread evenly over the years.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Hectares a year</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Hectares in all</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Demand table, in place of the number</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The columns year and hectares: the new land since the row before. Land demand makes such a table.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A file from Calibrate parcel model. It finds its fields by name.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Coefficients, in place of a model</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row for each factor: a field of numbers, a class as in zone = rural, a layer below (per km), intercept or neighbourhood; and its coefficient.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Those coefficients, from a table</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns factor and coefficient.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The layers that the model or the coefficients name. To try a new road, give a layer of the same name.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How near to a parcel's boundary its neighbours are. Leave it empty for the model's, or 200 m.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Leave it empty for the weight in the model or the coefficients, or else 2.5. Below 0 they repel.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Random index</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Chance scales a parcel's gap to the best one by up to ± 0.5 ÷ this. A larger index means less chance.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Join the undeveloped pieces of each parcel again</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>For the output of Subdivide parcels: land that was not built on gets its old boundaries back.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Field of the parent parcel</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Says which pieces belong together. Empty is parent_id.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Simulated parcels</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>All the fields, and urban_year: when a parcel was built on, the start year if it was urban, 0 for never.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row a year: demand, new parcels and hectares, and shortfall.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Give the demand once: as a number [DEMAND], or as a table [DEMAND_TABLE].</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table} has zones, but parcels have one demand. Remove the column.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Both a model file [MODEL] and {table} give coefficients. Clear one.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The model was fitted with a neighbourhood of {metres:g} m, not this one.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A layer of the model, in [DISTANCE_LAYERS]</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A field of the model, in {name}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>These layers have no coefficient, and are left out: {names}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Joining pieces [REJOIN] needs the field of their parent [PARENT_FIELD]</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>With a start year of 0, urban_year cannot tell old urban land from open land.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Parcels in {year}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Simulate with IF–THEN rules</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Grows a city by a table of rules that you can read and edit in a spreadsheet, after Mavroudi (2007).
Each rule names the classes that it applies to, what must be among the neighbours, and the class that results. The first rule that matches a cell decides, and all cells change together.
Conditions read like “at least 3 residential”, “no sea or forest” and “more commercial than residential”, joined by “and”. The result is a class, or “stay”.
There is no demand: a generation is not a year. The table turns each one into people and years.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The map after the last generation, in the classes of the input.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Generation of change</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The generation in which each cell took its final class, and 0 where that is its first class.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Table of generations</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row a generation: cells and hectares changed so far, people, years, and each growing class's total.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Table of new areas</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row for each separate new area: its class, size, place and distance from the centre.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Land use after generation {count}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Generations</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Distances are measured from ({x:.10g}, {y:.10g}).</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>New areas</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>No rule changed any cell, so the result equals {name}. Check which class is which [CLASS_NAMES], and that some cell has the neighbours that a rule asks for.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Nothing changes after generation {last}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Unchanged</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Standardise factor</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Rescales any raster to scores between 0 and 1, so that it can be weighed against other factors.
Use it on land prices, travel times or distances in metres before you give them to Simulate urban growth. A score of 1 attracts growth most, so tick Invert where low values are the attractive ones.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Lower end of the range</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Upper end of the range</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Raster to standardise</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Values in any unit. NoData stays NoData.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Curve</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Linear rises evenly. Power and exponential favour only the best values. Logistic is an S that acts as a soft threshold in the middle.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Linear</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Logistic</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Minimum</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>This value and all below it score 0, or 1 if inverted. If it is not set, the lowest value of the raster.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Maximum</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>This value and all above it score 1, or 0 if inverted. If it is not set, the highest value of the raster.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Invert: low values score high</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Tick it for distances, costs and slopes.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Steepness of the curve</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>If it is not set: 2 for power, 3 for exponential and 10 for logistic.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Standardised factor</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Scores between 0 and 1.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The minimum, {low:g}, is not below the maximum, {high:g}. To make low values score high, tick Invert.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The range of {name} would run from {low:g} to {high:g}, which is empty: the raster is constant, or lies outside the limit given. Set both Minimum and Maximum, or use another raster.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{zero:.6g} scores 0, and {one:.6g} scores 1.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Standardised {name}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Subdivide parcels</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Divides parcels into pieces of the size in which land is really developed, before a simulation.
It cuts along the planned roads, then along the planned urban parcels, and keeps all other boundaries. Then it splits each large open parcel by a grid that follows the parcel's direction, and merges each sliver into the neighbour with which it shares the longest border.
Every piece keeps the fields of its parcel, so a field that holds an area or a price is still the whole parcel's. The new field parent_id lets Simulate growth on parcels join the unused pieces again.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Pieces, with the parcels kept whole</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Piece size (ha)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Parcels are cut along these lines, or along the edges of these polygons.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Planned urban parcels</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Parcels are cut along their edges. The new field in_plan is 1 for the pieces inside them, else 0.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>With its share of roads. Leave it empty for the mean urban parcel × (1 + road share).</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Road share</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The land for streets that comes with a piece, as a share of its plot.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Split from this many mean urban parcels</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Open parcels this large or larger are split. With a piece size, the mean is that ÷ (1 + road share).</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Slivers to a piece</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A piece no larger than the piece size divided by this is merged into a neighbour.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Narrowest strip (m)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Where the plan runs just beside a boundary, a strip of this mean width or less is not cut off.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Subdivided parcels</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>All the fields, with parent_id, the feature id of the parcel, and cut_by: none, road, plan or grid.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has only points, which cut nothing. Choose lines or polygons.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has no urban parcel to take the size of a piece from. Check the urban classes, or give a piece size [PIECE_SIZE].</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Give a larger piece size [PIECE_SIZE], exclude the land that will not be built on, or clip it away.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} would become about {pieces:,.0f} pieces of {hectares:.4g} ha, and the limit is {limit:,}. {cure}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Open parcels of {large:.4g} ha or more are split into pieces of about {piece:.4g} ha. Those of {sliver:.4g} ha or less are merged.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{parcels:,} features became {pieces:,}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>No parcel was divided: nothing cuts one, and no open parcel is large enough to split.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Terrain factor</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Scores land by how flat it is: 1 where it is level, falling to 0 at a slope of 100 % (45 degrees).
Give the result to Simulate urban growth as its terrain factor. To forbid steep land outright, use the slope limit of Excluded land.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The result is on the grid of this raster. NoData stays NoData.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>1 − slope ÷ 100, with the slope in percent.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Urban form measures</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Measures how compact or scattered a city is: its agglomeration index, its patches and its fractal dimensions.
It takes an observed or a simulated map. To measure any other land, such as industry or forest, give its code as the urban class.
The report plots each fit with its R². The measures depend on the cell size and on the size of the city, so compare like with like.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Observed or simulated. NoData counts as land that is not urban.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Form measures</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>One measure a row. One that is undefined has an empty value.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Patch sizes</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The area and perimeter of each patch, largest first.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Form of {name}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Patches of {name}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The model was calibrated on cells of {fitted:.4g} m, and this map has {cell:.4g} m. Its windows are counted in cells, so it may do worse here. Resample the map, or calibrate again.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The classes of this map are not those that the model was calibrated on (urban: {urban}; other: {other}), so what it learned about land cover is left out.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The model's momentum is left out: it knows what was built up to {year}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The model's momentum is left out: it belongs to the city and the grid that it was calibrated on.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>no answer in {seconds:.0f} seconds</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The Dask scheduler at {address} cannot be reached: {cause}. Check the address, that the scheduler is running with Dask {version}, and that no firewall is in the way. Or clear SCHEDULER, to run on this computer.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The runs go to the Dask scheduler at {address}. Workers: {workers}; threads in all: {threads}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>that has just left</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A run failed on the workers of {address}, though Dask tried it again: {cause}. If they ran out of memory, start them with fewer threads. Their logs say more.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The Dask scheduler at {address} has had no workers for {seconds:.0f} seconds. Start some with “dask worker {address}”. Or clear SCHEDULER, to run on this computer.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Some workers have {package} {theirs}, and this computer has {ours}. They may round in another way, so a few cells may differ from a run on this computer.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The Dask worker {worker} cannot load {package}: {cause}. Install version {ours} on every worker with pip, and start them again.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The Dask worker {worker} has {package} version {theirs}, and this computer has {ours}. Install the same version on every worker with pip, and start them again.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The model file {name} is damaged: {cause}. Restore it from a copy, or calibrate again.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>is missing</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>is not a list</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>is not a text</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>is not one of {options}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>is not a number from {low:g} to {high:g}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>is not a whole number</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>it is not complete JSON</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} is not a model file for this tool: its format is {found}, and {kind} is needed. Choose a file that the matching calibration tool wrote.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>not stated</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The model file {name} is from a newer version of ZSSIM: it has format version {found}, and this one reads up to {newest}. Update the plugin, or calibrate again.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The model is calibrated on {earlier} to {later}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>There is no growth on open land before {year}, or none after it, so the last date cannot be predicted as a test.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>is not a set of names and numbers</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>is not above the minimum</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>is not a curve of two or more points in rising order</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>cannot be unpacked</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The factors separate the developed parcels from the rest perfectly, so no coefficient has an interval. Check that no factor gives away the target.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Constant on the open parcels, and so given a coefficient of 0: {factors}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Reference class</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Constant</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Identical to another factor</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{factors} are identical but for their scale, so they share one effect. Keep one of them.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Separates the parcels: trust its sign, not its size</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{factor} separates the parcels: beyond some value, all or none of them are developed. Its coefficient is held finite by a penalty, so trust its sign and not its size.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{percent:.0f} % of the target's growth is on parcels larger than one step of {hectares:,.4g} ha, which the model will mostly pass over. Run Subdivide parcels first, or take fewer steps [STEPS].</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Only {count:,} open parcels have the rarer outcome, for {factors} coefficients. Fewer than {few} for each makes them unreliable: use fewer factors, or more parcels.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The best neighbourhood weight, {weight:g}, is the highest that was tried. A higher one may do better: raise [MAX_W_NEIGHBOURHOOD].</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>km to {layer}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>All the growth between the maps lies on excluded land, so there is none to learn from. Exclude less.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>There are {count} problems:</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Not urban</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Urban</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>May be built on</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Excluded</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Urban in {year}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The same class</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Another class</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Unchanged in both</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Hit: the right change</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Miss: changed, but not in the simulation</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>False alarm: changed only in the simulation</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Wrong hit: changed to another class</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Stayed open</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Hit: simulated and built</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Miss: built, not simulated</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>False alarm: simulated, not built</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has {columns:,} × {rows:,} cells, and the limit is {limit:,} cells. Clip it to the study area, or coarsen it with Raster ▸ Projections ▸ Warp.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A run on {name} needs about {needed:.1f} GB of memory, and {available:.1f} GB is available. Clip the map to the study area, or coarsen it to cells {factor:.1f} times as wide.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The end year, {end}, is not after the start year, {start}. Give a later end year.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>From {start} to {end} is {years:,} years, and the limit is {limit:,}. Shorten the run.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Model-translated from English, and not reviewed by a person. In doubt, the English text holds.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>and {count} more</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>none</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>undefined</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>In {year} there is no urban land or no population to take a density from. Give one in DENSITY.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The density in {year} was {density:.4g} people a hectare, and is taken to stay so.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} ({crs}) cannot be placed on the map ({map_crs}). Set the CRS of both under Layer Properties ▸ Source.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} does not overlap the map. Check that it is the right layer, and that its CRS is set correctly.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has another grid ({grid}), and was aligned to the map by {method}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>nearest neighbour</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>average</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>bilinear interpolation</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The class field of {name} has {count:,} values, and the limit is {limit}. Choose a field of classes, or none.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Weights of the classes of {name}: {weights}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name}: {count:,} features have no class, and were skipped.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} holds only 0, so there is nothing to measure a distance to. Choose another raster.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Distances are measured to class {codes} of {name}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} cannot be read: {cause}. The file may be damaged, cut short or of another kind. Copy it again from its source, or export it anew.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>With the new classes, {name} would have {count} classes, and the limit is {limit}. Merge some.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Farmland</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Housing</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Commerce</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Industry</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Water</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {text} is more than one class. Give a single class code.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {text} is not a colour. Write it as #ff8000, or as red, green and blue: 255 128 0.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {text} is not a name. Put a word first, and its class codes after it.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where} is empty. Give the name or the code of a class.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {text} is found twice, as the name of the classes {codes}. Write a code, or say in CLASS_NAMES which it means.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {text} was not found.{hint} Write a class code or one of the names found ({names}), or give the name its classes in CLASS_NAMES.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {text} is not one class. Give a single class code.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Names and their classes: {pairs}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {name} has no class {wanted} for {word}. Write none, or choose from those it has: {classes}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The preset's own codes were assumed for some classes of {name}: {pairs}. If that is wrong, give these names their classes, or none, in CLASS_NAMES.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Did you mean {word}?</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{code} ({cells:,} cells)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has no data anywhere on the map: it does not overlap it, or is all NoData. Check the layer and its NoData value.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has fractional values, such as {value:.6g}, so it is not a map of classes. If it was resampled bilinearly, resample the original again with nearest neighbour.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has more than {limit} different values, which is too many classes. Check that it is the right layer, or merge classes with Reclassify by table.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has values outside 0 to 255, so it is not a colour picture. Clear the colour legend [LEGEND], or export the picture with 8 bits a band.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The legend has {count} colours, and the limit is {limit}. Remove some.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} was read as a colour picture, with {blended:,} blended pixels. Its classes: {classes}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} is wholly transparent or NoData. Check the picture.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{share:.3g} % of {name} is in colours that the legend lacks, most often {colours}. Add them to the legend [LEGEND], or raise COLOUR_TOLERANCE.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{cells:,} pixels of {name} are in colours that the legend lacks, most often {colours}. Each took the nearest colour of the legend.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>no CRS</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table}, zone {zone}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Zones {zones} of {name} have no row in the demand table, so nothing grows there.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table}: {rows}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{hectares:.10g} ha by {year}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table}: the rows for {years} are not after the start year, and are left out.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table} ends in {last}, so nothing grows from then to {end}. Add a row for {end}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table} runs on past the end year. Only the share up to {end} is built.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Zones [ZONES] need a demand for each zone. Give a demand table with the columns year, hectares and zone.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table} has a zone column, but no zone map was given. Choose one in Zones [ZONES].</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table} shows no growth from its first year to its last. Check whether the dates are swapped.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>In {years} the figures are below an earlier peak, so no new land is needed then.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table} has no weight for {names}. Give each layer a row.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The weights in {table} sum to {total:g}. Give at least one layer a weight such as 1.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Environmental weights: {weights}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{columns:,} × {rows:,} cells of {width:.4g} × {height:.4g} m ({hectares:.4g} ha), {crs}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>From {earlier} to {later}, {gained:,} cells became urban and {lost:,} ceased to be urban.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Classes in {one} but not in {other}: {only}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>From {earlier} to {later} the city loses {lost:,} cells and gains {gained:,}, so the dates seem to be swapped. Check which map is the earlier one.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>There is no growth from {earlier} to {later}: they have the same urban land, or are the same map twice. Give maps of two different dates, and check the urban classes.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>There is no growth from {earlier} to {later}. Check that they are not the same map twice, or swapped.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{names} do not overlap: no cell has data in all of them. Check the layers.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{cells:,} cells are left out, because they are NoData in some of {names}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The year of {names} cannot be told from the layer name. Type the years in Years [YEARS], in the order of the maps.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>There are {maps} maps but {years} years in Years [YEARS]. Give one year for each map.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Two maps have the same year ({dates}). Do not give the same map twice, and check Years [YEARS].</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Classes in {name}: {classes}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} holds only the value {code} and NoData. The value was taken as urban, and NoData as open land.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Urban in {name}: class {codes}, {cells:,} cells.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has several classes, so say which are urban in Urban classes [URBAN_CLASSES]. It has {classes}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has none of the classes {wanted} given in {label}. Choose from those it has: {classes}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has 0 cells of class {absent}, which is given in {label}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} is a simulated map of 0 and 1, so it no longer has the classes {wanted}. Run Excluded land on the original land-use map, and give the result as EXCLUDED.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Excluded by class: {codes}, {cells:,} cells.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The model has no factor for {name}, so that layer is left out.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The model's factor {role} is read from {name}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Give a layer of that name in Further factors [FACTORS], renaming it if need be.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Make it with Distance-decay surface at its defaults and with no class field, and give it as {role}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Make it with Terrain factor, and give it as TERRAIN.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The model needs the factor {role}, which was not found among the layers given: {names}. {cure}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The change dated {year} is to {names}, which the learned model does not use. Its factors are: {factors}. Change one of those, or calibrate again.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has values from {low:.6g} to {high:.6g}, but the model takes it for a distance-decay surface. Make it with Distance-decay surface at its defaults.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} is taken to decay exponentially, at {beta:g} per km.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Most of {name} lies outside the range that the model learned, {low:.6g} to {high:.6g}, and scores as its nearest end does. Check that it is in the same unit.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name}, field {field}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Changes to the roads dated {years} govern only later steps, so they are outside the run to {end} and have no effect.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>After {year}, the network has {count:,} links.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>After {year} no road is open, so all land is equally accessible until one is.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{field} is {value} in {parcels:,} open parcels, which was read as a number but often means NoData. If it does, set them to null.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{field} has {count:,} classes, and the limit is {limit}. Group them, or leave the field out.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{field} is null in every open parcel. Fill it, or leave it out.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>They take the mean of the rest.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{field} has classes that the model was not fitted on, which count as its reference class: {classes}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>They take the mean that it had in calibration.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>They score 0 for it.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table} has a coefficient beyond ±1e30. Check its exponent.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>There is no growth from {start} to {target}: {grown:,.2f} ha become urban, and {lost:,.2f} ha cease to be. Check that the fields are not swapped or the same, and that the urban classes are right. If the target is a plan, say so in [TARGET_KIND].</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>In {target}, all or none of the parcels that may be built on are urban, so there is nothing to tell apart. Include more of the land around them, or exclude less.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{target} marks none of the existing urban parcels, so it is taken to be a plan.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{grown:,} parcels ({hectares:,.2f} ha) become urban in the target. {lost:,} urban parcels are not urban in it.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{count:,} forbidden parcels are urban in the target. They are left out of the fit, and count as misses.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Field {field} of {layer}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{field} is null in {nulls:,} of {parcels:,} parcels ({percent:.3g} %). {outcome}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: no parcel has {absent}. Choose from the values found. {found}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: no parcel has {absent}. Check the spelling. {found}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{field} is null in every parcel. Choose another field.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{field} has several values, so say which are urban in Urban classes [URBAN_CLASSES]. Found: {found}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>It has one other value, which is urban, so those parcels are taken to be open land.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Those parcels are outside the study area: never split for size, built on or scored.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{field}: {found}. {urban:,} parcels are urban.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The shapes of {name} cannot be processed: {cause}. Run Fix geometries or Snap points to grid on the layers, and try again.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A run on {name} needs about {needed:,.1f} GB of memory, and {available:.1f} GB is available. {cure}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has no polygons. Choose a polygon layer.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Shorten the neighbourhood distance [DISTANCE], or clip the parcels to the study area.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Within {metres:g} m of its boundary, an open parcel has {mean:,.1f} neighbours on average.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has no feature with a usable polygon ({skipped:,} skipped). Choose a polygon layer, and check its filter and its selection.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has coordinates that cannot be in {crs}. Set its CRS under Layer Properties ▸ Source, or delete the features that lie astray.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name}: {parcels:,} parcels of {hectares:,.2f} ha in all, {crs}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Map units are not true metres here, so distances and areas are measured on the ground.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name}: {repaired:,} invalid polygons were repaired, and {skipped:,} features have no usable polygon. Those take no part, but stay in the output.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {text} is ambiguous. Write {whole} for the larger number, or {fraction} for the smaller.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {text} is not a number. Write digits only, as in 1250 or 0.75.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {text} is not a year. Write it as 2030 or 2030-01-01, up to {last}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {text} is not a class code. Write whole numbers or ranges, as in 5, 6, 21-24.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {text} holds no class code. Write them as in 5, 6, 21-24.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The factor {name} is constant, so it says nothing about growth and is left out. If its NoData means 0, fill it.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The factor {name} is identical to {twin}, and is left out.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {value:,.10g} is too large. The limit is {limit:,.10g}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where} is the total of the other rows, and was left out.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where} is called a total, but the other rows add up to {rest:,.10g}. Delete the row, or name its service.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Prices for a hectare and kilometre: {prices}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} is a web map or another layer with no file behind it, and ZSSIM needs the cell values. Get the data as a file, such as a GeoTIFF, and choose that.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} was not found at {path}. Check the path.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} holds several rasters. Add the one you mean to the project, or give one of these: {names}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has no band {band}. Choose a band from 1 to {count}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} holds complex numbers. Export it with real values.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The grid of {name} is rotated. Warp it to a north-up grid with Raster ▸ Projections ▸ Warp (nearest neighbour for land use), and use the result.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The CRS of {name} is in degrees, but its coordinates ({x:.0f}, {y:.0f}) are not. Set its true CRS under Layer Properties ▸ Source.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Regions in {name}: {regions}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{cells:,} cells of the study area are in no region of {name}, and stay as they are.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where} is too large. Count in a larger unit.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {year} does not fit this row. Give the activity of regions for {start} only, and for later years the total, with the region left empty.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table}: the total of class {code} in {start} is not what its regions hold. Correct that row, or remove it.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table} gives class {code} no activity in {start} in region {regions} of {name}, where it has land. Add a row for each.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table} gives class {code} activity in region {regions} of {name}, where it has no cell. Add that activity to another region.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {text} ends too soon. Add {expected}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {word} is not understood in {text}.{hint} In its place, write {expected}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>a class code</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>the name or the code of a class</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>“least” or “most”</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>a whole number of neighbours</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>“than” and another class</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>a comparison, such as &gt;= 3, or begin with “at least”</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>“or” between two classes</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>“and” between two conditions. For a choice of conditions, write a row for each</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>nothing: a rule gives one class</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table} has {count:,} rules, and the limit is {limit:,}. Merge or remove some.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>No rule names class {codes} of {name}, so that land never changes and is not counted as a neighbour. To bring it in, add it to a name in CLASS_NAMES.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The rules can make class {codes}, which {name} does not have.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: class {word} was not found in {name}. Choose from those it has: {classes}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: a cell has only {count} neighbours, so this rule can never match. Lower its number, or widen the neighbourhood.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has no urban cell in the study area. Check that it is the right map, and which classes are given in Urban classes [URBAN_CLASSES].</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Urban in {name}: {parcels:,} parcels, {cells:,} cells.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Weights after {year}:</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>  {weight:g} × neighbourhood (radius {radius}, {cells} cells)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>  W_{name} = {weight:g} is left out, because {name} has no layer.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>After {year} every weight is 0 or has no layer, so growth falls at random.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} is too large to be a table of settings. Check that it is the right one.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} is not Unicode, and was read as {encoding}. If its names come out wrong, save it as CSV UTF-8.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} is damaged, or is not a text file. Save it again as CSV UTF-8.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has several sheets. The first that has the right columns is read.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{path} cannot be written: {cause}. Check that the disk is not full, that the folder is not read-only and that no program has the file open. Any earlier file of that name is unchanged.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{label} would overwrite {path}, which is also an input. Choose another name.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{label}: {path} is a folder. Give the name of a file.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{label}: {path} cannot be written, because it or its folder is read-only. Choose another place.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{label}: {path} holds other layers, which would be lost: {names}. Choose a new file.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Kept whole</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Cut by a planned road</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Cut by a planned parcel</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Split for its size</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} cut {crossed:,} parcels into {pieces:,} pieces.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} cuts no parcel in two. Check that it is the right layer.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table}, row {row}, column {column}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {value:g} is negative. Give 0 or more.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {text} is given twice, here and in row {other}. Keep one of the two rows.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {text} is found twice among {names}. Rename one of them, or write #1, #2 and so on for their positions.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {text} was not found. Use one of the names found: {names}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table} has {count} values, which do not make rows of {width} ({columns}). Fill every cell. On the command line, write decimals with a point, and put a name that holds a comma in double quotes.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table} has no header row with the columns {columns}. Found: {found}. Name the columns in the row above the values.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table} has two columns named {column}. Rename or remove one.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table}, row {row} has more values than the header has names. If a number there holds a comma, write it with a point, or save the table with semicolons.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name}: {count:,} points were left out, because they lie on top of another or far off the map.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has {count:,} points, but there is one main centre. Point {point} was taken, because the most urban land ({hectares:,.0f} ha) is nearest to it. To choose another, select it and tick Selected features only.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The network cost needs from 2 to {limit:,} towns, and {name} has {count:,}. Give one point for each town, or leave the layer out.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has no lines, so it is not a road network. Choose a layer of road centre lines.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name}: {count:,} shapes are not lines, and were skipped.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{town} ({metres:,.0f} m from a road)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>So there is no network cost.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Their land still counts, but the trips that no road carries are costed at the mean length of the others, which may be far too short.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>No road joins these towns of {name} to the rest: {towns}. {outcome} Draw the missing roads, or raise ROAD_GAP or TOWN_REACH under Advanced.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table} has no column hectares or cells. Add one, with the total of each use.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where} is empty. Give the total of that use, or remove the row.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: the cells and the hectares disagree, for a cell is {size:.4g} ha. Clear one of the two.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table}, class {code}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table} asks for more than the {land:,} cells that the active uses can have. The excess is {years}. The land is filled, and every use forgoes the same share of its growth. To avoid that shortfall, lower the demand, or fix or exclude less land.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table} asks for no more and no less of any use than the map has already.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table} asks for {cells:,} cells of class {code} in {year}, but {kept:,} of its cells cannot change, for they are excluded or outside the regions. Raise the demand, or free that land.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table} leaves {cells:,} cells without a use in {year}, and the map has no vacant class for them. Leave one class out of the table, or give a code in VACANT_CLASS.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{cells:,.10g} cells in {year}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table}: the map has 0 cells of this class, so it is taken as a new use.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table} falls from {first:,} cells to {cells:,.0f} in {year}. A row gives the total of a use, not its growth: if you meant growth, add the land that it has now.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table}: rows up to {start} are left out. The run starts from the map's {first:,} cells.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table} ends in {last}, so the use keeps its size from then to {end}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {value:g} is beyond the neighbourhood. Give distances in cells, from 0 to {reach}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {text} was not found among the active uses, which are {codes}. Choose one of them, or give it a row in the demand table.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {text} was not found on the map. Choose from its classes: {codes}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{weight:g} at {distance:g}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Influence of class {neighbour} on {use}: {points}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} holds the value {value:g}, which was read as data but often means NoData. If it does, enter it under Layer Properties ▸ Transparency ▸ Additional no data value.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has no data on {share:.3g} % of the study area ({cells:,} cells). Those cells score 0 for it, and are not closed to building.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Declare {value:g} as its NoData value under Layer Properties ▸ Transparency, or run Standardise factor.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Run Standardise factor on it first.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has values from {low:.6g} to {high:.6g}, but a weighted factor must lie between 0 and 1. {cure}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} forbids building on {cells:,} cells.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has 0 as its NoData value, so flat land reads as missing. If it is real land, untick the no data value under Layer Properties ▸ Transparency.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The slope of {name} runs from {low:.3g} % to {high:.3g} %.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has values from {low:.6g} to {high:.6g}, but a slope is never negative, nor above 90 in degrees. Choose the right kind of terrain layer, or declare its NoData value.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Urban neighbours</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>As given</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name}: weight × {times:g}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name}: 0.9 of all weight</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Window of {side} × {side} cells</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} was reprojected to the CRS of the map.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has no feature with a usable geometry ({skipped:,} skipped). Check its filter, its selection and its CRS.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name}: {used:,} features read.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name}: {skipped:,} features were skipped for a null or unusable geometry, and {repaired:,} were repaired.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The features cannot be laid on the grid: {cause}. Run Fix geometries.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>it ends before its last feature</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} holds {value:g}, which is not a year. Choose the layer “Year of development” that a simulation or a forecast makes.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>There are {count:,} new areas. The table lists the largest {limit:,}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Cancelled. No output was written.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The run ran out of memory. Close other programs, clip the map to the study area, or coarsen its cells.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: a change dated {year} governs only later steps, so it is outside the run to {end} and has no effect.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {year} is outside the run, before its start in {start}. The change holds from the start.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>After {year}, {name} is {value}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Land-use map at the start</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The result keeps its grid and its class codes, names and colours. NoData is outside the study area.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A raster in which any value but 0 keeps a cell as it is. The Excluded land tool makes one.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Which class is which</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row for each name that the preset or a table uses: the name, and your class codes for it, or none. A name with no row means the class that the map's legend calls so, or else the preset's own code.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Which class is which, from a table</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns name and class.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Towns that no road joins to the rest</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Land that is urban here is not new. If it is empty, all the urban land is costed as new.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The main roads, which the pipes and cables are taken to follow. They join wherever they cross.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Unit prices of connection</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row for each service, such as water, and its price for one hectare that lies one kilometre from the road, in any currency.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Towns</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A point for each town, the main one too, for the network cost. Urban land belongs to the nearest.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Reference map</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>What savings are measured against, such as the growth that really happened. If it is empty, that is the first map.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Known network cost of the reference map</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>What its roads between towns cost to improve, in the currency of the prices. It turns network loads into money.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Unit prices, from a table</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns service and price.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Field with the names of the towns</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>If it is empty, a field called name is used, or the towns are numbered.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Gap between roads that is bridged (m)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A road that ends this near to another is taken to join it.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Greatest distance from a town to its road (m)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A town that is further from every road is reported as not joined.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Urban classes of maps with a legend of their own</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row for each such map: its layer name, and its urban classes, such as 5 6 or 21-24.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{given} is of no use without {needed}. Choose a layer for that, or clear the first.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>There is no map at the start [INITIAL], so all the urban land is costed as new.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>In {name}, no road joins two towns that both have urban land, so the network cost is undefined. Check the towns and the roads.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{parameter}: {path} has a format that cannot be written. End the name in one of {suffixes}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>HTML files</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Environmental value</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Rasters from 0 to 1, in which high means protect: good farmland, or closeness to forest or drinking water. Standardise factor and Distance-decay surface make them.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Weights of the environmental layers</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row for each layer: its name, or #1, #2 and so on for its position, and its weight. Only the ratios matter. If it is empty, the layers count alike.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Those weights, from a table</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns layer and weight.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The field {old} of {name} is kept as {new}, because the output has another of that name.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The output is flat and has straight edges: the Z, M and curves of {name} are not kept.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>These fields hold lists or objects, which are kept as JSON text: {names}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A shapefile cuts these field names short: {names}. A GeoPackage keeps them.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {name} does not hold exactly one point. Filter it, or click the centre on the map.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {text} is not a point. Click it on the map, or write x,y and its CRS, as in -3.70,40.42 [EPSG:4326].</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {text} lies outside the map, which runs from {west:.8g},{south:.8g} to {east:.8g},{north:.8g} in {crs}. Click a point on the map, or check its CRS.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The point that the radial dimensions are measured from. If it is empty, that is the centroid of the urban land, which is a poor centre for a region of several towns.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>City centre</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The centre is the urban centroid of {name}: {point}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Untick it to join cells into a patch only where they share a side. That gives more patches.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Cells that touch at a corner are one patch</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Compact, one centre</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Compact, many centres</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Compact, one centre, sparing the environment</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Compact, many centres, sparing the environment</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Dispersed</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Highly dispersed</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Very highly dispersed</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Custom form</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Hectares in all, or cells in all. This model has no years, so the yearly units are refused.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>For the custom form. Only the ratio of the two weights matters, and one without its layer is left out.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>All other layers are aligned to its grid. NoData is outside the study area.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How much is built on in all, in the unit below.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Urban form</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>One centre needs the main centre, many centres need the subcentres, and sparing the environment needs environmental layers. The dispersed forms need nothing. The custom form uses all the layers given, and the values under Advanced.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Main centre</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A point. Of several, the one with the most urban land around it is taken.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Subcentres</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A point for each town that is to grow. Each cell answers to the nearest.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Disturbance</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>For the custom form: 0 is compact, and the dispersed forms have 1, 5 and 10.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Weight of the main centre</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Weight of the subcentres</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Decay with distance from the centres (per km)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A higher value keeps growth nearer to the centres. If it is empty, it is scaled to the size of the city, and the log gives it.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Strictness of protection</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The power k in (1 − E)^k. A higher value spares valued land more strictly, and breaks up the city more.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Neighbourhood radius (cells)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A radius of 2 is a disc of 13 cells. Growth cannot leap further than this.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The grey-cell model has no years, so the demand must be a total. Set Unit of demand [DEMAND_UNIT] to 1 (hectares in all) or 3 (cells in all).</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The form {form} needs {parameter}, which was not given. Choose a layer, or another form.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The form {form} does not use {parameter}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The form {form} has its own values, so these were ignored: {parameters}. Choose the custom form to use them.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{form}: {cells:,} cells, with disturbance {alpha:g}, weight {main:g} on the main centre and {sub:g} on the subcentres.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The pull of the centres decays by {beta:.4g} per km.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>New urban cells</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>New urban hectares</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Cells of demand that found no open land</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The map in the end year: 1 urban, 0 not urban, and NoData outside the study area.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The year in which each cell became urban: the start year if it already was, and 0 for never.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The share of the runs in which each cell is urban at the end, from 0 to 1.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Probability of being urban</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Potential in {year}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Probability of being urban in {year}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>From {start} to {end}, {cells:,} cells ({hectares:,.2f} ha) became urban.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Nothing grew, because the demand is zero or less than half a cell ({hectares:.4g} ha) over the whole run. The map is unchanged. Check the demand and its unit.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Open land ran out in zone {zones}, first in {year}: the shortfall is {shortfall:,} cells. What is left there is excluded, and {outside:,} open cells lie in no zone. Lower the demand of those zones, or exclude less.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Open land ran out in {year}: the shortfall is {shortfall:,} cells. {urban:,} cells are urban, and the other {left:,} were excluded. Lower the demand, exclude less, or use a larger map.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Nothing grew, because there is no open land.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Urban land in {year}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>With a start year of 0, the year map cannot tell old urban land from land never built on.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Year of development, {start}–{end}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The year that the land-use map shows.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns year and hectares: the new land since the row before, which is spread evenly. With zones it needs a column zone too. The Land demand tool makes such a table.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Road factor</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Closeness to roads, from 0 to 1, as Distance-decay surface makes it.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Centre factor</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Closeness to town centres, from 0 to 1, as Distance-decay surface makes it.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Flatness, from 0 to 1, as Terrain factor makes it.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Plan factor</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How much the plan favours each cell, from 0 to 1: a Plan direction factor, or zones of your own.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Weight of roads</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Weight of centres</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Weight of terrain</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Weight of the plan</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Calibrated model, in place of the weights</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A file from Calibrate growth model or Forecast urban growth. Give it the same factors, in their own units: they are matched by layer name. The weights, the radius and the shape are then not used.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Further factors</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>More rasters from 0 to 1, each with a weight below; Standardise factor makes them. Or the factors of a calibrated model, as they are.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Weights of the further factors</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row for each: its layer name, or #1, #2 and so on for its position, and its weight, which may be negative.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A radius of 2 looks at 5 × 5 cells. A larger one gives more compact growth.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Neighbourhood shape</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A circle leaves out the corners of the square.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Square</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Circle</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Chance in the potential: 0 is none, 0.1 frays the edges, and 1 or more scatters growth widely.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Dated changes</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row for each change: the year after which it holds, a parameter, and its new value or layer, such as 2030, ROADS, roads_with_bypass. It may be a W_ weight, ROADS, CENTRES, TERRAIN, PLAN, the name of a further factor, EXCLUDED, EXCLUDED_CLASSES, DEMAND, DEMAND_UNIT, RADIUS, SHAPE or ALPHA. A new layer replaces the old one. A total demand covers the years up to the next change of demand.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Dated changes, from a table</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns year, parameter and value.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Zones</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A raster of zone numbers, each with its own rows in the demand table. Nothing grows outside the zones.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Demand table, typed in</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row for each date: the year, and the new hectares since the row before.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Give the demand either as a number [DEMAND] or as a table [DEMAND_TABLE]: one of the two, and not both.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The further factors {names} have no weight. Give each a row in FACTOR_WEIGHTS.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A dated change cannot alter a demand that comes from a table. Put the new demand in the table.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has no urban cell, so only the factors decide where growth starts.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Zones in {name}: {zones}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Demand: {cells:,} cells in {years} years.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns year, class, and hectares or cells: the total of that use in that year, which may fall. The years between are interpolated. Its classes are the active uses.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Fixed classes</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The codes or names of classes that never change, such as 6, park. They may still attract or repel. Classes that are neither fixed nor in the demand table are vacant, and may be built on.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Influences</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>In the second preset, commerce clusters and seeks housing, housing shuns industry, and industry keeps to itself. It takes the classes of those names, or else 1, 2 and 3; say below if yours differ.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Each use attracts itself</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Housing, commerce and industry</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Influence curves</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A table with the columns class, neighbour, distance (0 to 6 cells) and weight: a few points for each pair, which replace the preset's curve. A negative weight repels. Unless a row says otherwise, a use attracts itself with 10 at one cell, 3 at two and 1 at three.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The transport network. Land near it is more accessible.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Suitability</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>From 0 to 1, for every use that has none of its own in the settings of each use.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A raster of region numbers, which switches on the regional model. Nothing changes outside the regions. Make one from polygons with Rasterize (vector to raster).</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Link to the regions</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>With a loose link, a region's demand only favours its cells. With a tight link, each region gets its demand, and what does not fit overflows to the others.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Loose</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Tight</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Chance in the potential: 0 is none, 1 frays the edges, and 2 or more starts new clusters.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Inertia</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Added to a cell's potential for the use that it has. If empty, it is just so high that a use does not leave a cell for a better one. Lower it to let uses move.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Distance from a road at which accessibility halves (m)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The shorter it is, the more closely uses follow the roads. At 0, roads do not matter. If empty, it is the mean distance from the land to a road, in whole kilometres.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Settings of each use</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row for any active use: its class, the name or path of its suitability raster, its road distance in metres, and its inertia. An empty cell takes the setting that all uses share.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Settings of each use, from a table</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A table with the column class, and any of suitability, road_distance and inertia.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Class of land that is given up</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A class code, which may be a new one. If empty, it is the commonest vacant class.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Year in which each road opens</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A road serves the steps after this year. One with no year is there from the start.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Year in which each road closes</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A road serves the steps up to this year. One with no year stays open.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>More roads, which join the network in the year below.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>They serve the steps after this year.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Activity in the regions</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A table with the columns year, class, region and activity: the people or jobs of each region in the start year and, with the region left empty, their total in later years. Without it, a hectare holds one unit of activity at the start.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Share of activity that chooses its region anew each year</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>New activity always chooses. At 0, what is there already stays in its region.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Regions: effect of distance</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How strongly distance deters a move. 0 is not at all.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Regions: effect of crowding</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How strongly a region's density repels activity.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Regions: effect of potential</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How strongly the mean potential of a region's cells attracts activity.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Regions: effect of suitability</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How strongly the mean suitability of a region's cells attracts activity.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Regions: response of density to pressure</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How strongly density rises in a region whose land is more and more in demand.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Fixed classes [FIXED_CLASSES]</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Class {codes} is fixed [FIXED_CLASSES], but also has a demand in {table}. Remove it from one.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Class {code} is active or fixed, so it cannot be the VACANT_CLASS. Choose another.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Planned roads [PLANNED_ROADS] and their year [PLANNED_YEAR] go together. Give both.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table} needs a map of regions. Choose one in REGIONS.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Active classes: {active}. Fixed: {fixed}. Vacant: {vacant}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Land that is given up becomes class {code}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>None of the active uses ({codes}) is known as housing, commerce or industry. Say which is which in CLASS_NAMES, or choose the other preset.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The planned roads open in {year}, before the run, so they serve from its start.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Class {code}: inertia {inertia:.4g}, road distance {metres}, suitability {layer}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Vacant land cannot hold the growth, so the shrinking uses ({codes}) give way: unless a curve says otherwise, they attract themselves only faintly.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} is not a raster. Choose a raster, or make one with Raster ▸ Conversion ▸ Rasterize.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{parameter}: {name} cannot be opened as a vector layer or table. It may be missing, damaged or of another kind. Check the path, or export it anew.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Only {cells} cells became urban between the maps. That is little to learn from, so the scores are uncertain.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{percent:.0f} % of the past growth lies on excluded land. The model cannot put any there, which lowers its scores.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Open a Copy in the Modeler…</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Model files</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {text} is not the address of a Dask scheduler. Give the one that the scheduler printed when it started, in the form tcp://host:8786, and not that of its dashboard.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>it is not installed</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A scheduler [SCHEDULER] needs Dask in the Python of QGIS, and {cause}. Install it there with “python -m pip install distributed”, and restart QGIS. Or clear SCHEDULER, to run on this computer.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>it does not load: {error}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{parameter} is needed, but was not given. Fill it in.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {value:g} is too small. Give at least {limit:g}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {value:g} is not a whole number. Round it.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {text} is not an option. Choose from {options}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{where}: {text} is neither true nor false. Give one of the two.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>New urban parcels</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Hectares of demand that no parcel fitted</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The score of a parcel is the sum of:</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>  {value:g}, the intercept</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>  {weight:g} × the developed share of the parcels within {metres:g} m</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Every coefficient and the neighbourhood weight are 0, so growth falls at random.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{parcels:,} parcels ({hectares:,.2f} ha) became urban.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Nothing grew, because the demand is zero. The parcels are unchanged.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Open land ran out: the shortfall is {hectares:,.2f} ha. Lower the demand, exclude less, or use more parcels.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The shortfall is {hectares:,.4g} ha, because the smallest open parcel left has {smallest:,.4g} ha. Subdivide parcels makes smaller ones.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{parcels:,} open parcels ({hectares:,.1f} ha) are each larger than any year's demand, so they could not be built on however well they scored. Run Subdivide parcels first.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Land use not known</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{pieces:,} undeveloped pieces were joined again into {parcels:,} parcels.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Where joined pieces differed in a field, it is now null: {fields}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Neighbourhood distance (m)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Layers to measure distances to</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Polygons in any CRS. Invalid ones are repaired, and the log counts them.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Field of land use at the start</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>It tells urban parcels from open ones. A parcel with a null here is outside the study area.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Urban classes</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The values of that field that count as urban: words such as housing, industry, or codes such as 5, 21-24. Leave it empty for a field of 0 and one other value.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Classes that may not be built on</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Values of the same field, such as water, park, whose parcels are never built on or split for size.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Field that forbids building</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Any value but 0, false, no or null forbids it, unless you name the values below.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Values that forbid building</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The values of that field that do, such as a protected zone's.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A parcel that lies more than half in these is never built on.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Clip the parcels to the study area.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{reason}: {parcels:,} parcels of {hectares:,.2f} ha.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>[EXCLUDED_VALUES] are values of a field. Choose it in [EXCLUDED_FIELD].</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>They are not forbidden.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The middles of the parcels are {least:.3f} to {most:.3f} km from {name}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>No parcel is urban at the start. Check the urban classes. Values found: {found}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>ZSSIM needs {packages}: install with the OSGeo4W setup on Windows, with apt on Debian or Ubuntu, or else with pip in the Python of QGIS, and restart QGIS.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>ZSSIM urban growth</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Rules</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Artificial city knows open (0), urban (1) and obstacle (2). Salonica knows free (0), residential (1), commercial (2), road (3), highway (4), sea (5), forest (6) and industry (7). If your codes differ, say which class is which below.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Artificial city</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Salonica</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Custom: my own table</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Rule table</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns from, if and then, such as: open | at least 3 urban and no water | urban. It replaces the preset's rules. The presets are such tables, in the plugin's folder resources/rules.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How many times the rules are applied to the map.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>At radius 1 a square has 8 neighbours and a cross has 4. A circle needs a radius of 2, where it has 12, to differ from those. A wider cross is a diamond.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Square (Moore)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Cross (von Neumann)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How far a cell looks. It is not its own neighbour.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Gives the people of each generation in the table. The Salonica preset assumes 160.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Growth of the population (people a year)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Gives the years that it takes to fill the new land. The Salonica preset assumes 7,030.4.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Classes that people live in</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>If empty, those named residential, housing or urban; failing that, all land that changes.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>New areas are measured from it. If empty, it is the middle of the growing classes at the start.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Colour legend, if the map is a picture</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns colour (such as #ff8000), class and, if you like, name. Pixels on blended edges go to one of the classes that meet there.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Colour tolerance</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How far a patch of the picture may be from its legend colour, in levels of 0 to 255.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Area of a cell (m²)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>For a picture that is not georeferenced. It sets the hectares and distances in the tables.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Rule table, typed in</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row for each rule: from, if and then.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A cell has {count:,} neighbours.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A circle of radius 1 is the same as the cross. For a round one, set RADIUS to 2.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} may be a colour picture, but only its first band is read, as class codes. To read its colours, give a colour legend [LEGEND].</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Custom rules need a rule table [RULES]. Choose one, or choose a preset.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The {count} rules of {table} are used.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>People: {density:g} a hectare of new land in class {codes}. Years: {growth} more people a year.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>unknown</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>For people and years in the table, give DENSITY and POPULATION_GROWTH.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Urban classes (codes, such as 1-3, 7)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The class codes that count as urban, such as 5, 6 or 21-24. Leave it empty for a map of 0 and one other value.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A raster in which any value but 0 forbids building. The Excluded land tool makes one.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Polygons in which nothing may be built.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The codes of land-use classes, such as water, that are never built on.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The year to simulate to, in steps of one year.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Years (if not in the layer names)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The year of each map, in the order of the maps, such as 2000, 2010, 2020. Leave it empty to read them from the layer names.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A total is spread evenly over the years. A percentage compounds on the urban area. Fractions of a cell carry over to the next year.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Cells a year</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Cells in all</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Percent a year</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How much this factor counts in the potential. A negative weight repels growth. Only the ratios of the weights matter.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The same seed gives the same result. Another seed breaks ties, and draws any chance, in another way.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Random seed</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How many disturbed runs make the probability map. 100 runs know a probability to about ±0.05.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Runs for the probability</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The most runs that this computer makes at once. Leave it empty for one on each processor. Fewer are made if memory is short. The result is the same with any number.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Threads</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The address of a Dask scheduler, such as tcp://host:8786, whose workers then make the runs. Leave it empty to run on this computer. Use only a scheduler that you trust, on a trusted network: it gets your maps, and can run code on this computer.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Dask scheduler</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Rasters of anything that may steer growth, in any units: slope, land price, distance to stations. Use those that were known at the earlier date.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Factors</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The band to read from the main raster. If it is not set, that is the one band that the layer shows, or else band 1.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Band</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Slope in percent</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Slope in degrees</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The terrain layer holds</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>From elevation, the slope is worked out on the ground, in any CRS.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The unit of the heights. A raster does not say it, and it need not be the unit of the CRS.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Unit of elevation</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Metres</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Feet</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Land-use map that gives the grid</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The result has the cells, the CRS and the study area of this raster.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Report</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>One HTML file with the verdict, maps and charts. It opens in any browser, with no network.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{parameter} of {name}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{table} has a header but no rows. Fill it in, or check its filter.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>1. Start here</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>2. Prepare</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>3. Simulate</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>4. Parcels</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>5. Evaluate</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{first} and {second} are the same file, {path}. Give each its own name.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Grid, from {name}: {grid}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>In {crs}, the cells at the edge of {name} differ in area from those in the middle by {percent:.1f} %. Demand is turned into cells at the middle size. For more exact areas, warp the map to a local projection.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has {count} bands. Band {band} is read.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has no CRS. It is taken to be in {crs}, like the other inputs.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} has no CRS. Its coordinates are taken to be metres. If they are degrees or feet, all distances and hectares are wrong: set its CRS under Layer Properties ▸ Source.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>An animation needs Pillow, which comes with Matplotlib: install python3-matplotlib, and restart QGIS.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{hectares:,.0f} ha built on since {year}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Built on since</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>New this year</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>New since the last frame</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Existing urban land</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Land cover</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Flatness</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Class {code}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The model was tested on blocks of land that were held out of its fit, within the same period. This is the weaker test: it cannot show whether the future will be like the past. A map of a third date allows the stronger one.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Distance (km)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Value</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>More likely</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Urban neighbours [W_NEIGHBOURHOOD]</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Radius {radius}, square</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Standardised linearly from {low:.7g} to {high:.7g}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>As it is</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Type these into Simulate urban growth, or give it the model file. A negative weight repels growth.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Factor</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Weight</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Used with</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The weights that best replay the period</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Learned from the growth between {earlier} and {later}. Importance is each driver's share in the skill that is lost without it. It shows what goes with growth, which need not be what causes it.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Driver</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Importance</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>In the curves below, one step up doubles the odds that a cell is built on. A flat curve has no effect. Each shows only what its driver adds to the others, so two that go together can offset each other.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Odds of being built on, against average open land</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>What drives growth</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Scores of the test</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>From {earlier} to {later}, {hectares:,.0f} ha of open land became urban.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>What best explains where: {drivers}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Growth model, calibrated on {earlier}–{later}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The test on held-out land</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Each part of the land shown was predicted by a fit that had not seen its growth.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The maps have from {least:,.0f} to {most:,.0f} ha of new land, so some of the difference between them comes from the amount and not from the form. For a fair comparison, give all the same demand.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Scenario</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Lowest priced cost: {names}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Most compact: {names}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Lightest on valued land: {names}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Cheapest to connect: {names}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Least traffic between towns: {names}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>There is nothing to choose between: give two or more maps that differ.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{saving}, at best</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name} (reference)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Land and loads</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>In money</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Savings against {name}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Compactness</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Fractal dimensions</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Measure</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>What it says</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Scenarios side by side</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Maps</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Form</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How to read the measures</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>New urban land</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>No</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Yes</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Town</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Urban land (ha)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Mean trip (km)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Joined to the rest by road</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The {count} largest towns</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Layer</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Mean value of the new land</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Environment</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Service</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Price for a hectare and km</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Cost</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Connections</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>There is no environmental cost without environmental layers.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>There is no connection cost without roads.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Connections have no unit prices, so they are given as a load and not in money.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>There is no network cost without both roads and towns.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The network has no known cost to scale, so it is given as a load and not in money.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Some towns have no road to the rest, so do not rely on the network figures. They are named under Warnings.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>This map builds on {new_hectares} ha of new land.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>This map builds on {new_hectares} ha of new land, at a priced cost of {total_cost}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>These costs are for weighing one form against another. They are not a budget.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>This map</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The land that was costed</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>What {name} costs</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Map</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>north</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>north-east</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>east</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>south-east</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>south</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>south-west</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>west</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>north-west</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{share} of the new land lies within {metres:,.0f} m of land that is already urban. Seen from the middle of the built-up area, it goes most to the {directions}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source> and the </source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{share} from {cover}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>It takes its land {covers}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Open land</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Built by {year}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The one likeliest map. Real growth is usually more scattered than this, so read it for districts and not for single plots.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The city in {year}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Observed</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Forecast</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{year} (forecast)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The test below is of where growth goes. It says nothing about whether this amount is right.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Urban area over time</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Year</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Hectares</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Urban hectares</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Hectares a year since the date before</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Probability given in the test</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Share really built on</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Cells</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Do the probabilities come true? The first two columns should agree</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>As a test, the method was fitted to {earlier}–{later} and asked to predict {end}. Of that map it was told only how much grew, and not where.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>With the planned roads, {hectares:,.0f} ha of the growth go elsewhere than without them. The amount is the same. This assumes that they draw growth as the existing roads did, which the test cannot show.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>From {start} to {end} the city grows by {new:,.0f} ha, from {old:,.0f} to {total:,.0f} ha.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Please read the warnings at the end: there are {count}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The share of many runs, each with its own luck, in which the land is built on. Land that is already urban is grey.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How likely each place is to be built on by {year}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Urban growth forecast, {start}–{end}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>New urban land by {year}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Where the city grows</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How much land it needs</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How far to trust it</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Radius (km)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Urban land within it (ha)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The urban land spans too few cells: use a map with finer cells.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Radial dimension</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Core and fringe</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Perimeter dimension</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Side of a box (m)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Boxes on the outline</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Size-frequency slope</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Patch size (ha)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Mean number of patches of each size</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>It needs patches of many sizes, so for this map read the patch count instead.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{measure} is undefined, because its fit has too few points: {count}, where {needed} are needed. {cure}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{name}: a radial dimension is above 2, so the land grows denser away from the centre. That happens when the centre lies between towns or in open land. Set City centre [CENTRE] to the middle of the main town.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Measured</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Fitted</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Centre and break radius</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Centre</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The land that was measured</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Of {urban_hectares} ha of urban land, {largest_patch_share} lies in one piece.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Its edge is {times:,.1f} times as long as that of one square of the same area. Compare these measures only between maps with the same cell size and about the same urban area.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Each dimension is read from the slope of a line, on logarithmic axes. Trust it only as far as the points follow that line.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The urban form of {name}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Measures</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Fits</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Urban area (ha)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Perimeter (km)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>All the edge of urban land, that of holes included.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Agglomeration index</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>√area ÷ perimeter. Higher is more compact, and one filled square has 0.25.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Patches</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Separate pieces of urban land.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Mean patch (ha)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Median patch (ha)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Largest patch (ha)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Share in the largest patch</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How the city fills space outwards: 2 evenly, 1 as a line. Most cities have 1.4 to 1.8.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>R² of the radial fit</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Inner radial dimension</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Near 2 where the core is built up.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Outer radial dimension</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Lower where the fringe is still filling in.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Break radius (km)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Where the core gives way to the fringe. Undefined if the two dimensions are within 0.1.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>R² of the two-zone fit</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>1 for a smooth edge, and towards 2 for a ragged one.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>R² of the perimeter fit</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The steeper it falls, the more the small patches outnumber the large.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>R² of the size-frequency fit</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>New urban land (ha)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Environmental cost</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The mean environmental value of the new land, from 0 to 1.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Mean distance to a road (km)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>From the new land, in a straight line.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Connection load (ha·km)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The new land times its distance to a road.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Connection cost</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>That load times the unit prices, in their currency.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Network load (ha·km)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>All the urban land times the mean trip between towns, along the roads.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Network cost</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The known cost of the reference map, scaled by that load.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Total priced cost</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The connection cost and the network cost, as far as each has a price.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Environmental saving</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Against the reference map. A negative saving is an extra cost.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Connection saving</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Network saving</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Total saving</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>en</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Warnings</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The run gave no warnings.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Inputs, and how to repeat this run</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>This command repeats the run from the files. What was set on a layer in QGIS, such as its name, a selection or NoData, is not part of it.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>What was read and assumed</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>This picture is missing because Matplotlib is not installed. Install python3-matplotlib to get it.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Made with ZSSIM {version}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Figure of merit on land held out</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The same, with each block of parcels scored by coefficients that were fitted without it.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Figure of merit of the neighbourhood alone</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The same amount of growth, placed with no factors.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The target develops {target:,.1f} ha. The model develops {simulated:,.1f} ha, and the two agree on {hits:,.1f} ha. Chance would have a figure of merit of {chance}, and a map with no growth at all has a kappa of {kappa}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The target is a plan, not an observation. The coefficients say what policy would bring it about, and the scores say nothing about how well the model forecasts.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>These scores are for the period that the model was fitted on. Expect less of a later one.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The model does not clearly beat chance. Try other factors.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The model beats chance, but does no better than the neighbourhood alone.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The model beats both the neighbourhood alone and chance.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Growth is likelier near it</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Growth is likelier far from it</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Less likely than the reference class</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Likelier than the reference class</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Growth is likelier where it is low</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Growth is likelier where it is high</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{low:.4g} to {high:.4g}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>No clear effect</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Intercept</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The developed share within {metres:g} m. Found by the search below.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Neighbourhood</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A coefficient is the change in the log odds of development for one more unit of its factor, or against the reference class of its field. The intervals treat the parcels as independent. Neighbours are not, so the true intervals are wider.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Coefficient</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>95 % interval</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Kappa</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Figure of merit</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The weight of the best kappa, {weight:g}, is kept.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Score of each weight</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Neighbourhood weight</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Score</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Every score is weighted by area: a parcel counts for its hectares.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Simulated ↓, target →</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Error matrix, in hectares</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Open in both</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Hit: simulated, and in the target</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Miss: in the target, not simulated</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>False alarm: simulated, not in the target</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The map is cut to the land that changes in the model or the target.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A parcel model for {name}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>What drives development</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Where it was right and wrong</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The neighbourhood weight</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Hits, as a share of all land that changed in either map. 1 is perfect.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The same amount of growth, put as near as possible to the existing city.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The same amount of growth, scattered at random over the open land.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>User's accuracy, new growth only</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Of the simulated change, the share that happened.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Fuzzy similarity</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The overlap of the changes, with part credit for a near miss of up to 5 cells.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Kappa simulation</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Agreement beyond what the amounts of change give by chance. 0 is no skill.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>AUC</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How often land that changed has a higher potential than land that did not. 0.5 is no skill.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Agreement of the whole maps beyond chance. It mostly rewards land that did not change.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Kappa of the no-change map</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>What predicting no change at all would score.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Overall accuracy</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The share of all cells that agree. It too mostly rewards land that did not change.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Overall accuracy of the no-change map</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>User's accuracy</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Of all simulated urban land, old and new, the share that is urban.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Producer's accuracy</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Of all real urban land, old and new, the share that was simulated.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Quantity disagreement</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The share of cells that are wrong because the amounts differ.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Allocation disagreement</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The share of cells that are wrong because they are in the wrong place.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Without the map at the start, the figure of merit and the scores of the no-change map are undefined. Overall accuracy and kappa mostly reward land that did not change, so give that map [INITIAL] before you rely on them.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A perfect ranking</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>This model</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Chance</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Take the open land in order of potential, best first: the curve shows how much of the real change has been found. AUC {auc:.3f}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How well the land is ranked (TOC curve)</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Hectares taken</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Hectares of real change found</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>In cells: {hits:,} hits, {misses:,} misses and {false_alarms:,} false alarms.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{wrong_hits:,} changed to another class.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Total</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Simulated ↓, observed →</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Error matrix, in cells</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Class</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Each class against the rest</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The skill of this simulation cannot be judged without the map at the start.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Nothing changed in either map, so there is no growth to score.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The simulation changes {simulated:,.0f} ha, and {observed:,.0f} ha really changed. The two agree on {hits:,.0f} ha.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The simulation placed the changes better than chance.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The simulation did not place the changes better than chance.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How well does {name} match what happened?</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Run</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Growth that moves</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Change</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Nothing grows in this run, so there is nothing to compare.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>{share} of the growth stays in place in at least four runs out of five.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>of the growth is robust</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>runs</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Land that nearly all runs build on hardly depends on the settings. Land that few build on does, and should be read with care.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Of the changes to one weight, “{run}” matters most: it moves {share} of the growth.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>No observed map was given, so this shows how steady the result is, and not whether it is right.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Figure of merit as given</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>of the best run</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The best match to the observed map is “{run}”. It was picked with hindsight, so its score flatters it.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Each weight up and down</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Nearly all weight on one factor</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Other neighbourhoods</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The share of the runs in which the land is built on. Land that is urban at the start is grey.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>How much do the settings matter?</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Where the runs agree</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>What each change does</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The model could not be tested, because there is no growth to test it on.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Figure of merit of the model</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>of “nearest to urban land”</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>of chance</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Its figure of merit, the overlap of simulated and real growth from 0 to 1, is {merit}. Putting the same growth as near as possible to existing urban land scores {nearest}, and chance scores {chance}.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Of every 100 cells that it built on, {right:.0f} were really built on.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The model did not beat chance. Do not rely on where it puts growth.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The model beat chance.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The model beat both “nearest to urban land” and chance.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The model beat chance, but did not beat “nearest to urban land”: the two are level.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The model beat chance, but did not beat “nearest to urban land”: that simple rule did better.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Forest</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Park</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Not zoned</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Zoned for growth to {year}</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Nature reserve</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Main road</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Secondary road</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Second centre</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Village</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Main centre and subcentres</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Closeness to the classes to spare</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The seven forms</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Builds the same amount of land in each of seven urban forms, and sets their form and costs side by side (Yeh and Li, 2001).
Four forms are compact, around one centre or many, and sparing the environment or not. Three are more and more dispersed. Valued land is that in or near the classes to spare, with any layers of your own.
To judge the past, start from an earlier map, ask for the land that really was built, and give the later map as the reference.
To see or change the steps, right-click the model in the toolbox and open a copy in the modeler.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A point for each town, the main one too.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>What each form builds in all. The sample city grew by about 490 ha from 2010 to 2020.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Rasters from 0 to 1, in which high means protect, such as the quality of farmland. All the layers count alike.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The codes of classes, such as water, that are never built on. In the sample city they are 6 and 7. Give these, protected areas, or both.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>An expression that is true for one town. The others are the subcentres. The default suits the sample city.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>What savings are measured against, such as the growth that really happened. If it is empty, that is the compact form with one centre.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The main roads, for the connection and network costs.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Builds the same amount of land in each of seven urban forms, and sets their form and costs side by side.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The class codes that count as urban. In the sample city they are 1-3.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The codes of land-use classes that deserve protection, with the land around them. In the sample city, forest is 5.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>6. Graphical models</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Seven urban forms compared</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Further environmental layers</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Which town is the main centre</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Classes to spare</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Centre factor before the break</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Centre factor after the break</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Demand before the break</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Demand after the break</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Score at the break</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Error matrix at the break</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Hits and misses at the break</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Score at the end</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Error matrix at the end</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Hits and misses at the end</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Road factor before the break</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Road factor after the break</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Simulate before the break</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Simulated land at the break</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Simulate after the break</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Simulated land at the end</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Before the break</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Both periods</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>After the break</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Runs the weighted model from raw layers to the error matrix, over two periods with a trend break between them (Sun 2003).
At the break the roads, the weights of the centres and the demand all change. Each period builds as much land as really was built, and the second goes on from the simulated map of the first. Each is scored against the observed map.
Use it to see how well a set of weights explains the past. The weights are under Advanced, and their defaults are those of the thesis.
To see or change the steps, right-click the model in the toolbox and open a copy in the modeler.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The direction that the plan favours: 0 is north, 90 east, 180 south and 270 west.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Observed. It gives the demand, and scores the first period.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The year of the second map. The changes govern the years after it.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row for each class of centre. Classes left out count 0. The weights should add up to 1.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A class or a name. In the sample city it is called class.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A point for each centre that draws growth in either period.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>In metres. Flat land attracts growth.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Observed. It gives the demand, and scores the second period.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The year of the third map.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The whole network of the second period, old roads included. If none was added, choose the same layer.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The network of the first period.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Both road layers need it. In the sample city it is called class.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A row for each class. Classes left out count 0. The weights should add up to 1.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Runs the weighted model from raw layers to the error matrix, over two periods with a trend break between them.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>The year of the first map.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>A report with the error matrix, kappa and the figure of merit.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Simulated against observed growth since the start.</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Growth with a trend break, scored</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Land use at the break</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Year of the break</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Centre weights after the break</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Centre weights before the break</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Field with the class of each centre</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Land use at the end</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Roads after the break</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Roads before the break</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Field with the class of each road</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Weight of each road class</source>
 <translation type="unfinished"/>
</message>
<message>
 <source>Land use at the start</source>
 <translation type="unfinished"/>
</message>
</context>
</TS>
