<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated: made by a language model, and not reviewed by a person. -->
<TS version="2.1" language="zh_CN" sourcelanguage="en_GB">
<context>
<name>ZSSIM</name>
<message>
 <source>Animate growth</source>
 <translation>制作增长动画</translation>
</message>
<message>
 <source>Turns the layer “Year of development” of a simulation or a forecast into an animated GIF, for a slide or a web page.
Each frame shows the year, the hectares built on so far, a legend and a scale bar. A run of over 100 years gets a frame every few years.
To watch the growth over your own maps, play that layer in the Temporal Controller of QGIS.</source>
 <translation>将模拟或预测生成的“开发年份”图层制成 GIF 动画，供幻灯片或网页使用。
每一帧显示年份、累计建设的公顷数、图例和比例尺。模拟期超过 100 年时，每隔几年生成一帧。
若要叠加在自己的地图上观看增长过程，请在 QGIS 的时态控制器中播放该图层。</translation>
</message>
<message>
 <source>Frames</source>
 <translation>帧数</translation>
</message>
<message>
 <source>Year of development</source>
 <translation>开发年份</translation>
</message>
<message>
 <source>A raster of the year in which each cell became urban, with 0 for never.</source>
 <translation>记录各像元转为城市用地年份的栅格，0 表示从未转变。</translation>
</message>
<message>
 <source>Title</source>
 <translation>标题</translation>
</message>
<message>
 <source>One line that stands above every frame.</source>
 <translation>显示在每一帧上方的一行文字。</translation>
</message>
<message>
 <source>Excluded land</source>
 <translation>禁建用地</translation>
</message>
<message>
 <source>Cells with any value but 0 get a colour of their own.</source>
 <translation>值不为 0 的像元用单独的颜色显示。</translation>
</message>
<message>
 <source>Time for each frame (seconds)</source>
 <translation>每帧时长（秒）</translation>
</message>
<message>
 <source>The last frame stays for two seconds.</source>
 <translation>最后一帧停留两秒。</translation>
</message>
<message>
 <source>Longer side of the map (pixels)</source>
 <translation>地图长边（像素）</translation>
</message>
<message>
 <source>The text grows with it.</source>
 <translation>文字随之放大。</translation>
</message>
<message>
 <source>Start year</source>
 <translation>起始年份</translation>
</message>
<message>
 <source>The first frame. By default, the layer's first year.</source>
 <translation>第一帧。默认为图层中最早的年份。</translation>
</message>
<message>
 <source>End year</source>
 <translation>结束年份</translation>
</message>
<message>
 <source>The last frame. By default, the layer's last year.</source>
 <translation>最后一帧。默认为图层中最晚的年份。</translation>
</message>
<message>
 <source>Animation</source>
 <translation>动画</translation>
</message>
<message>
 <source>A GIF file, which plays in any browser.</source>
 <translation>GIF 文件，可在任何浏览器中播放。</translation>
</message>
<message>
 <source>{name} shows no growth, as it has fewer than two different years. Choose the layer “Year of development” of a run in which something grew.</source>
 <translation>{name}中不同的年份少于两个，显示不出增长。请选择某次确有增长的运行所生成的“开发年份”图层。</translation>
</message>
<message>
 <source>The values of {name} end at {value}. They are shown as years.</source>
 <translation>{name}的值最大为 {value}。这些值按年份显示。</translation>
</message>
<message>
 <source>The animation has {frames} frames, from {start} to {end}.</source>
 <translation>动画共 {frames} 帧，从 {start} 年到 {end} 年。</translation>
</message>
<message>
 <source>Calibrate growth model</source>
 <translation>校准增长模型</translation>
</message>
<message>
 <source>Learns where a city grows from its maps of two dates, and saves that as a model file for Simulate urban growth.
Use it when you want to run many scenarios from one fit, such as with and without a new road. For a single forecast, Forecast urban growth does all the steps.
Learned response curves are the more accurate method. ZSSIM weights are a few numbers that you can type in and argue about. Either is scored on blocks of land that were held out of the fit.</source>
 <translation>根据两期地图学习城市在何处增长，并保存为模型文件，供“模拟城市增长”使用。
适用于拟合一次、运行多个情景的情况，例如比较修建与不修建新道路。若只做一次预测，“预测城市增长”即可完成全部步骤。
“学习型响应曲线”是较准确的方法。“ZSSIM 权重”只是几个数字，可以手动输入，也便于讨论。两种方法都在未参与拟合的留出区块上评分。</translation>
</message>
<message>
 <source>Figure of merit, on held-out land</source>
 <translation>留出区域的品质因数</translation>
</message>
<message>
 <source>Earlier land-use map</source>
 <translation>前期土地利用图</translation>
</message>
<message>
 <source>All other layers are aligned to its grid.</source>
 <translation>其他所有图层都对齐到它的网格。</translation>
</message>
<message>
 <source>Later land-use map</source>
 <translation>后期土地利用图</translation>
</message>
<message>
 <source>With the same class codes as the earlier one.</source>
 <translation>类别代码须与前期地图相同。</translation>
</message>
<message>
 <source>Year of the earlier map</source>
 <translation>前期地图的年份</translation>
</message>
<message>
 <source>The year that the earlier map shows.</source>
 <translation>前期地图所反映的年份。</translation>
</message>
<message>
 <source>Year of the later map</source>
 <translation>后期地图的年份</translation>
</message>
<message>
 <source>The year that the later map shows.</source>
 <translation>后期地图所反映的年份。</translation>
</message>
<message>
 <source>Method</source>
 <translation>方法</translation>
</message>
<message>
 <source>Curves also learn from land cover and from urban land at many scales. Weights are searched for by simulating the period.</source>
 <translation>曲线还会从土地覆盖和多种尺度的城市用地中学习。权重则通过模拟该时段搜索得到。</translation>
</message>
<message>
 <source>Learned response curves</source>
 <translation>学习型响应曲线</translation>
</message>
<message>
 <source>ZSSIM weights</source>
 <translation>ZSSIM 权重</translation>
</message>
<message>
 <source>Model file</source>
 <translation>模型文件</translation>
</message>
<message>
 <source>A JSON file that Simulate urban growth takes as its model.</source>
 <translation>JSON 文件，可作为“模拟城市增长”的模型。</translation>
</message>
<message>
 <source>The later year, {later}, is not after the earlier year, {earlier}. The dates may be swapped.</source>
 <translation>后期年份 {later} 不晚于前期年份 {earlier}。两个年份可能填反了。</translation>
</message>
<message>
 <source>Calibrate parcel model</source>
 <translation>校准地块模型</translation>
</message>
<message>
 <source>Learns which parcels get developed, from a later state or from a plan, for Simulate growth on parcels.
A logistic regression gives a coefficient to each field and to the distance to each layer. The model is then run with neighbourhood weights from 0 to 5, and the weight with the best kappa is kept.
Against a plan, the coefficients say what policy would bring the plan about. All scores are weighted by area. Look at the figure of merit first: kappa mostly rewards land that did not change.</source>
 <translation>根据后期状况或规划学习哪些地块会被开发，供“模拟地块增长”使用。
先用逻辑回归求出每个字段以及到每个图层距离的系数，再以 0 到 5 的邻域权重运行模型，保留 Kappa 最高的权重。
以规划为目标时，系数说明什么样的政策能实现该规划。所有得分均按面积加权。请先看品质因数：Kappa 的得分主要来自未变化的土地。</translation>
</message>
<message>
 <source>Weight of urban neighbours</source>
 <translation>城市邻域权重</translation>
</message>
<message>
 <source>Field of the target</source>
 <translation>目标字段</translation>
</message>
<message>
 <source>The land use at a later date or in a plan. It has the same classes, or is 1 for urban and 0 for not.</source>
 <translation>后期或规划中的土地利用。其类别与起始时相同，或者以 1 表示城市用地、0 表示非城市用地。</translation>
</message>
<message>
 <source>The target is</source>
 <translation>目标类型</translation>
</message>
<message>
 <source>A plan need not mark the land that is urban already, and its scores are not those of a forecast.</source>
 <translation>规划不必标出已有的城市用地，其得分也不代表预测的得分。</translation>
</message>
<message>
 <source>An observed later state</source>
 <translation>实际观测的后期状况</translation>
</message>
<message>
 <source>A plan</source>
 <translation>规划</translation>
</message>
<message>
 <source>Fields that may drive development</source>
 <translation>可能驱动开发的字段</translation>
</message>
<message>
 <source>Numbers in any unit, or words. A field of words gets a coefficient for each of its classes.</source>
 <translation>任意单位的数值或文字。文字字段的每个类别各有一个系数。</translation>
</message>
<message>
 <source>Fields of class codes that may drive it</source>
 <translation>可能驱动开发的类别代码字段</translation>
</message>
<message>
 <source>Fields whose numbers are names and not amounts, such as zones. Each code gets a coefficient.</source>
 <translation>其中的数字表示名称而非数量的字段，如分区。每个代码各有一个系数。</translation>
</message>
<message>
 <source>Roads, centres, rivers and the like. The kilometres from the middle of a parcel to each are a factor.</source>
 <translation>道路、中心、河流等。地块中心到每个图层的距离（千米）各为一个因子。</translation>
</message>
<message>
 <source>A parcel's neighbours are the parcels this near to its boundary, on the ground.</source>
 <translation>与某地块边界的实地距离在此范围内的地块，即为它的相邻地块。</translation>
</message>
<message>
 <source>Urban classes of the target</source>
 <translation>目标的城市用地类别</translation>
</message>
<message>
 <source>Only needed if the target has other values than the start.</source>
 <translation>仅当目标的取值与起始时不同才需要填写。</translation>
</message>
<message>
 <source>Steps from the start to the target</source>
 <translation>从起始到目标的步数</translation>
</message>
<message>
 <source>The years between the two. A parcel larger than one step's growth is seldom built on.</source>
 <translation>两者相隔的年数。面积大于单步增长量的地块很少会被建设。</translation>
</message>
<message>
 <source>Highest neighbourhood weight to try</source>
 <translation>尝试的最大邻域权重</translation>
</message>
<message>
 <source>Eleven weights are tried, evenly spaced from 0 to this.</source>
 <translation>从 0 到此值等间隔尝试 11 个权重。</translation>
</message>
<message>
 <source>Parcel model</source>
 <translation>地块模型</translation>
</message>
<message>
 <source>A JSON file of the coefficients, for Simulate growth on parcels.</source>
 <translation>保存系数的 JSON 文件，供“模拟地块增长”使用。</translation>
</message>
<message>
 <source>{field} is the target, so it cannot be a factor too. Take it off the list.</source>
 <translation>{field}是目标，不能同时作为因子。请将其从列表中移除。</translation>
</message>
<message>
 <source>Two layers in [DISTANCE_LAYERS] are named {name}, and the model knows them by name. Rename one.</source>
 <translation>[DISTANCE_LAYERS] 中有两个图层都名为{name}，而模型按名称识别图层。请重命名其中一个。</translation>
</message>
<message>
 <source>No factor was given, so only the neighbourhood weight is calibrated.</source>
 <translation>未提供因子，因此只校准邻域权重。</translation>
</message>
<message>
 <source>Compare scenarios</source>
 <translation>比较情景</translation>
</message>
<message>
 <source>Sets any number of maps side by side, with their form, their costs, and what each saves against a reference map.
The maps may be observed, or come from any of the models. Each is shown under its layer name, or a name that you give. Form needs only the maps. Costs need environmental layers, roads or towns, as in Environmental and infrastructure costs.
The comparison is fair when all the maps build the same amount of land. Only cells that have data in all of them are counted.</source>
 <translation>并列比较任意数量的地图，列出各自的形态、成本以及相对于参照地图的节约情况。
地图可以是实际观测的，也可以来自任一模型。每幅地图以其图层名称或您指定的名称显示。计算形态只需要地图。计算成本需要环境图层、道路或城镇，与“环境与基础设施成本”相同。
各地图的建设用地量相同时，比较才公平。只统计在所有地图中都有数据的像元。</translation>
</message>
<message>
 <source>Scenarios compared</source>
 <translation>比较的情景数</translation>
</message>
<message>
 <source>Scenario maps</source>
 <translation>情景地图</translation>
</message>
<message>
 <source>Observed or simulated. All layers are aligned to the grid of the first.</source>
 <translation>观测或模拟的地图。所有图层都对齐到第一幅地图的网格。</translation>
</message>
<message>
 <source>Names of the scenarios</source>
 <translation>情景名称</translation>
</message>
<message>
 <source>One for each scenario map, in their order, with semicolons between them. If it is empty, the layer names are used. In a graphical model the maps have no names of their own.</source>
 <translation>按顺序为每幅情景地图填写一个名称，用英文分号（;）分隔。留空则使用图层名称。在图形模型中，地图没有自己的名称。</translation>
</message>
<message>
 <source>Scenarios made of parcels</source>
 <translation>地块情景</translation>
</message>
<message>
 <source>Results of the parcel model. A parcel is urban if its field urban_year holds a year, and is laid on the grid of the first map.</source>
 <translation>地块模型的结果。字段 urban_year 中有年份的地块即为城市用地，并会转换到第一幅地图的网格上。</translation>
</message>
<message>
 <source>Comparison</source>
 <translation>比较结果</translation>
</message>
<message>
 <source>A row for each scenario, with a column for each measure, cost and saving.</source>
 <translation>每个情景一行，每项指标、成本和节约各一列。</translation>
</message>
<message>
 <source>Scenario maps [MAPS] names no layer. Choose one or more rasters.</source>
 <translation>“情景地图”[MAPS] 未指定图层。请选择一个或多个栅格。</translation>
</message>
<message>
 <source>There are {maps} scenario maps but {names} names in Names of the scenarios [NAMES]. Give one name for each map, with semicolons between them.</source>
 <translation>情景地图有 {maps} 幅，但“情景名称”[NAMES] 中有 {names} 个名称。请为每幅地图填写一个名称，用英文分号（;）分隔。</translation>
</message>
<message>
 <source>The fields of {name}</source>
 <translation>{name}的字段</translation>
</message>
<message>
 <source>Savings are against {name}.</source>
 <translation>节约情况以{name}为参照。</translation>
</message>
<message>
 <source>Comparison of scenarios</source>
 <translation>情景比较</translation>
</message>
<message>
 <source>Gathers all the land where building is forbidden into one raster: land-use classes, protected areas, strips along rivers or power lines, and steep slopes.
Give the result to Simulate urban growth as its excluded land. A cell is excluded if its middle is, and the log gives the hectares that each reason rules out.</source>
 <translation>将所有禁止建设的土地汇总到一个栅格中：土地利用类别、保护区、河流或电力线沿线地带以及陡坡。
可将结果用作“模拟城市增长”的禁建用地。像元中心位于禁建范围内，该像元即为禁建；日志会列出每种原因排除的公顷数。</translation>
</message>
<message>
 <source>Excluded cells</source>
 <translation>禁建像元数</translation>
</message>
<message>
 <source>Excluded hectares</source>
 <translation>禁建面积（公顷）</translation>
</message>
<message>
 <source>Land-use map</source>
 <translation>土地利用图</translation>
</message>
<message>
 <source>It gives the classes, and the grid of the result.</source>
 <translation>提供类别以及结果的网格。</translation>
</message>
<message>
 <source>Features to keep clear of</source>
 <translation>需避让的要素</translation>
</message>
<message>
 <source>Points, lines or polygons, such as wells, rivers or power lines.</source>
 <translation>点、线或多边形，如水井、河流或电力线。</translation>
</message>
<message>
 <source>Distance to keep from them (m)</source>
 <translation>避让距离（米）</translation>
</message>
<message>
 <source>On the ground, in any CRS. The cells that a line or point falls in are always excluded.</source>
 <translation>实地距离，适用于任何坐标参照系。线或点所在的像元始终禁建。</translation>
</message>
<message>
 <source>Elevation or slope</source>
 <translation>高程或坡度</translation>
</message>
<message>
 <source>Needed for the slope limit. Where it has no data, the land is not excluded.</source>
 <translation>限制坡度时需要。无数据处的土地不列为禁建。</translation>
</message>
<message>
 <source>Steepest slope that may be built on (%)</source>
 <translation>允许建设的最大坡度（%）</translation>
</message>
<message>
 <source>In percent, whatever the terrain layer holds: 100 % is 45 degrees.</source>
 <translation>无论地形图层的内容是什么，均以百分比计：100% 即 45 度。</translation>
</message>
<message>
 <source>Buffer around those classes (m)</source>
 <translation>这些类别的缓冲距离（米）</translation>
</message>
<message>
 <source>Also excludes the land this near to an excluded class, middle to middle.</source>
 <translation>与禁建类别的距离（像元中心到中心）在此范围内的土地也列为禁建。</translation>
</message>
<message>
 <source>Buffer around the protected areas (m)</source>
 <translation>保护区的缓冲距离（米）</translation>
</message>
<message>
 <source>Also excludes the land this near to a protected area.</source>
 <translation>与保护区的距离在此范围内的土地也列为禁建。</translation>
</message>
<message>
 <source>Land already excluded</source>
 <translation>已有的禁建用地</translation>
</message>
<message>
 <source>An earlier result to add to: any value but 0 stays excluded.</source>
 <translation>要在其基础上追加的先前结果：值不为 0 处仍为禁建。</translation>
</message>
<message>
 <source>1 where building is forbidden, and 0 where it is allowed.</source>
 <translation>1 表示禁止建设，0 表示允许建设。</translation>
</message>
<message>
 <source>Nothing is excluded yet. Give classes, protected areas, features to keep clear of, or a terrain layer.</source>
 <translation>尚未指定任何禁建内容。请提供类别、保护区、需避让的要素或地形图层。</translation>
</message>
<message>
 <source>The distance [BUFFER] applies to the features to keep clear of, and there are none. Choose them, or use the buffers under Advanced.</source>
 <translation>距离 [BUFFER] 用于需避让的要素，但未提供这类要素。请选择要素，或使用“高级参数”中的缓冲距离。</translation>
</message>
<message>
 <source>Excluded classes</source>
 <translation>禁建类别</translation>
</message>
<message>
 <source>Protected areas</source>
 <translation>保护区</translation>
</message>
<message>
 <source>Steep slopes</source>
 <translation>陡坡</translation>
</message>
<message>
 <source>{reason}: {hectares:,.1f} ha.</source>
 <translation>{reason}：{hectares:,.1f} 公顷。</translation>
</message>
<message>
 <source>All of {name} is excluded, so nothing could grow on it.</source>
 <translation>{name}全部为禁建用地，无法发生任何增长。</translation>
</message>
<message>
 <source>Environmental and infrastructure costs</source>
 <translation>环境与基础设施成本</translation>
</message>
<message>
 <source>Works out what the growth in a map costs in valued land, in connections to the roads, and in traffic between towns.
Environmental layers give the first, roads give the second, and roads with towns give the third. Give only those that you have. Without prices, connections and traffic come as loads in hectare-kilometres, which rank forms just as well.
Trips between towns follow the shortest way along the roads, and towns that no road joins are named.</source>
 <translation>计算地图中的增长在占用高价值土地、接入道路和城镇间交通三方面的成本。
第一项需要环境图层，第二项需要道路，第三项需要道路和城镇。有哪些就提供哪些。没有价格时，接入和交通以负荷（公顷·千米）表示，同样可用于给各种形态排序。
城镇间的出行沿道路最短路径计算，没有道路连通的城镇会被列出。</translation>
</message>
<message>
 <source>Map after the growth</source>
 <translation>增长后的地图</translation>
</message>
<message>
 <source>Observed or simulated. All other layers are aligned to its grid.</source>
 <translation>观测或模拟的地图。其他所有图层都对齐到它的网格。</translation>
</message>
<message>
 <source>Costs</source>
 <translation>成本</translation>
</message>
<message>
 <source>A row for the map, and one for the reference map, with a column for each cost.</source>
 <translation>该地图和参照地图各一行，每项成本一列。</translation>
</message>
<message>
 <source>Trips between towns</source>
 <translation>城镇间出行</translation>
</message>
<message>
 <source>A row for each two towns, with the road distance and the flow between them.</source>
 <translation>每对城镇一行，列出两者间的道路距离和流量。</translation>
</message>
<message>
 <source>There is nothing to cost yet. Give environmental layers [ENVIRONMENT], roads [ROAD_LINES], or both.</source>
 <translation>尚无可计算成本的内容。请提供环境图层 [ENVIRONMENT]、道路 [ROAD_LINES]，或两者都提供。</translation>
</message>
<message>
 <source>Costs of {name}</source>
 <translation>{name}的成本</translation>
</message>
<message>
 <source>The table of trips is empty, because there are no towns [CENTRE_POINTS].</source>
 <translation>未提供城镇 [CENTRE_POINTS]，因此出行表为空。</translation>
</message>
<message>
 <source>Land demand</source>
 <translation>用地需求</translation>
</message>
<message>
 <source>Works out how much new urban land is needed, as a table that Simulate urban growth takes as its demand.
From two or more dated maps, or typed areas, it gives the past growth, and carries the trend on to the end year.
From population figures, it gives the land that the added people need at a density. With a map as well, it can take the density from the map.</source>
 <translation>计算需要多少新增城市用地，生成的表可作为“模拟城市增长”的需求。
根据两期或多期地图，或手动输入的面积，得出过去的增长，并将趋势外推到结束年份。
根据人口数据，得出新增人口在给定密度下所需的用地。若同时提供地图，可从地图推算密度。</translation>
</message>
<message>
 <source>Hectares a year, in the last period</source>
 <translation>最后一个时段的年均公顷数</translation>
</message>
<message>
 <source>Cells a year, in the last period</source>
 <translation>最后一个时段的年均像元数</translation>
</message>
<message>
 <source>New hectares, in all periods</source>
 <translation>所有时段的新增公顷数</translation>
</message>
<message>
 <source>Land-use maps</source>
 <translation>土地利用图</translation>
</message>
<message>
 <source>Maps of different dates, in any order. Only the land that all of them cover is counted.</source>
 <translation>不同时期的地图，顺序不限。只统计所有地图共同覆盖的土地。</translation>
</message>
<message>
 <source>Carry the trend on to the year</source>
 <translation>趋势外推至年份</translation>
</message>
<message>
 <source>Adds a row for each year after the last known one. Leave it empty for the known periods only.</source>
 <translation>为最后一个已知年份之后的每一年添加一行。留空则只计算已知时段。</translation>
</message>
<message>
 <source>Trend</source>
 <translation>趋势</translation>
</message>
<message>
 <source>Linear fits one straight line to all the dates. Compound fits a steady percentage, which soon gives large figures.</source>
 <translation>“线性”对所有时期拟合一条直线。“复合增长”拟合固定的百分比，数值很快就会变得很大。</translation>
</message>
<message>
 <source>Linear, through all dates</source>
 <translation>线性，拟合所有时期</translation>
</message>
<message>
 <source>Linear, at the pace of the last period</source>
 <translation>线性，按最后一个时段的速度</translation>
</message>
<message>
 <source>Compound</source>
 <translation>复合增长</translation>
</message>
<message>
 <source>Population</source>
 <translation>人口</translation>
</message>
<message>
 <source>A row for each year, past or forecast, with its number of people.</source>
 <translation>每个年份（历史或预测）一行，填写该年的人口数。</translation>
</message>
<message>
 <source>Density of new land (people per hectare)</source>
 <translation>新增用地的人口密度（人/公顷）</translation>
</message>
<message>
 <source>If it is not set, the population at the date of the latest map is divided by that map's urban area.</source>
 <translation>若未设置，则用最新一期地图当年的人口除以该图的城市用地面积。</translation>
</message>
<message>
 <source>Population, from a table</source>
 <translation>人口（来自表格）</translation>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns year and people.</source>
 <translation>含 year 和 people 列的 CSV 文件、电子表格或图层。</translation>
</message>
<message>
 <source>Urban areas, in place of maps</source>
 <translation>城市用地面积（代替地图）</translation>
</message>
<message>
 <source>A row for each year, with the whole urban area in hectares.</source>
 <translation>每个年份一行，填写城市用地总面积（公顷）。</translation>
</message>
<message>
 <source>Cell size (m)</source>
 <translation>像元大小（米）</translation>
</message>
<message>
 <source>Gives the demand in cells as well, where there is no map to take the size from.</source>
 <translation>没有地图可提供像元大小时，用此值同时给出以像元数计的需求。</translation>
</message>
<message>
 <source>Demand table</source>
 <translation>需求表</translation>
</message>
<message>
 <source>A row for each date, with the hectares that are new since the row before.</source>
 <translation>每个年份一行，列出自上一行以来新增的公顷数。</translation>
</message>
<message>
 <source>{first} and {second} give the same thing twice. Clear one of them.</source>
 <translation>{first} 和 {second} 提供的内容重复。请清除其中一个。</translation>
</message>
<message>
 <source>Demand needs two dates or more. Give at least two maps, two urban areas or two years of population.</source>
 <translation>计算需求至少需要两个时期。请至少提供两幅地图、两个城市用地面积或两个年份的人口。</translation>
</message>
<message>
 <source>Population becomes land only at a density. Give one in DENSITY, or give a map to take it from.</source>
 <translation>有了密度才能把人口换算成用地。请在 DENSITY 中填写密度，或提供地图以便推算。</translation>
</message>
<message>
 <source>The population runs from {first} to {last}. It must cover {year}, the last date of the urban area, and go beyond it. Add rows.</source>
 <translation>人口数据从 {first} 年到 {last} 年。它必须涵盖城市用地面积的最后年份 {year} 年，并延续到该年之后。请添加行。</translation>
</message>
<message>
 <source>observed</source>
 <translation>观测</translation>
</message>
<message>
 <source>population</source>
 <translation>人口</translation>
</message>
<message>
 <source>trend</source>
 <translation>趋势</translation>
</message>
<message>
 <source>Plan direction factor</source>
 <translation>规划方向因子</translation>
</message>
<message>
 <source>Makes a ramp from 0 to 1 across the map, for a plan that steers growth in one direction.
Give the result to Simulate urban growth as its plan factor. If the plan has zones and not a direction, give a raster of them there instead.</source>
 <translation>生成横跨地图、从 0 渐变到 1 的栅格，用于引导城市向某一方向增长的规划。
可将结果用作“模拟城市增长”的规划因子。如果规划给出的是分区而不是方向，请改在该处提供分区栅格。</translation>
</message>
<message>
 <source>Direction of growth (degrees from north)</source>
 <translation>增长方向（自正北起的度数）</translation>
</message>
<message>
 <source>Clockwise from the top of the map: 0 is north, 90 east, 180 south and 270 west.</source>
 <translation>自地图上方起顺时针计：0 为北，90 为东，180 为南，270 为西。</translation>
</message>
<message>
 <source>0 at the side of the map that the plan turns away from, and 1 at the side that it favours.</source>
 <translation>地图上背离规划方向的一侧为 0，规划鼓励发展的一侧为 1。</translation>
</message>
<message>
 <source>Plan direction {azimuth:g}°</source>
 <translation>规划方向 {azimuth:g}°</translation>
</message>
<message>
 <source>Distance-decay surface</source>
 <translation>距离衰减表面</translation>
</message>
<message>
 <source>Scores land by how near it is to roads, centres or anything else that attracts growth: 1 on the feature, and less with distance.
With a class field, each class adds its weight times the score of its own nearest feature, so a main road can count for more than a lane. Weights that add up to 1 keep the result between 0 and 1, as Simulate urban growth needs.
Distances are on the ground, in any CRS. Features just outside the map count too.</source>
 <translation>按土地与道路、中心或其他吸引增长的要素的邻近程度评分：要素所在处为 1，越远越低。
指定类别字段后，将各类别的权重乘以该类别最近要素的得分再相加，因此主干路可以比小巷更重要。权重之和为 1 时，结果保持在 0 到 1 之间，符合“模拟城市增长”的要求。
距离为实地距离，适用于任何坐标参照系。紧邻地图范围之外的要素也计算在内。</translation>
</message>
<message>
 <source>Roads, centres or other features</source>
 <translation>道路、中心或其他要素</translation>
</message>
<message>
 <source>Points, lines or polygons. Leave it empty to use classes of a raster, under Advanced.</source>
 <translation>点、线或多边形。若要使用“高级参数”中的栅格类别，请留空。</translation>
</message>
<message>
 <source>Class field</source>
 <translation>类别字段</translation>
</message>
<message>
 <source>The field that sorts the features into classes, such as the road type or the name of a centre.</source>
 <translation>用于给要素分类的字段，如道路类型或中心名称。</translation>
</message>
<message>
 <source>Weight of each class</source>
 <translation>各类别的权重</translation>
</message>
<message>
 <source>A row for each class, such as main 0.7 and secondary 0.3. Classes left out count 0. With no rows, all classes share equally.</source>
 <translation>每个类别一行，如 main 0.7 和 secondary 0.3。未列出的类别按 0 计。不填任何行时，各类别权重均等。</translation>
</message>
<message>
 <source>Decay (per km)</source>
 <translation>衰减系数（每千米）</translation>
</message>
<message>
 <source>How fast the score falls. With exponential decay, 0.5 halves it every 1.4 km, and 2 every 350 m.</source>
 <translation>得分下降的快慢。采用指数衰减时，取 0.5 则每 1.4 千米减半，取 2 则每 350 米减半。</translation>
</message>
<message>
 <source>Decay function</source>
 <translation>衰减函数</translation>
</message>
<message>
 <source>With d in km, exponential is exp(−decay × d) and power is (1 + d)^−decay. Power reaches farther.</source>
 <translation>d 以千米计，指数函数为 exp(−衰减系数 × d)，幂函数为 (1 + d)^−衰减系数。幂函数的影响范围更远。</translation>
</message>
<message>
 <source>Exponential</source>
 <translation>指数函数</translation>
</message>
<message>
 <source>Power</source>
 <translation>幂函数</translation>
</message>
<message>
 <source>Raster, in place of features</source>
 <translation>栅格（代替要素）</translation>
</message>
<message>
 <source>Distances are measured to the middle of its cells.</source>
 <translation>距离量至其像元的中心。</translation>
</message>
<message>
 <source>Classes of that raster</source>
 <translation>该栅格的类别</translation>
</message>
<message>
 <source>The codes that attract, taken together. If empty, those with a weight, or else all but 0.</source>
 <translation>具有吸引力的类别代码，合并计算。留空则取有权重的类别，若没有则取 0 以外的全部类别。</translation>
</message>
<message>
 <source>Weight of each class, from a table</source>
 <translation>各类别的权重（来自表格）</translation>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns class and weight.</source>
 <translation>含 class 和 weight 列的 CSV 文件、电子表格或图层。</translation>
</message>
<message>
 <source>The sum over the classes of weight × decayed distance.</source>
 <translation>各类别“权重 × 距离衰减值”之和。</translation>
</message>
<message>
 <source>Give either features [INPUT] or a raster [INPUT_RASTER] to measure distances to, and not both.</source>
 <translation>请提供要素 [INPUT] 或栅格 [INPUT_RASTER] 作为量算距离的对象，二者只能选其一。</translation>
</message>
<message>
 <source>{table} needs to know the class of each feature. Choose a Class field [CLASS_FIELD].</source>
 <translation>{table} 需要知道每个要素的类别。请选择“类别字段”[CLASS_FIELD]。</translation>
</message>
<message>
 <source>The surface runs from {low:.3g} to {high:.3g}. Simulate urban growth needs 0 to 1: use weights that add up to 1, or run Standardise factor on it.</source>
 <translation>该表面的取值为 {low:.3g} 到 {high:.3g}。“模拟城市增长”要求取值为 0 到 1：请使用总和为 1 的权重，或对其运行“因子标准化”。</translation>
</message>
<message>
 <source>Closeness to {name}</source>
 <translation>与{name}的邻近度</translation>
</message>
<message>
 <source>Error matrix and kappa</source>
 <translation>误差矩阵与 Kappa</translation>
</message>
<message>
 <source>Compares a simulated map with what really happened, to show how far the model can be trusted.
Look at the figure of merit first. It is the overlap of simulated and real growth, from 0 for none to 1 for all, and it needs the map at the start. Overall accuracy and kappa mostly reward land that never changed: they are high even for a map with no growth at all, so that map's scores are given beside them.
Only cells that have data in all the maps are scored.</source>
 <translation>将模拟地图与实际情况对比，说明模型的可信程度。
请先看品质因数。它是模拟增长与实际增长的重合程度，0 为完全不重合，1 为完全重合，计算时需要起始地图。总体精度和 Kappa 的得分主要来自从未变化的土地：即使地图上毫无增长，它们也很高，因此旁边同时列出这种无变化地图的得分。
只对在所有地图中都有数据的像元评分。</translation>
</message>
<message>
 <source>Simulated map</source>
 <translation>模拟地图</translation>
</message>
<message>
 <source>The other maps are aligned to its grid.</source>
 <translation>其他地图都对齐到它的网格。</translation>
</message>
<message>
 <source>Observed map of the same year</source>
 <translation>同年的观测地图</translation>
</message>
<message>
 <source>What really happened.</source>
 <translation>实际发生的情况。</translation>
</message>
<message>
 <source>Map at the start</source>
 <translation>起始地图</translation>
</message>
<message>
 <source>The map that the simulation began with. Without it, growth cannot be scored.</source>
 <translation>模拟开始时的地图。没有它就无法对增长评分。</translation>
</message>
<message>
 <source>Potential or probability</source>
 <translation>潜力或概率</translation>
</message>
<message>
 <source>Gives the AUC: how well it ranks the land that was built on above the rest.</source>
 <translation>用于计算 AUC：衡量它能在多大程度上把实际建设的土地排在其余土地之前。</translation>
</message>
<message>
 <source>Compare</source>
 <translation>比较方式</translation>
</message>
<message>
 <source>All classes compares the codes as they are, so the maps must share one legend.</source>
 <translation>“所有类别”直接比较原始代码，因此各地图必须使用同一图例。</translation>
</message>
<message>
 <source>Urban against not urban</source>
 <translation>城市用地与非城市用地</translation>
</message>
<message>
 <source>All classes</source>
 <translation>所有类别</translation>
</message>
<message>
 <source>Hits and misses</source>
 <translation>命中与漏报</translation>
</message>
<message>
 <source>0 stayed as it was, 1 hit, 2 miss, 3 false alarm, 4 urban at the start. With all classes, 5 is a change to the wrong class.</source>
 <translation>0 保持不变，1 命中，2 漏报，3 误报，4 起始时已是城市用地。比较所有类别时，5 表示变成了错误的类别。</translation>
</message>
<message>
 <source>Scores</source>
 <translation>得分</translation>
</message>
<message>
 <source>All the scores and the error matrix, one number a row.</source>
 <translation>全部得分和误差矩阵，每行一个数值。</translation>
</message>
<message>
 <source>The maps have {count} classes between them, and the limit is {limit}. Give them one legend.</source>
 <translation>这些地图共有 {count} 个类别，而上限为 {limit} 个。请为它们使用同一图例。</translation>
</message>
<message>
 <source>The simulated map has only urban and other land, but the others have more classes. Compare urban against not urban.</source>
 <translation>模拟地图只有城市用地和其他用地，而其他地图的类别更多。请按“城市用地与非城市用地”比较。</translation>
</message>
<message>
 <source>Figure of merit of the test on the past</source>
 <translation>历史检验的品质因数</translation>
</message>
<message>
 <source>Figure of merit of “nearest to urban land”</source>
 <translation>“紧邻城市用地”的品质因数</translation>
</message>
<message>
 <source>Figure of merit of chance</source>
 <translation>随机分配的品质因数</translation>
</message>
<message>
 <source>Forecast urban growth</source>
 <translation>预测城市增长</translation>
</message>
<message>
 <source>Forecasts where a city will grow, from its land-use maps of two or more dates. Everything else is optional.
It learns from the past growth, tests itself on that past, and then simulates to the end year. The report says in plain words how much grows, where, and how far to trust it.
With three dates or more, the test predicts the last map from the earlier ones. With two, it predicts blocks of land that were held out of the fit, which is a weaker test.
To ask what a new road would change, give it under Planned roads. For other scenarios, save the model file and give it to Simulate urban growth.</source>
 <translation>根据两期或多期土地利用图，预测城市将在何处增长。其余输入均为可选。
它先从过去的增长中学习，再用这段历史检验自身，然后模拟到结束年份。报告用通俗的语言说明增长多少、在何处增长以及可信程度。
有三期或更多地图时，检验是用较早的地图预测最后一期。只有两期时，则预测未参与拟合的留出区块，这种检验较弱。
若想了解新道路会带来什么变化，请在“规划道路”中提供该道路。对于其他情景，请保存模型文件，再用于“模拟城市增长”。</translation>
</message>
<message>
 <source>Hectares of growth that the planned roads move</source>
 <translation>因规划道路而转移的增长（公顷）</translation>
</message>
<message>
 <source>Land-use maps of two or more dates</source>
 <translation>两期或多期土地利用图</translation>
</message>
<message>
 <source>In any order, with the same class codes. All layers are aligned to the earliest.</source>
 <translation>顺序不限，类别代码须相同。所有图层都对齐到最早的一期。</translation>
</message>
<message>
 <source>Roads</source>
 <translation>道路</translation>
</message>
<message>
 <source>Best those that existed at the earlier dates: later roads make the test look better than it is.</source>
 <translation>最好使用前期已有的道路：后来修建的道路会使检验结果显得比实际更好。</translation>
</message>
<message>
 <source>Centres</source>
 <translation>中心</translation>
</message>
<message>
 <source>Town centres, stations or other places that draw growth.</source>
 <translation>城镇中心、车站或其他吸引增长的地点。</translation>
</message>
<message>
 <source>Elevation</source>
 <translation>高程</translation>
</message>
<message>
 <source>Both the height and the slope are used.</source>
 <translation>高度和坡度都会用到。</translation>
</message>
<message>
 <source>Demand for new urban land</source>
 <translation>新增城市用地需求</translation>
</message>
<message>
 <source>How much is built on, in the unit below. Leave it empty to carry on the linear trend of the maps.</source>
 <translation>建设用地量，单位见下方。留空则延续各期地图的线性趋势。</translation>
</message>
<message>
 <source>Planned roads</source>
 <translation>规划道路</translation>
</message>
<message>
 <source>Roads that are yet to be built. They draw growth as the existing roads did, and take no part in the calibration or the test.</source>
 <translation>尚未修建的道路。它们像现有道路一样吸引增长，但不参与校准和检验。</translation>
</message>
<message>
 <source>Year in which the planned roads open</source>
 <translation>规划道路的通车年份</translation>
</message>
<message>
 <source>Leave it empty to have them open from the start.</source>
 <translation>留空则从一开始即通车。</translation>
</message>
<message>
 <source>The calibrated model, for scenarios in Simulate urban growth.</source>
 <translation>校准后的模型，供在“模拟城市增长”中运行情景。</translation>
</message>
<message>
 <source>A forecast learns from past growth, so it needs maps of two dates or more. With one map, use Simulate urban growth.</source>
 <translation>预测要从过去的增长中学习，因此需要两期或更多地图。只有一幅地图时，请使用“模拟城市增长”。</translation>
</message>
<message>
 <source>The pull of planned roads is learned from the existing ones. Give those as Roads [ROAD_LINES].</source>
 <translation>规划道路的吸引力是从现有道路学习得到的。请在“道路”[ROAD_LINES] 中提供现有道路。</translation>
</message>
<message>
 <source>The planned roads open in {year}, which is too late to change anything by {end}. Give an earlier year [PLANNED_YEAR], or a later end year.</source>
 <translation>规划道路于 {year} 年通车，时间太晚，到 {end} 年不会带来任何变化。请填写更早的年份 [PLANNED_YEAR]，或更晚的结束年份。</translation>
</message>
<message>
 <source>The urban area of the maps has no rising trend to carry on. Give a demand [DEMAND].</source>
 <translation>各期地图的城市用地面积没有可延续的上升趋势。请提供需求 [DEMAND]。</translation>
</message>
<message>
 <source>The trend is measured where all the maps have data, which holds only {share:.0f} % of the urban land of {name}. So it may be too low for the whole map. Fill the gaps, or give a demand [DEMAND].</source>
 <translation>趋势是在所有地图都有数据的区域内测得的，该区域只包含 {name} 中 {share:.0f} % 的城市用地，因此对整幅地图而言可能偏低。请填补空缺，或给出需求 [DEMAND]。</translation>
</message>
<message>
 <source>The amount carries on the linear trend of the maps, {pace:,.1f} ha a year.</source>
 <translation>增长量延续各期地图的线性趋势，每年 {pace:,.1f} 公顷。</translation>
</message>
<message>
 <source>The amount was given, and averages {pace:,.1f} ha a year.</source>
 <translation>增长量是给定的，平均每年 {pace:,.1f} 公顷。</translation>
</message>
<message>
 <source>Demand by use</source>
 <translation>分用途需求</translation>
</message>
<message>
 <source>Land use {year}</source>
 <translation>土地利用 {year}</translation>
</message>
<message>
 <source>Plan</source>
 <translation>规划</translation>
</message>
<message>
 <source>Regions</source>
 <translation>区域</translation>
</message>
<message>
 <source>Parcels</source>
 <translation>地块</translation>
</message>
<message>
 <source>Protected land</source>
 <translation>保护用地</translation>
</message>
<message>
 <source>Town centres</source>
 <translation>城镇中心</translation>
</message>
<message>
 <source>Create sample city</source>
 <translation>创建示例城市</translation>
</message>
<message>
 <source>Makes an imaginary city to try every tool on, and loads it into the project.
It has land use in 2000, 2010 and 2020, elevation, roads, a planned bypass, town centres, protected land, regions, parcels and a plan. The urban classes are 1 housing, 2 commerce and 3 industry. The others are 4 farmland, 5 forest, 6 water and 7 park.
The table Demand by use holds the hectares of housing, commerce and industry in 2030 and 2040. Try it in Simulate many land uses, from 2020, with 6 and 7 as fixed classes.
The city's past was made by builders who buy plots partly by chance, and not by the model that you will test on it.</source>
 <translation>生成一座可用来试用所有工具的虚构城市，并加载到工程中。
它包含 2000、2010 和 2020 年的土地利用，以及高程、道路、一条规划绕城路、城镇中心、保护用地、区域、地块和一份规划。城市用地类别为 1 居住、2 商业和 3 工业。其他类别为 4 耕地、5 林地、6 水域和 7 公园。
“分用途需求”表给出 2030 年和 2040 年居住、商业和工业用地的公顷数。可在“模拟多类土地利用”中试用：从 2020 年开始，并把 6 和 7 设为固定类别。
这座城市的历史由购地时带有一定随机性的开发商生成，而不是由您将要检验的模型生成。</translation>
</message>
<message>
 <source>Cells a side</source>
 <translation>每边像元数</translation>
</message>
<message>
 <source>The city is about 12 km across at any size, so more cells are finer cells. 400 gives 30 m.</source>
 <translation>无论取值多少，城市的宽度都约为 12 千米，因此像元越多越精细。取 400 时像元为 30 米。</translation>
</message>
<message>
 <source>Folder for the sample city</source>
 <translation>示例城市文件夹</translation>
</message>
<message>
 <source>An empty folder, or one that holds an earlier sample city, which is replaced.</source>
 <translation>空文件夹，或存有先前示例城市的文件夹（原示例城市将被替换）。</translation>
</message>
<message>
 <source>{folder} holds files that the sample city would overwrite: {names}. Choose an empty folder.</source>
 <translation>{folder} 中有会被示例城市覆盖的文件：{names}。请选择空文件夹。</translation>
</message>
<message>
 <source>The sample city has {grid}.</source>
 <translation>示例城市的网格：{grid}。</translation>
</message>
<message>
 <source>Next, choose Plugins ▸ ZSSIM ▸ Forecast urban growth. It opens filled in for this city.</source>
 <translation>接下来请选择“插件 ▸ ZSSIM ▸ 预测城市增长”。打开时已填好这座城市的参数。</translation>
</message>
<message>
 <source>Sensitivity analysis</source>
 <translation>敏感性分析</translation>
</message>
<message>
 <source>Shows which parts of a simulation hold whatever the settings, and which settings matter.
It takes the inputs of Simulate urban growth, and runs them again and again: with each weight raised and lowered, with 0.9 of all weight on each factor in turn, and with windows of 3, 5, 11 and 21 cells.
For each run it gives the share of the growth that moves. With an observed map of the end year, it also gives the change in the score.</source>
 <translation>显示模拟结果中哪些部分不随设置改变，以及哪些设置有重要影响。
它采用“模拟城市增长”的输入并反复运行：将每个权重调高和调低，依次把总权重的 0.9 赋给每个因子，并使用边长为 3、5、11 和 21 个像元的窗口。
每次运行都给出位置改变的增长所占的比例。若提供结束年份的观测地图，还会给出得分的变化。</translation>
</message>
<message>
 <source>Runs</source>
 <translation>运行次数</translation>
</message>
<message>
 <source>Share of the growth that four runs in five keep</source>
 <translation>在五分之四的运行中保持不变的增长比例</translation>
</message>
<message>
 <source>Largest share of the growth that one run moves</source>
 <translation>单次运行中位置改变的最大增长比例</translation>
</message>
<message>
 <source>Figure of merit of the run as given</source>
 <translation>按原设置运行的品质因数</translation>
</message>
<message>
 <source>Observed map of the end year</source>
 <translation>结束年份的观测地图</translation>
</message>
<message>
 <source>What really happened, if that is known, to score each run.</source>
 <translation>实际发生的情况（如已知），用于给每次运行评分。</translation>
</message>
<message>
 <source>Change to each weight (%)</source>
 <translation>各权重的变动幅度（%）</translation>
</message>
<message>
 <source>Each weight is tried this much higher and this much lower.</source>
 <translation>每个权重都按此幅度调高和调低各试一次。</translation>
</message>
<message>
 <source>Agreement of the runs</source>
 <translation>各次运行的一致度</translation>
</message>
<message>
 <source>The share of the runs in which each cell ends urban, from 0 to 1.</source>
 <translation>各像元最终成为城市用地的运行次数占比，从 0 到 1。</translation>
</message>
<message>
 <source>Table of the runs</source>
 <translation>运行结果表</translation>
</message>
<message>
 <source>A row for each run, with the share of the growth that moves and the score.</source>
 <translation>每次运行一行，列出位置改变的增长比例和得分。</translation>
</message>
<message>
 <source>A learned model has windows of many sizes, so none is varied. Its weights multiply its curves.</source>
 <translation>学习型模型含有多种大小的窗口，因此不改变窗口。其权重作为各曲线的乘数。</translation>
</message>
<message>
 <source>{run}: share moved {moved}, figure of merit {merit}</source>
 <translation>{run}：位置改变比例 {moved}，品质因数 {merit}</translation>
</message>
<message>
 <source>Sensitivity runs</source>
 <translation>敏感性分析的各次运行</translation>
</message>
<message>
 <source>Simulate urban growth</source>
 <translation>模拟城市增长</translation>
</message>
<message>
 <source>Grows a city year by year, to show where a given amount of new building is most likely to go.
Each open cell has a potential: the weighted sum of its share of urban neighbours and of the factors. Every year the cells of highest potential become urban, exactly as many as the demand asks for. Urban land stays urban, and excluded land is never built on.
Make the factors with the tools under Prepare; all are optional. To test a new road or a new policy, add a dated change under Advanced. The default weights were fitted to one city (Sun 2003): a model from Calibrate growth model will suit yours better.</source>
 <translation>逐年模拟城市增长，显示给定数量的新建设最可能落在何处。
每个未开发像元都有一个潜力值，即邻域中城市用地比例与各因子的加权和。每年潜力最高的像元转为城市用地，数量恰好等于需求。城市用地始终保持为城市用地，禁建用地永不建设。
请用“准备”组中的工具生成因子；所有因子均为可选。若要检验新道路或新政策，请在“高级参数”中添加定时变更。默认权重是针对某一座城市拟合的（Sun 2003）：用“校准增长模型”得到的模型会更适合您的城市。</translation>
</message>
<message>
 <source>Potential</source>
 <translation>潜力</translation>
</message>
<message>
 <source>The potential in the first year, before any disturbance. It is 0 on excluded land.</source>
 <translation>第一年未加任何扰动的潜力。禁建用地上为 0。</translation>
</message>
<message>
 <source>Growth by year</source>
 <translation>逐年增长</translation>
</message>
<message>
 <source>A row for each year, with the demand, the new land and the urban total.</source>
 <translation>每年一行，列出需求、新增用地和城市用地总量。</translation>
</message>
<message>
 <source>The runs [RUNS] make the probability map, which was not asked for, so only one is made.</source>
 <translation>多次运行 [RUNS] 用于生成概率图，但未要求输出概率图，因此只运行一次。</translation>
</message>
<message>
 <source>With one run, every probability is 0 or 1. Raise the number of runs [RUNS].</source>
 <translation>只运行一次时，所有概率都是 0 或 1。请增加运行次数 [RUNS]。</translation>
</message>
<message>
 <source>With no disturbance [ALPHA] and no model, the runs differ only where cells tie, so the probabilities look surer than they are.</source>
 <translation>没有扰动 [ALPHA] 也没有模型时，各次运行只在像元得分并列处有差别，因此概率会显得比实际更确定。</translation>
</message>
<message>
 <source>A cluster [SCHEDULER] makes only the runs of a probability map. A single run is made here.</source>
 <translation>集群 [SCHEDULER] 只执行生成概率图所需的运行。单次运行在本机进行。</translation>
</message>
<message>
 <source>Simulate urban form (grey cells)</source>
 <translation>模拟城市形态（灰度元胞）</translation>
</message>
<message>
 <source>Builds the same amount of land in the form that you choose: compact around one centre or many, sparing valued land or not, or dispersed.
It shows what a policy would look like, and is not a forecast. Open land beside urban land darkens a little in each iteration, faster near the centres and slower where it deserves protection, and is built on once its grey value reaches 1 (Yeh and Li, 2001).
Run it once for each form, then weigh the results with Compare scenarios.</source>
 <translation>按您选择的形态建设同样多的用地：围绕单中心或多中心紧凑发展、避让或不避让高价值土地，或分散发展。
它展示的是某项政策的效果，而不是预测。城市用地旁的未开发用地在每次迭代中灰度略微加深，靠近中心处较快，值得保护处较慢，灰度值达到 1 时即被建设（Yeh and Li, 2001）。
请对每种形态各运行一次，再用“比较情景”权衡结果。</translation>
</message>
<message>
 <source>Iterations</source>
 <translation>迭代次数</translation>
</message>
<message>
 <source>Simulated urban land</source>
 <translation>模拟的城市用地</translation>
</message>
<message>
 <source>1 urban, 0 not urban, and NoData outside the study area.</source>
 <translation>1 为城市用地，0 为非城市用地，研究区以外为 NoData。</translation>
</message>
<message>
 <source>Grey values</source>
 <translation>灰度值</translation>
</message>
<message>
 <source>1 on urban land. On open land, how near it came to being built on, which shows where growth would go next.</source>
 <translation>城市用地上为 1。在未开发用地上表示距离被建设有多近，可显示下一步增长的去向。</translation>
</message>
<message>
 <source>Order of development</source>
 <translation>开发顺序</translation>
</message>
<message>
 <source>From 1 for the first new cell upwards; cells of one iteration share a number. 0 was urban at the start, and −1 stays open.</source>
 <translation>从第一个新增像元的 1 起递增；同一次迭代的像元编号相同。0 表示起始时已是城市用地，−1 表示始终未开发。</translation>
</message>
<message>
 <source>In {iterations:,.10g} iterations, {cells:,} cells ({hectares:,.2f} ha) became urban.</source>
 <translation>经过 {iterations:,.10g} 次迭代，{cells:,} 个像元（{hectares:,.2f} 公顷）转为城市用地。</translation>
</message>
<message>
 <source>Grey values: {form}</source>
 <translation>灰度值：{form}</translation>
</message>
<message>
 <source>Order of development: {form}</source>
 <translation>开发顺序：{form}</translation>
</message>
<message>
 <source>Growth was so slow that, after {count} draws for each cell, the disturbance was replaced by its mean.</source>
 <translation>增长过于缓慢，因此在每个像元抽样 {count} 次后，扰动改用其平均值。</translation>
</message>
<message>
 <source>Nothing grew, because the demand is zero or less than half a cell ({hectares:.4g} ha). The map is unchanged. Check the demand and its unit.</source>
 <translation>没有任何增长，因为需求为零或不足半个像元（{hectares:.4g} 公顷）。地图未改变。请检查需求及其单位。</translation>
</message>
<message>
 <source>Of the land that is not urban, {excluded:,} cells are excluded, {valued:,} have an environmental value of 1, and {far:,} are more than {radius} cells from any urban land.</source>
 <translation>在非城市用地中，{excluded:,} 个像元为禁建，{valued:,} 个的环境价值为 1，{far:,} 个与任何城市用地的距离都超过 {radius} 个像元。</translation>
</message>
<message>
 <source>Nothing can grow on {name}, because the gain in grey value is zero everywhere. {reasons} Exclude less, or scale the environmental layers to stay below 1.</source>
 <translation>{name}上无法发生增长，因为各处的灰度值增量均为零。{reasons}请减少禁建范围，或缩放环境图层使其值小于 1。</translation>
</message>
<message>
 <source>Open land ran out: the shortfall is {shortfall:,} cells. {reasons} Lower the demand, exclude less, or use a larger map.</source>
 <translation>未开发用地已用尽：缺口为 {shortfall:,} 个像元。{reasons}请降低需求、减少禁建范围或使用更大的地图。</translation>
</message>
<message>
 <source>Not built on</source>
 <translation>未建设</translation>
</message>
<message>
 <source>Urban at the start</source>
 <translation>起始时的城市用地</translation>
</message>
<message>
 <source>Simulate many land uses</source>
 <translation>模拟多类土地利用</translation>
</message>
<message>
 <source>Lets housing, commerce, industry and other uses compete for land, after White and Engelen.
Each year, every cell has a potential for each active use: from the uses within six cells, its suitability, its distance to a road and the use that it has now. Cells go to their highest potential, highest first, until each use has exactly its demand. Fixed classes never change, and vacant ones take what is left.
With a map of regions, people and jobs also move between regions, away from crowding and towards good land.
To score a run, use Error matrix and kappa, and compare all classes.</source>
 <translation>参照 White 和 Engelen 的方法，让居住、商业、工业等用途相互竞争土地。
每年，每个像元对每种主动用途都有一个潜力值，取决于六个像元范围内的用途、自身的适宜性、到道路的距离以及当前用途。像元按潜力从高到低依次分配给其潜力最高的用途，直到每种用途恰好满足需求。固定类别永不改变，空闲类别占据剩余的土地。
若提供区域图，人口和就业岗位还会在区域之间迁移，离开拥挤之处，流向条件好的土地。
若要给某次运行评分，请使用“误差矩阵与 Kappa”，并比较所有类别。</translation>
</message>
<message>
 <source>Cells that changed class</source>
 <translation>类别改变的像元数</translation>
</message>
<message>
 <source>Hectares that changed class</source>
 <translation>类别改变的公顷数</translation>
</message>
<message>
 <source>Cells of demand that found no land in the end year</source>
 <translation>结束年份未能落地的需求像元数</translation>
</message>
<message>
 <source>Simulated land use</source>
 <translation>模拟的土地利用</translation>
</message>
<message>
 <source>The map in the end year, in the classes of the input.</source>
 <translation>结束年份的地图，类别与输入相同。</translation>
</message>
<message>
 <source>Table of uses by year</source>
 <translation>逐年用途表</translation>
</message>
<message>
 <source>The cells and hectares of each active use. With regions, also its activity and density in each.</source>
 <translation>每种主动用途的像元数和公顷数。有区域时，还列出它在各区域的活动量和密度。</translation>
</message>
<message>
 <source>{cells:,} cells changed class: {hectares:,.2f} ha.</source>
 <translation>{cells:,} 个像元改变了类别：{hectares:,.2f} 公顷。</translation>
</message>
<message>
 <source>{name} ({hectares:,.2f} ha)</source>
 <translation>{name}（{hectares:,.2f} 公顷）</translation>
</message>
<message>
 <source>They came from class {sources}. To protect a class, add it to FIXED_CLASSES.</source>
 <translation>它们来自类别 {sources}。若要保护某个类别，请将其加入 FIXED_CLASSES。</translation>
</message>
<message>
 <source>Simulated land use {year}</source>
 <translation>模拟的土地利用 {year}</translation>
</message>
<message>
 <source>Land uses by region and year</source>
 <translation>分区域逐年土地利用</translation>
</message>
<message>
 <source>Land uses by year</source>
 <translation>逐年土地利用</translation>
</message>
<message>
 <source>{cells:,} cells in {year}</source>
 <translation>{year} 年 {cells:,} 个像元</translation>
</message>
<message>
 <source>Region {region} of {name} is full, and its demand overflowed to other regions: {years}.</source>
 <translation>{name}的区域 {region} 已满，其需求溢出到了其他区域：{years}。</translation>
</message>
<message>
 <source>Simulate growth on parcels</source>
 <translation>模拟地块增长</translation>
</message>
<message>
 <source>Develops whole parcels year by year, the likeliest first, until the demand is met.
A parcel's score comes from a model file, or from coefficients that you type. With neither, it is the developed share of its neighbourhood alone.
A parcel that no longer fits in a year's demand is passed over, and what is left carries over to the next year. The total never exceeds the demand. Run Subdivide parcels first if open parcels are large.</source>
 <translation>逐年以整个地块为单位进行开发，可能性最高的优先，直到满足需求。
地块的得分来自模型文件或您输入的系数。两者都没有时，得分仅为其邻域中已开发的比例。
当年剩余需求容纳不下的地块会被跳过，余量结转到下一年。总量绝不会超过需求。如果未开发地块很大，请先运行“细分地块”。</translation>
</message>
<message>
 <source>The year that the field of land use shows.</source>
 <translation>土地利用字段所反映的年份。</translation>
</message>
<message>
 <source>How much is built on, in the unit below. Or leave it empty and give a demand table.</source>
 <translation>建设用地量，单位见下方。也可留空并提供需求表。</translation>
</message>
<message>
 <source>Unit of demand</source>
 <translation>需求单位</translation>
</message>
<message>
 <source>A total is spread evenly over the years.</source>
 <translation>总量平均分摊到各年。</translation>
</message>
<message>
 <source>Hectares a year</source>
 <translation>每年公顷数</translation>
</message>
<message>
 <source>Hectares in all</source>
 <translation>总公顷数</translation>
</message>
<message>
 <source>Demand table, in place of the number</source>
 <translation>需求表（代替数值）</translation>
</message>
<message>
 <source>The columns year and hectares: the new land since the row before. Land demand makes such a table.</source>
 <translation>含 year 和 hectares 列：自上一行以来的新增用地。“用地需求”可生成这样的表。</translation>
</message>
<message>
 <source>A file from Calibrate parcel model. It finds its fields by name.</source>
 <translation>由“校准地块模型”生成的文件。它按名称查找字段。</translation>
</message>
<message>
 <source>Coefficients, in place of a model</source>
 <translation>系数（代替模型）</translation>
</message>
<message>
 <source>A row for each factor: a field of numbers, a class as in zone = rural, a layer below (per km), intercept or neighbourhood; and its coefficient.</source>
 <translation>每个因子一行，填写因子及其系数。因子可以是数值字段、类别（如 zone = rural）、下方的某个图层（每千米）、intercept 或 neighbourhood。</translation>
</message>
<message>
 <source>Those coefficients, from a table</source>
 <translation>上述系数（来自表格）</translation>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns factor and coefficient.</source>
 <translation>含 factor 和 coefficient 列的 CSV 文件、电子表格或图层。</translation>
</message>
<message>
 <source>The layers that the model or the coefficients name. To try a new road, give a layer of the same name.</source>
 <translation>模型或系数中提到的图层。若要试验新道路，请提供同名图层。</translation>
</message>
<message>
 <source>How near to a parcel's boundary its neighbours are. Leave it empty for the model's, or 200 m.</source>
 <translation>距地块边界多近算作相邻地块。留空则采用模型中的值，否则为 200 米。</translation>
</message>
<message>
 <source>Leave it empty for the weight in the model or the coefficients, or else 2.5. Below 0 they repel.</source>
 <translation>留空则采用模型或系数中的权重，否则为 2.5。小于 0 表示排斥。</translation>
</message>
<message>
 <source>Random index</source>
 <translation>随机指数</translation>
</message>
<message>
 <source>Chance scales a parcel's gap to the best one by up to ± 0.5 ÷ this. A larger index means less chance.</source>
 <translation>地块与最佳地块的得分差距会随机缩放，幅度最多为 ± 0.5 ÷ 此值。指数越大，随机性越小。</translation>
</message>
<message>
 <source>Join the undeveloped pieces of each parcel again</source>
 <translation>重新合并各地块中未开发的子地块</translation>
</message>
<message>
 <source>For the output of Subdivide parcels: land that was not built on gets its old boundaries back.</source>
 <translation>用于“细分地块”的输出：未建设的土地恢复原有边界。</translation>
</message>
<message>
 <source>Field of the parent parcel</source>
 <translation>母地块字段</translation>
</message>
<message>
 <source>Says which pieces belong together. Empty is parent_id.</source>
 <translation>指明哪些子地块属于同一地块。留空即为 parent_id。</translation>
</message>
<message>
 <source>Simulated parcels</source>
 <translation>模拟的地块</translation>
</message>
<message>
 <source>All the fields, and urban_year: when a parcel was built on, the start year if it was urban, 0 for never.</source>
 <translation>包含所有字段以及 urban_year：地块的建设年份，原本就是城市用地则为起始年份，从未建设则为 0。</translation>
</message>
<message>
 <source>A row a year: demand, new parcels and hectares, and shortfall.</source>
 <translation>每年一行：需求、新增地块数和公顷数，以及缺口。</translation>
</message>
<message>
 <source>Give the demand once: as a number [DEMAND], or as a table [DEMAND_TABLE].</source>
 <translation>需求只需提供一次：数值 [DEMAND] 或表格 [DEMAND_TABLE]。</translation>
</message>
<message>
 <source>{table} has zones, but parcels have one demand. Remove the column.</source>
 <translation>{table} 含有分区，但地块只使用一个统一的需求。请删除该列。</translation>
</message>
<message>
 <source>Both a model file [MODEL] and {table} give coefficients. Clear one.</source>
 <translation>模型文件 [MODEL] 和 {table} 都提供了系数。请清除其中一个。</translation>
</message>
<message>
 <source>The model was fitted with a neighbourhood of {metres:g} m, not this one.</source>
 <translation>模型拟合时使用的邻域为 {metres:g} 米，与当前值不同。</translation>
</message>
<message>
 <source>A layer of the model, in [DISTANCE_LAYERS]</source>
 <translation>模型所需的图层（在 [DISTANCE_LAYERS] 中）</translation>
</message>
<message>
 <source>A field of the model, in {name}</source>
 <translation>模型所需的字段（在{name}中）</translation>
</message>
<message>
 <source>These layers have no coefficient, and are left out: {names}.</source>
 <translation>以下图层没有系数，已忽略：{names}。</translation>
</message>
<message>
 <source>Joining pieces [REJOIN] needs the field of their parent [PARENT_FIELD]</source>
 <translation>合并子地块 [REJOIN] 需要母地块字段 [PARENT_FIELD]</translation>
</message>
<message>
 <source>With a start year of 0, urban_year cannot tell old urban land from open land.</source>
 <translation>起始年份为 0 时，urban_year 无法区分原有城市用地和未开发用地。</translation>
</message>
<message>
 <source>Parcels in {year}</source>
 <translation>{year} 年的地块</translation>
</message>
<message>
 <source>Simulate with IF–THEN rules</source>
 <translation>用 IF–THEN 规则模拟</translation>
</message>
<message>
 <source>Grows a city by a table of rules that you can read and edit in a spreadsheet, after Mavroudi (2007).
Each rule names the classes that it applies to, what must be among the neighbours, and the class that results. The first rule that matches a cell decides, and all cells change together.
Conditions read like “at least 3 residential”, “no sea or forest” and “more commercial than residential”, joined by “and”. The result is a class, or “stay”.
There is no demand: a generation is not a year. The table turns each one into people and years.</source>
 <translation>参照 Mavroudi（2007）的方法，按规则表模拟城市增长，规则表可在电子表格中查看和编辑。
每条规则指明适用的类别、邻域须满足的条件以及结果类别。像元由第一条匹配的规则决定，所有像元同时改变。
条件的写法如“at least 3 residential”“no sea or forest”和“more commercial than residential”，用“and”连接。结果为某个类别或“stay”。
此模型没有需求：一代不等于一年。输出的表会把每一代换算成人口和年数。</translation>
</message>
<message>
 <source>The map after the last generation, in the classes of the input.</source>
 <translation>最后一代之后的地图，类别与输入相同。</translation>
</message>
<message>
 <source>Generation of change</source>
 <translation>发生变化的代次</translation>
</message>
<message>
 <source>The generation in which each cell took its final class, and 0 where that is its first class.</source>
 <translation>各像元变为最终类别时的代次；最终类别即初始类别时为 0。</translation>
</message>
<message>
 <source>Table of generations</source>
 <translation>各代统计表</translation>
</message>
<message>
 <source>A row a generation: cells and hectares changed so far, people, years, and each growing class's total.</source>
 <translation>每代一行：累计改变的像元数和公顷数、人口、年数，以及各增长类别的总量。</translation>
</message>
<message>
 <source>Table of new areas</source>
 <translation>新增片区表</translation>
</message>
<message>
 <source>A row for each separate new area: its class, size, place and distance from the centre.</source>
 <translation>每个独立的新增片区一行：类别、面积、位置以及到中心的距离。</translation>
</message>
<message>
 <source>Land use after generation {count}</source>
 <translation>第 {count} 代之后的土地利用</translation>
</message>
<message>
 <source>Generations</source>
 <translation>演化代数</translation>
</message>
<message>
 <source>Distances are measured from ({x:.10g}, {y:.10g}).</source>
 <translation>距离从 ({x:.10g}, {y:.10g}) 起算。</translation>
</message>
<message>
 <source>New areas</source>
 <translation>新增片区</translation>
</message>
<message>
 <source>No rule changed any cell, so the result equals {name}. Check which class is which [CLASS_NAMES], and that some cell has the neighbours that a rule asks for.</source>
 <translation>没有任何规则改变任何像元，因此结果与{name}相同。请检查“类别对应关系”[CLASS_NAMES]，并确认有像元的邻域满足某条规则的要求。</translation>
</message>
<message>
 <source>Nothing changes after generation {last}.</source>
 <translation>第 {last} 代之后不再有变化。</translation>
</message>
<message>
 <source>Unchanged</source>
 <translation>未变化</translation>
</message>
<message>
 <source>Standardise factor</source>
 <translation>因子标准化</translation>
</message>
<message>
 <source>Rescales any raster to scores between 0 and 1, so that it can be weighed against other factors.
Use it on land prices, travel times or distances in metres before you give them to Simulate urban growth. A score of 1 attracts growth most, so tick Invert where low values are the attractive ones.</source>
 <translation>将任意栅格换算为 0 到 1 之间的得分，以便与其他因子一起加权。
地价、出行时间或以米计的距离，应先用此工具处理，再用于“模拟城市增长”。得分为 1 时对增长的吸引力最大，因此若低值更有吸引力，请勾选“反转”。</translation>
</message>
<message>
 <source>Lower end of the range</source>
 <translation>范围下限</translation>
</message>
<message>
 <source>Upper end of the range</source>
 <translation>范围上限</translation>
</message>
<message>
 <source>Raster to standardise</source>
 <translation>要标准化的栅格</translation>
</message>
<message>
 <source>Values in any unit. NoData stays NoData.</source>
 <translation>数值单位不限。NoData 仍为 NoData。</translation>
</message>
<message>
 <source>Curve</source>
 <translation>曲线</translation>
</message>
<message>
 <source>Linear rises evenly. Power and exponential favour only the best values. Logistic is an S that acts as a soft threshold in the middle.</source>
 <translation>“线性”均匀上升。“幂函数”和“指数函数”只突出最好的值。“逻辑斯蒂”呈 S 形，相当于在中间设置一个平缓的阈值。</translation>
</message>
<message>
 <source>Linear</source>
 <translation>线性</translation>
</message>
<message>
 <source>Logistic</source>
 <translation>逻辑斯蒂</translation>
</message>
<message>
 <source>Minimum</source>
 <translation>最小值</translation>
</message>
<message>
 <source>This value and all below it score 0, or 1 if inverted. If it is not set, the lowest value of the raster.</source>
 <translation>此值及更低的值得分为 0，反转时为 1。若未设置，则取栅格的最低值。</translation>
</message>
<message>
 <source>Maximum</source>
 <translation>最大值</translation>
</message>
<message>
 <source>This value and all above it score 1, or 0 if inverted. If it is not set, the highest value of the raster.</source>
 <translation>此值及更高的值得分为 1，反转时为 0。若未设置，则取栅格的最高值。</translation>
</message>
<message>
 <source>Invert: low values score high</source>
 <translation>反转：低值得高分</translation>
</message>
<message>
 <source>Tick it for distances, costs and slopes.</source>
 <translation>处理距离、成本和坡度时请勾选。</translation>
</message>
<message>
 <source>Steepness of the curve</source>
 <translation>曲线陡度</translation>
</message>
<message>
 <source>If it is not set: 2 for power, 3 for exponential and 10 for logistic.</source>
 <translation>若未设置：幂函数取 2，指数函数取 3，逻辑斯蒂取 10。</translation>
</message>
<message>
 <source>Standardised factor</source>
 <translation>标准化后的因子</translation>
</message>
<message>
 <source>Scores between 0 and 1.</source>
 <translation>0 到 1 之间的得分。</translation>
</message>
<message>
 <source>The minimum, {low:g}, is not below the maximum, {high:g}. To make low values score high, tick Invert.</source>
 <translation>最小值 {low:g} 不小于最大值 {high:g}。若要让低值得高分，请勾选“反转”。</translation>
</message>
<message>
 <source>The range of {name} would run from {low:g} to {high:g}, which is empty: the raster is constant, or lies outside the limit given. Set both Minimum and Maximum, or use another raster.</source>
 <translation>{name}的范围将是 {low:g} 到 {high:g}，这是空范围：栅格为常数，或其值在给定界限之外。请同时设置“最小值”和“最大值”，或改用其他栅格。</translation>
</message>
<message>
 <source>{zero:.6g} scores 0, and {one:.6g} scores 1.</source>
 <translation>{zero:.6g} 的得分为 0，{one:.6g} 的得分为 1。</translation>
</message>
<message>
 <source>Standardised {name}</source>
 <translation>标准化后的 {name}</translation>
</message>
<message>
 <source>Subdivide parcels</source>
 <translation>细分地块</translation>
</message>
<message>
 <source>Divides parcels into pieces of the size in which land is really developed, before a simulation.
It cuts along the planned roads, then along the planned urban parcels, and keeps all other boundaries. Then it splits each large open parcel by a grid that follows the parcel's direction, and merges each sliver into the neighbour with which it shares the longest border.
Every piece keeps the fields of its parcel, so a field that holds an area or a price is still the whole parcel's. The new field parent_id lets Simulate growth on parcels join the unused pieces again.</source>
 <translation>在模拟之前，将地块划分为符合实际开发规模的子地块。
先沿规划道路切分，再沿规划城市地块切分，其他边界全部保留。然后用顺应地块走向的网格拆分每个较大的未开发地块，并将每个碎片并入与其公共边界最长的相邻地块。
每个子地块都保留原地块的字段，因此面积或价格字段仍是整个原地块的值。借助新字段 parent_id，“模拟地块增长”可以重新合并未使用的子地块。</translation>
</message>
<message>
 <source>Pieces, with the parcels kept whole</source>
 <translation>子地块数（含保持完整的地块）</translation>
</message>
<message>
 <source>Piece size (ha)</source>
 <translation>子地块面积（公顷）</translation>
</message>
<message>
 <source>Parcels are cut along these lines, or along the edges of these polygons.</source>
 <translation>沿这些线或这些多边形的边界切分地块。</translation>
</message>
<message>
 <source>Planned urban parcels</source>
 <translation>规划城市地块</translation>
</message>
<message>
 <source>Parcels are cut along their edges. The new field in_plan is 1 for the pieces inside them, else 0.</source>
 <translation>沿其边界切分地块。位于其内部的子地块，新字段 in_plan 为 1，否则为 0。</translation>
</message>
<message>
 <source>With its share of roads. Leave it empty for the mean urban parcel × (1 + road share).</source>
 <translation>含分摊的道路用地。留空则取城市地块平均面积 ×（1 + 道路比例）。</translation>
</message>
<message>
 <source>Road share</source>
 <translation>道路比例</translation>
</message>
<message>
 <source>The land for streets that comes with a piece, as a share of its plot.</source>
 <translation>子地块附带的街道用地，以相对于其建设用地的比例表示。</translation>
</message>
<message>
 <source>Split from this many mean urban parcels</source>
 <translation>拆分门槛（城市地块平均面积的倍数）</translation>
</message>
<message>
 <source>Open parcels this large or larger are split. With a piece size, the mean is that ÷ (1 + road share).</source>
 <translation>达到或超过此大小的未开发地块将被拆分。若给定子地块面积，平均面积即为该值 ÷（1 + 道路比例）。</translation>
</message>
<message>
 <source>Slivers to a piece</source>
 <translation>子地块与碎片的面积比</translation>
</message>
<message>
 <source>A piece no larger than the piece size divided by this is merged into a neighbour.</source>
 <translation>面积不超过“子地块面积”除以此值的子地块将并入相邻地块。</translation>
</message>
<message>
 <source>Narrowest strip (m)</source>
 <translation>最窄条带（米）</translation>
</message>
<message>
 <source>Where the plan runs just beside a boundary, a strip of this mean width or less is not cut off.</source>
 <translation>规划线紧贴边界时，平均宽度不超过此值的条带不会被切出。</translation>
</message>
<message>
 <source>Subdivided parcels</source>
 <translation>细分后的地块</translation>
</message>
<message>
 <source>All the fields, with parent_id, the feature id of the parcel, and cut_by: none, road, plan or grid.</source>
 <translation>包含所有字段，以及 parent_id（原地块的要素 ID）和 cut_by（none、road、plan 或 grid）。</translation>
</message>
<message>
 <source>{name} has only points, which cut nothing. Choose lines or polygons.</source>
 <translation>{name}只有点，无法切分地块。请选择线或多边形。</translation>
</message>
<message>
 <source>{name} has no urban parcel to take the size of a piece from. Check the urban classes, or give a piece size [PIECE_SIZE].</source>
 <translation>{name}中没有可用来确定子地块面积的城市地块。请检查城市用地类别，或填写子地块面积 [PIECE_SIZE]。</translation>
</message>
<message>
 <source>Give a larger piece size [PIECE_SIZE], exclude the land that will not be built on, or clip it away.</source>
 <translation>请增大子地块面积 [PIECE_SIZE]，或将不会建设的土地设为禁建或裁剪掉。</translation>
</message>
<message>
 <source>{name} would become about {pieces:,.0f} pieces of {hectares:.4g} ha, and the limit is {limit:,}. {cure}</source>
 <translation>{name}将被分成约 {pieces:,.0f} 个 {hectares:.4g} 公顷的子地块，而上限为 {limit:,} 个。{cure}</translation>
</message>
<message>
 <source>Open parcels of {large:.4g} ha or more are split into pieces of about {piece:.4g} ha. Those of {sliver:.4g} ha or less are merged.</source>
 <translation>{large:.4g} 公顷及以上的未开发地块将拆分为约 {piece:.4g} 公顷的子地块。{sliver:.4g} 公顷及以下的将被合并。</translation>
</message>
<message>
 <source>{parcels:,} features became {pieces:,}.</source>
 <translation>{parcels:,} 个要素变为 {pieces:,} 个。</translation>
</message>
<message>
 <source>No parcel was divided: nothing cuts one, and no open parcel is large enough to split.</source>
 <translation>没有地块被划分：没有要素切分地块，也没有未开发地块大到需要拆分。</translation>
</message>
<message>
 <source>Terrain factor</source>
 <translation>地形因子</translation>
</message>
<message>
 <source>Scores land by how flat it is: 1 where it is level, falling to 0 at a slope of 100 % (45 degrees).
Give the result to Simulate urban growth as its terrain factor. To forbid steep land outright, use the slope limit of Excluded land.</source>
 <translation>按平坦程度给土地评分：平地为 1，坡度达到 100%（45 度）时降为 0。
可将结果用作“模拟城市增长”的地形因子。若要完全禁止在陡坡上建设，请使用“禁建用地”中的坡度限制。</translation>
</message>
<message>
 <source>The result is on the grid of this raster. NoData stays NoData.</source>
 <translation>结果采用此栅格的网格。NoData 仍为 NoData。</translation>
</message>
<message>
 <source>1 − slope ÷ 100, with the slope in percent.</source>
 <translation>1 − 坡度 ÷ 100，坡度以百分比计。</translation>
</message>
<message>
 <source>Urban form measures</source>
 <translation>城市形态指标</translation>
</message>
<message>
 <source>Measures how compact or scattered a city is: its agglomeration index, its patches and its fractal dimensions.
It takes an observed or a simulated map. To measure any other land, such as industry or forest, give its code as the urban class.
The report plots each fit with its R². The measures depend on the cell size and on the size of the city, so compare like with like.</source>
 <translation>测度城市紧凑或分散的程度：集聚指数、斑块和分形维数。
可使用观测或模拟的地图。若要测度工业、林地等其他用地，请将其代码填为城市用地类别。
报告会绘出每项拟合及其 R²。这些指标受像元大小和城市规模影响，因此请在同等条件下比较。</translation>
</message>
<message>
 <source>Observed or simulated. NoData counts as land that is not urban.</source>
 <translation>观测或模拟的地图。NoData 按非城市用地计。</translation>
</message>
<message>
 <source>Form measures</source>
 <translation>形态指标</translation>
</message>
<message>
 <source>One measure a row. One that is undefined has an empty value.</source>
 <translation>每行一项指标。无定义的指标，其值为空。</translation>
</message>
<message>
 <source>Patch sizes</source>
 <translation>斑块大小</translation>
</message>
<message>
 <source>The area and perimeter of each patch, largest first.</source>
 <translation>各斑块的面积和周长，从大到小排列。</translation>
</message>
<message>
 <source>Form of {name}</source>
 <translation>{name}的形态</translation>
</message>
<message>
 <source>Patches of {name}</source>
 <translation>{name}的斑块</translation>
</message>
<message>
 <source>The model was calibrated on cells of {fitted:.4g} m, and this map has {cell:.4g} m. Its windows are counted in cells, so it may do worse here. Resample the map, or calibrate again.</source>
 <translation>模型是在 {fitted:.4g} 米的像元上校准的，而此地图的像元为 {cell:.4g} 米。模型的窗口按像元计，因此在这里效果可能较差。请对地图重采样，或重新校准。</translation>
</message>
<message>
 <source>The classes of this map are not those that the model was calibrated on (urban: {urban}; other: {other}), so what it learned about land cover is left out.</source>
 <translation>此地图的类别与模型校准时的类别（城市用地：{urban}；其他：{other}）不同，因此不使用模型学到的土地覆盖规律。</translation>
</message>
<message>
 <source>The model's momentum is left out: it knows what was built up to {year}.</source>
 <translation>未使用模型的增长惯性项：它已包含截至 {year} 年的建设情况。</translation>
</message>
<message>
 <source>The model's momentum is left out: it belongs to the city and the grid that it was calibrated on.</source>
 <translation>未使用模型的增长惯性项：它只适用于校准时的城市和网格。</translation>
</message>
<message>
 <source>no answer in {seconds:.0f} seconds</source>
 <translation>{seconds:.0f} 秒内无响应</translation>
</message>
<message>
 <source>The Dask scheduler at {address} cannot be reached: {cause}. Check the address, that the scheduler is running with Dask {version}, and that no firewall is in the way. Or clear SCHEDULER, to run on this computer.</source>
 <translation>无法连接位于 {address} 的 Dask 调度器：{cause}。请检查地址，并确认调度器正以 Dask {version} 运行且未被防火墙阻挡。也可清空 SCHEDULER，在本机运行。</translation>
</message>
<message>
 <source>The runs go to the Dask scheduler at {address}. Workers: {workers}; threads in all: {threads}.</source>
 <translation>各次运行将交给位于 {address} 的 Dask 调度器。工作节点数：{workers}；线程总数：{threads}。</translation>
</message>
<message>
 <source>that has just left</source>
 <translation>（刚刚退出）</translation>
</message>
<message>
 <source>A run failed on the workers of {address}, though Dask tried it again: {cause}. If they ran out of memory, start them with fewer threads. Their logs say more.</source>
 <translation>某次运行在 {address} 的工作节点上失败，Dask 重试后仍未成功：{cause}。如果是内存不足，请用较少的线程启动工作节点。详情见其日志。</translation>
</message>
<message>
 <source>The Dask scheduler at {address} has had no workers for {seconds:.0f} seconds. Start some with “dask worker {address}”. Or clear SCHEDULER, to run on this computer.</source>
 <translation>位于 {address} 的 Dask 调度器已有 {seconds:.0f} 秒没有工作节点。请用“dask worker {address}”启动工作节点。也可清空 SCHEDULER，在本机运行。</translation>
</message>
<message>
 <source>Some workers have {package} {theirs}, and this computer has {ours}. They may round in another way, so a few cells may differ from a run on this computer.</source>
 <translation>部分工作节点装有 {package} {theirs}，而本机为 {ours}。它们的舍入方式可能不同，因此少数像元可能与本机运行的结果不同。</translation>
</message>
<message>
 <source>The Dask worker {worker} cannot load {package}: {cause}. Install version {ours} on every worker with pip, and start them again.</source>
 <translation>Dask 工作节点 {worker} 无法加载 {package}：{cause}。请用 pip 在每个工作节点上安装 {ours} 版本，然后重新启动它们。</translation>
</message>
<message>
 <source>The Dask worker {worker} has {package} version {theirs}, and this computer has {ours}. Install the same version on every worker with pip, and start them again.</source>
 <translation>Dask 工作节点 {worker} 的 {package} 版本为 {theirs}，而本机为 {ours}。请用 pip 在每个工作节点上安装相同的版本，然后重新启动它们。</translation>
</message>
<message>
 <source>The model file {name} is damaged: {cause}. Restore it from a copy, or calibrate again.</source>
 <translation>模型文件{name}已损坏：{cause}。请从备份恢复，或重新校准。</translation>
</message>
<message>
 <source>is missing</source>
 <translation>缺失</translation>
</message>
<message>
 <source>is not a list</source>
 <translation>不是列表</translation>
</message>
<message>
 <source>is not a text</source>
 <translation>不是文本</translation>
</message>
<message>
 <source>is not one of {options}</source>
 <translation>不是 {options} 之一</translation>
</message>
<message>
 <source>is not a number from {low:g} to {high:g}</source>
 <translation>不是 {low:g} 到 {high:g} 之间的数</translation>
</message>
<message>
 <source>is not a whole number</source>
 <translation>不是整数</translation>
</message>
<message>
 <source>it is not complete JSON</source>
 <translation>它不是完整的 JSON</translation>
</message>
<message>
 <source>{name} is not a model file for this tool: its format is {found}, and {kind} is needed. Choose a file that the matching calibration tool wrote.</source>
 <translation>{name}不是此工具的模型文件：其格式为{found}，而需要的是{kind}。请选择由对应校准工具生成的文件。</translation>
</message>
<message>
 <source>not stated</source>
 <translation>未注明</translation>
</message>
<message>
 <source>The model file {name} is from a newer version of ZSSIM: it has format version {found}, and this one reads up to {newest}. Update the plugin, or calibrate again.</source>
 <translation>模型文件{name}来自更新版本的 ZSSIM：其格式版本为 {found}，而当前版本最高只能读取 {newest}。请更新插件，或重新校准。</translation>
</message>
<message>
 <source>The model is calibrated on {earlier} to {later}.</source>
 <translation>模型按 {earlier} 年至 {later} 年校准。</translation>
</message>
<message>
 <source>There is no growth on open land before {year}, or none after it, so the last date cannot be predicted as a test.</source>
 <translation>{year} 年之前或之后，未开发用地上没有增长，因此无法通过预测最后一期来检验。</translation>
</message>
<message>
 <source>is not a set of names and numbers</source>
 <translation>不是一组名称和数值</translation>
</message>
<message>
 <source>is not above the minimum</source>
 <translation>不大于最小值</translation>
</message>
<message>
 <source>is not a curve of two or more points in rising order</source>
 <translation>不是由两个或更多点按升序构成的曲线</translation>
</message>
<message>
 <source>cannot be unpacked</source>
 <translation>无法解包</translation>
</message>
<message>
 <source>The factors separate the developed parcels from the rest perfectly, so no coefficient has an interval. Check that no factor gives away the target.</source>
 <translation>这些因子将已开发地块与其余地块完全分离，因此所有系数都没有置信区间。请检查是否有因子泄露了目标信息。</translation>
</message>
<message>
 <source>Constant on the open parcels, and so given a coefficient of 0: {factors}.</source>
 <translation>以下因子在未开发地块上为常数，因此系数取 0：{factors}。</translation>
</message>
<message>
 <source>Reference class</source>
 <translation>参照类别</translation>
</message>
<message>
 <source>Constant</source>
 <translation>恒定不变</translation>
</message>
<message>
 <source>Identical to another factor</source>
 <translation>与另一因子相同</translation>
</message>
<message>
 <source>{factors} are identical but for their scale, so they share one effect. Keep one of them.</source>
 <translation>{factors} 除比例不同外完全相同，因此共同分担同一效应。请只保留其中一个。</translation>
</message>
<message>
 <source>Separates the parcels: trust its sign, not its size</source>
 <translation>使地块完全分离：符号可信，大小不可信</translation>
</message>
<message>
 <source>{factor} separates the parcels: beyond some value, all or none of them are developed. Its coefficient is held finite by a penalty, so trust its sign and not its size.</source>
 <translation>{factor} 使地块完全分离：超过某个值后，地块要么全部开发，要么全未开发。其系数靠惩罚项才保持有限，因此符号可信，大小不可信。</translation>
</message>
<message>
 <source>{percent:.0f} % of the target's growth is on parcels larger than one step of {hectares:,.4g} ha, which the model will mostly pass over. Run Subdivide parcels first, or take fewer steps [STEPS].</source>
 <translation>目标中 {percent:.0f}% 的增长位于面积大于单步增长量（{hectares:,.4g} 公顷）的地块上，模型大多会跳过这些地块。请先运行“细分地块”，或减少步数 [STEPS]。</translation>
</message>
<message>
 <source>Only {count:,} open parcels have the rarer outcome, for {factors} coefficients. Fewer than {few} for each makes them unreliable: use fewer factors, or more parcels.</source>
 <translation>属于较少见结果的未开发地块只有 {count:,} 个，却要估计 {factors} 个系数。每个系数对应的地块少于 {few} 个时，系数不可靠：请减少因子或增加地块。</translation>
</message>
<message>
 <source>The best neighbourhood weight, {weight:g}, is the highest that was tried. A higher one may do better: raise [MAX_W_NEIGHBOURHOOD].</source>
 <translation>最佳邻域权重 {weight:g} 已是尝试过的最大值。更大的权重可能效果更好：请调高 [MAX_W_NEIGHBOURHOOD]。</translation>
</message>
<message>
 <source>km to {layer}</source>
 <translation>到 {layer} 的千米数</translation>
</message>
<message>
 <source>All the growth between the maps lies on excluded land, so there is none to learn from. Exclude less.</source>
 <translation>两期地图之间的增长全部位于禁建用地上，没有可供学习的增长。请减少禁建范围。</translation>
</message>
<message>
 <source>There are {count} problems:</source>
 <translation>有 {count} 个问题：</translation>
</message>
<message>
 <source>Not urban</source>
 <translation>非城市用地</translation>
</message>
<message>
 <source>Urban</source>
 <translation>城市用地</translation>
</message>
<message>
 <source>May be built on</source>
 <translation>可建设</translation>
</message>
<message>
 <source>Excluded</source>
 <translation>禁建</translation>
</message>
<message>
 <source>Urban in {year}</source>
 <translation>{year} 年的城市用地</translation>
</message>
<message>
 <source>The same class</source>
 <translation>类别相同</translation>
</message>
<message>
 <source>Another class</source>
 <translation>类别不同</translation>
</message>
<message>
 <source>Unchanged in both</source>
 <translation>两者均未变化</translation>
</message>
<message>
 <source>Hit: the right change</source>
 <translation>命中：变化正确</translation>
</message>
<message>
 <source>Miss: changed, but not in the simulation</source>
 <translation>漏报：实际有变化，模拟中没有</translation>
</message>
<message>
 <source>False alarm: changed only in the simulation</source>
 <translation>误报：仅在模拟中有变化</translation>
</message>
<message>
 <source>Wrong hit: changed to another class</source>
 <translation>错误命中：变成了其他类别</translation>
</message>
<message>
 <source>Stayed open</source>
 <translation>仍未开发</translation>
</message>
<message>
 <source>Hit: simulated and built</source>
 <translation>命中：模拟与实际均已建设</translation>
</message>
<message>
 <source>Miss: built, not simulated</source>
 <translation>漏报：实际已建设，未模拟出</translation>
</message>
<message>
 <source>False alarm: simulated, not built</source>
 <translation>误报：模拟为建设，实际未建设</translation>
</message>
<message>
 <source>{name} has {columns:,} × {rows:,} cells, and the limit is {limit:,} cells. Clip it to the study area, or coarsen it with Raster ▸ Projections ▸ Warp.</source>
 <translation>{name}有 {columns:,} × {rows:,} 个像元，而上限为 {limit:,} 个。请将其裁剪到研究区，或用“栅格 ▸ 投影 ▸ 变形”降低分辨率。</translation>
</message>
<message>
 <source>A run on {name} needs about {needed:.1f} GB of memory, and {available:.1f} GB is available. Clip the map to the study area, or coarsen it to cells {factor:.1f} times as wide.</source>
 <translation>在{name}上运行约需 {needed:.1f} GB 内存，而可用内存为 {available:.1f} GB。请将地图裁剪到研究区，或将像元边长增大到 {factor:.1f} 倍。</translation>
</message>
<message>
 <source>The end year, {end}, is not after the start year, {start}. Give a later end year.</source>
 <translation>结束年份 {end} 不晚于起始年份 {start}。请填写更晚的结束年份。</translation>
</message>
<message>
 <source>From {start} to {end} is {years:,} years, and the limit is {limit:,}. Shorten the run.</source>
 <translation>从 {start} 年到 {end} 年共 {years:,} 年，而上限为 {limit:,} 年。请缩短模拟期。</translation>
</message>
<message>
 <source>1,000</source>
 <translation>1,000</translation>
</message>
<message>
 <source>Model-translated from English, and not reviewed by a person. In doubt, the English text holds.</source>
 <translation>本译文由 AI 模型译自英文，未经人工审校。如有疑义，以英文为准。</translation>
</message>
<message>
 <source>and {count} more</source>
 <translation>另有 {count} 项</translation>
</message>
<message>
 <source>none</source>
 <translation>无</translation>
</message>
<message>
 <source>undefined</source>
 <translation>无定义</translation>
</message>
<message>
 <source>In {year} there is no urban land or no population to take a density from. Give one in DENSITY.</source>
 <translation>{year} 年没有城市用地或没有人口，无法推算密度。请在 DENSITY 中填写密度。</translation>
</message>
<message>
 <source>The density in {year} was {density:.4g} people a hectare, and is taken to stay so.</source>
 <translation>{year} 年的密度为每公顷 {density:.4g} 人，并假定保持不变。</translation>
</message>
<message>
 <source>{name} ({crs}) cannot be placed on the map ({map_crs}). Set the CRS of both under Layer Properties ▸ Source.</source>
 <translation>无法将{name}（{crs}）定位到地图（{map_crs}）上。请在“图层属性 ▸ 源”中设置两者的坐标参照系。</translation>
</message>
<message>
 <source>{name} does not overlap the map. Check that it is the right layer, and that its CRS is set correctly.</source>
 <translation>{name}与地图不重叠。请确认图层无误，且其坐标参照系设置正确。</translation>
</message>
<message>
 <source>{name} has another grid ({grid}), and was aligned to the map by {method}.</source>
 <translation>{name}的网格不同（{grid}），已用{method}对齐到地图。</translation>
</message>
<message>
 <source>nearest neighbour</source>
 <translation>最近邻法</translation>
</message>
<message>
 <source>average</source>
 <translation>平均值法</translation>
</message>
<message>
 <source>bilinear interpolation</source>
 <translation>双线性插值法</translation>
</message>
<message>
 <source>The class field of {name} has {count:,} values, and the limit is {limit}. Choose a field of classes, or none.</source>
 <translation>{name}的类别字段有 {count:,} 个值，而上限为 {limit} 个。请选择表示类别的字段，或不选字段。</translation>
</message>
<message>
 <source>Weights of the classes of {name}: {weights}.</source>
 <translation>{name}各类别的权重：{weights}。</translation>
</message>
<message>
 <source>{name}: {count:,} features have no class, and were skipped.</source>
 <translation>{name}：{count:,} 个要素没有类别，已跳过。</translation>
</message>
<message>
 <source>{name} holds only 0, so there is nothing to measure a distance to. Choose another raster.</source>
 <translation>{name}中只有 0，没有可量算距离的对象。请选择其他栅格。</translation>
</message>
<message>
 <source>Distances are measured to class {codes} of {name}.</source>
 <translation>量算的是到{name}中类别 {codes} 的距离。</translation>
</message>
<message>
 <source>{name} cannot be read: {cause}. The file may be damaged, cut short or of another kind. Copy it again from its source, or export it anew.</source>
 <translation>无法读取{name}：{cause}。文件可能已损坏、不完整或类型不符。请从来源重新复制，或重新导出。</translation>
</message>
<message>
 <source>With the new classes, {name} would have {count} classes, and the limit is {limit}. Merge some.</source>
 <translation>加上新类别后，{name}将有 {count} 个类别，而上限为 {limit} 个。请合并部分类别。</translation>
</message>
<message>
 <source>Farmland</source>
 <translation>耕地</translation>
</message>
<message>
 <source>Housing</source>
 <translation>居住</translation>
</message>
<message>
 <source>Commerce</source>
 <translation>商业</translation>
</message>
<message>
 <source>Industry</source>
 <translation>工业</translation>
</message>
<message>
 <source>Water</source>
 <translation>水域</translation>
</message>
<message>
 <source>{where}: {text} is more than one class. Give a single class code.</source>
 <translation>{where}：{text}不止一个类别。请填写单个类别代码。</translation>
</message>
<message>
 <source>{where}: {text} is not a colour. Write it as #ff8000, or as red, green and blue: 255 128 0.</source>
 <translation>{where}：{text}不是颜色。请写成 #ff8000，或写成红、绿、蓝三个值：255 128 0。</translation>
</message>
<message>
 <source>{where}: {text} is not a name. Put a word first, and its class codes after it.</source>
 <translation>{where}：{text}不是名称。请先写名称，再写其类别代码。</translation>
</message>
<message>
 <source>{where} is empty. Give the name or the code of a class.</source>
 <translation>{where} 为空。请填写类别的名称或代码。</translation>
</message>
<message>
 <source>{where}: {text} is found twice, as the name of the classes {codes}. Write a code, or say in CLASS_NAMES which it means.</source>
 <translation>{where}：{text}出现了两次，同时是类别 {codes} 的名称。请填写代码，或在 CLASS_NAMES 中指明是哪一个。</translation>
</message>
<message>
 <source>{where}: {text} was not found.{hint} Write a class code or one of the names found ({names}), or give the name its classes in CLASS_NAMES.</source>
 <translation>{where}：未找到{text}。{hint}请填写类别代码或已找到的名称之一（{names}），或在 CLASS_NAMES 中为该名称指定类别。</translation>
</message>
<message>
 <source>{where}: {text} is not one class. Give a single class code.</source>
 <translation>{where}：{text}不是单个类别。请填写单个类别代码。</translation>
</message>
<message>
 <source>Names and their classes: {pairs}.</source>
 <translation>名称及其类别：{pairs}。</translation>
</message>
<message>
 <source>{where}: {name} has no class {wanted} for {word}. Write none, or choose from those it has: {classes}.</source>
 <translation>{where}：{name}中没有为{word}指定的类别 {wanted}。请填写 none，或从其现有类别中选择：{classes}。</translation>
</message>
<message>
 <source>The preset's own codes were assumed for some classes of {name}: {pairs}. If that is wrong, give these names their classes, or none, in CLASS_NAMES.</source>
 <translation>{name}的部分类别采用了预设自带的代码：{pairs}。如不正确，请在 CLASS_NAMES 中为这些名称指定类别或填写 none。</translation>
</message>
<message>
 <source>Did you mean {word}?</source>
 <translation>您是否想输入{word}？</translation>
</message>
<message>
 <source>{code} ({cells:,} cells)</source>
 <translation>{code}（{cells:,} 个像元）</translation>
</message>
<message>
 <source>{name} has no data anywhere on the map: it does not overlap it, or is all NoData. Check the layer and its NoData value.</source>
 <translation>{name}在整个地图范围内都没有数据：它与地图不重叠，或全部为 NoData。请检查该图层及其 NoData 值。</translation>
</message>
<message>
 <source>{name} has fractional values, such as {value:.6g}, so it is not a map of classes. If it was resampled bilinearly, resample the original again with nearest neighbour.</source>
 <translation>{name}含有小数值（如 {value:.6g}），因此不是分类图。如果它经过双线性重采样，请用最近邻法对原图重新采样。</translation>
</message>
<message>
 <source>{name} has more than {limit} different values, which is too many classes. Check that it is the right layer, or merge classes with Reclassify by table.</source>
 <translation>{name}有超过 {limit} 个不同的值，类别过多。请确认图层无误，或用“按表格重分类”合并类别。</translation>
</message>
<message>
 <source>{name} has values outside 0 to 255, so it is not a colour picture. Clear the colour legend [LEGEND], or export the picture with 8 bits a band.</source>
 <translation>{name}含有 0 到 255 以外的值，因此不是彩色图片。请清除颜色图例 [LEGEND]，或按每波段 8 位导出图片。</translation>
</message>
<message>
 <source>The legend has {count} colours, and the limit is {limit}. Remove some.</source>
 <translation>图例有 {count} 种颜色，而上限为 {limit} 种。请删除一些。</translation>
</message>
<message>
 <source>{name} was read as a colour picture, with {blended:,} blended pixels. Its classes: {classes}.</source>
 <translation>{name}已作为彩色图片读取，其中有 {blended:,} 个混合像素。其类别：{classes}。</translation>
</message>
<message>
 <source>{name} is wholly transparent or NoData. Check the picture.</source>
 <translation>{name}完全透明或全部为 NoData。请检查图片。</translation>
</message>
<message>
 <source>{share:.3g} % of {name} is in colours that the legend lacks, most often {colours}. Add them to the legend [LEGEND], or raise COLOUR_TOLERANCE.</source>
 <translation>{name}中有 {share:.3g}% 的颜色不在图例中，最常见的是 {colours}。请将它们加入图例 [LEGEND]，或调高 COLOUR_TOLERANCE。</translation>
</message>
<message>
 <source>{cells:,} pixels of {name} are in colours that the legend lacks, most often {colours}. Each took the nearest colour of the legend.</source>
 <translation>{name}中有 {cells:,} 个像素的颜色不在图例中，最常见的是 {colours}。这些像素已各自归入图例中最接近的颜色。</translation>
</message>
<message>
 <source>no CRS</source>
 <translation>无坐标参照系</translation>
</message>
<message>
 <source>{table}, zone {zone}</source>
 <translation>{table}，分区 {zone}</translation>
</message>
<message>
 <source>Zones {zones} of {name} have no row in the demand table, so nothing grows there.</source>
 <translation>{name}的分区 {zones} 在需求表中没有对应的行，因此那里不会增长。</translation>
</message>
<message>
 <source>{table}: {rows}.</source>
 <translation>{table}：{rows}。</translation>
</message>
<message>
 <source>{hectares:.10g} ha by {year}</source>
 <translation>到 {year} 年 {hectares:.10g} 公顷</translation>
</message>
<message>
 <source>{table}: the rows for {years} are not after the start year, and are left out.</source>
 <translation>{table}：{years} 年的行不晚于起始年份，已忽略。</translation>
</message>
<message>
 <source>{table} ends in {last}, so nothing grows from then to {end}. Add a row for {end}.</source>
 <translation>{table} 止于 {last} 年，因此从那时到 {end} 年不会增长。请添加 {end} 年的行。</translation>
</message>
<message>
 <source>{table} runs on past the end year. Only the share up to {end} is built.</source>
 <translation>{table} 延续到了结束年份之后。只建设截至 {end} 年的部分。</translation>
</message>
<message>
 <source>Zones [ZONES] need a demand for each zone. Give a demand table with the columns year, hectares and zone.</source>
 <translation>“分区”[ZONES] 要求每个分区都有需求。请提供含 year、hectares 和 zone 列的需求表。</translation>
</message>
<message>
 <source>{table} has a zone column, but no zone map was given. Choose one in Zones [ZONES].</source>
 <translation>{table} 含有 zone 列，但未提供分区图。请在“分区”[ZONES] 中选择。</translation>
</message>
<message>
 <source>{table} shows no growth from its first year to its last. Check whether the dates are swapped.</source>
 <translation>{table} 从第一年到最后一年没有增长。请检查年份是否填反。</translation>
</message>
<message>
 <source>In {years} the figures are below an earlier peak, so no new land is needed then.</source>
 <translation>{years} 年的数值低于此前的峰值，因此届时不需要新增用地。</translation>
</message>
<message>
 <source>{table} has no weight for {names}. Give each layer a row.</source>
 <translation>{table} 中没有 {names} 的权重。请为每个图层填写一行。</translation>
</message>
<message>
 <source>The weights in {table} sum to {total:g}. Give at least one layer a weight such as 1.</source>
 <translation>{table} 中的权重之和为 {total:g}。请至少为一个图层指定权重，如 1。</translation>
</message>
<message>
 <source>Environmental weights: {weights}.</source>
 <translation>环境权重：{weights}。</translation>
</message>
<message>
 <source>{columns:,} × {rows:,} cells of {width:.4g} × {height:.4g} m ({hectares:.4g} ha), {crs}</source>
 <translation>{columns:,} × {rows:,} 个像元，每个 {width:.4g} × {height:.4g} 米（{hectares:.4g} 公顷），{crs}</translation>
</message>
<message>
 <source>From {earlier} to {later}, {gained:,} cells became urban and {lost:,} ceased to be urban.</source>
 <translation>从 {earlier} 到 {later}，{gained:,} 个像元转为城市用地，{lost:,} 个不再是城市用地。</translation>
</message>
<message>
 <source>Classes in {one} but not in {other}: {only}.</source>
 <translation>{one}中有而{other}中没有的类别：{only}。</translation>
</message>
<message>
 <source>From {earlier} to {later} the city loses {lost:,} cells and gains {gained:,}, so the dates seem to be swapped. Check which map is the earlier one.</source>
 <translation>从 {earlier} 到 {later}，城市减少了 {lost:,} 个像元，增加了 {gained:,} 个，两期似乎颠倒了。请检查哪一幅是前期地图。</translation>
</message>
<message>
 <source>There is no growth from {earlier} to {later}: they have the same urban land, or are the same map twice. Give maps of two different dates, and check the urban classes.</source>
 <translation>从 {earlier} 到 {later} 没有增长：两者的城市用地相同，或是同一幅地图用了两次。请提供两个不同时期的地图，并检查城市用地类别。</translation>
</message>
<message>
 <source>There is no growth from {earlier} to {later}. Check that they are not the same map twice, or swapped.</source>
 <translation>从 {earlier} 到 {later} 没有增长。请检查是否同一幅地图用了两次，或两期颠倒了。</translation>
</message>
<message>
 <source>{names} do not overlap: no cell has data in all of them. Check the layers.</source>
 <translation>{names} 互不重叠：没有任何像元在所有图层中都有数据。请检查图层。</translation>
</message>
<message>
 <source>{cells:,} cells are left out, because they are NoData in some of {names}.</source>
 <translation>已忽略 {cells:,} 个像元，因为它们在 {names} 的部分图层中为 NoData。</translation>
</message>
<message>
 <source>The year of {names} cannot be told from the layer name. Type the years in Years [YEARS], in the order of the maps.</source>
 <translation>无法从图层名称判断 {names} 的年份。请按地图顺序在“地图年份”[YEARS] 中输入年份。</translation>
</message>
<message>
 <source>There are {maps} maps but {years} years in Years [YEARS]. Give one year for each map.</source>
 <translation>地图有 {maps} 幅，但“地图年份”[YEARS] 中有 {years} 个年份。请为每幅地图填写一个年份。</translation>
</message>
<message>
 <source>You gave the same map twice: {name}. Give each date a map of its own.</source>
 <translation>同一幅地图给了两次：{name}。请为每个日期提供各自的地图。</translation>
</message>
<message>
 <source>Two maps have the same year ({dates}). Do not give the same map twice, and check Years [YEARS].</source>
 <translation>有两幅地图的年份相同（{dates}）。请勿重复提供同一幅地图，并检查“地图年份”[YEARS]。</translation>
</message>
<message>
 <source>{later} is larger than {earlier}, which gives the grid, so what lies beyond is left out. To keep it, give all the maps the larger extent.</source>
 <translation>{later} 的范围大于提供网格的 {earlier}，因此超出的部分被略去。如需保留，请让所有地图都采用较大的范围。</translation>
</message>
<message>
 <source>Classes in {name}: {classes}.</source>
 <translation>{name}中的类别：{classes}。</translation>
</message>
<message>
 <source>{name} holds only the value {code} and NoData. The value was taken as urban, and NoData as open land.</source>
 <translation>{name}中只有值 {code} 和 NoData。已将该值视为城市用地，NoData 视为未开发用地。</translation>
</message>
<message>
 <source>Urban in {name}: class {codes}, {cells:,} cells.</source>
 <translation>{name}中的城市用地：类别 {codes}，{cells:,} 个像元。</translation>
</message>
<message>
 <source>{name} has several classes, so say which are urban in Urban classes [URBAN_CLASSES]. It has {classes}.</source>
 <translation>{name}有多个类别，请在“城市用地类别”[URBAN_CLASSES] 中指明哪些是城市用地。其类别有 {classes}。</translation>
</message>
<message>
 <source>{name} has none of the classes {wanted} given in {label}. Choose from those it has: {classes}.</source>
 <translation>{name}不含 {label} 中所填类别 {wanted} 中的任何一个。请从其现有类别中选择：{classes}。</translation>
</message>
<message>
 <source>{name} has 0 cells of class {absent}, which is given in {label}.</source>
 <translation>{label} 中填写了类别 {absent}，但{name}中该类别的像元数为 0。</translation>
</message>
<message>
 <source>{name} is a simulated map of 0 and 1, so it no longer has the classes {wanted}. Run Excluded land on the original land-use map, and give the result as EXCLUDED.</source>
 <translation>{name}是只含 0 和 1 的模拟地图，已不再有类别 {wanted}。请对原始土地利用图运行“禁建用地”，并将结果用作 EXCLUDED。</translation>
</message>
<message>
 <source>Excluded by class: {codes}, {cells:,} cells.</source>
 <translation>按类别禁建：{codes}，{cells:,} 个像元。</translation>
</message>
<message>
 <source>The model has no factor for {name}, so that layer is left out.</source>
 <translation>模型中没有与{name}对应的因子，因此忽略该图层。</translation>
</message>
<message>
 <source>The model's factor {role} is read from {name}.</source>
 <translation>模型的因子{role}读取自{name}。</translation>
</message>
<message>
 <source>Give a layer of that name in Further factors [FACTORS], renaming it if need be.</source>
 <translation>请在“其他因子”[FACTORS] 中提供同名图层，必要时将图层重命名。</translation>
</message>
<message>
 <source>Make it with Distance-decay surface at its defaults and with no class field, and give it as {role}.</source>
 <translation>请用“距离衰减表面”按默认设置、不指定类别字段生成该因子，并用作 {role}。</translation>
</message>
<message>
 <source>Make it with Terrain factor, and give it as TERRAIN.</source>
 <translation>请用“地形因子”生成该因子，并用作 TERRAIN。</translation>
</message>
<message>
 <source>The model needs the factor {role}, which was not found among the layers given: {names}. {cure}</source>
 <translation>模型需要因子{role}，但在所提供的图层中未找到：{names}。{cure}</translation>
</message>
<message>
 <source>The change dated {year} is to {names}, which the learned model does not use. Its factors are: {factors}. Change one of those, or calibrate again.</source>
 <translation>{year} 年的变更针对的是 {names}，但学习型模型并不使用它。模型的因子有：{factors}。请变更其中之一，或重新校准。</translation>
</message>
<message>
 <source>{name} has values from {low:.6g} to {high:.6g}, but the model takes it for a distance-decay surface. Make it with Distance-decay surface at its defaults.</source>
 <translation>{name}的取值为 {low:.6g} 到 {high:.6g}，但模型将其当作距离衰减表面。请用“距离衰减表面”按默认设置生成。</translation>
</message>
<message>
 <source>{name} is taken to decay exponentially, at {beta:g} per km.</source>
 <translation>假定{name}按指数衰减，衰减系数为每千米 {beta:g}。</translation>
</message>
<message>
 <source>Most of {name} lies outside the range that the model learned, {low:.6g} to {high:.6g}, and scores as its nearest end does. Check that it is in the same unit.</source>
 <translation>{name}的大部分值超出了模型学习过的范围（{low:.6g} 到 {high:.6g}），将按最近的端点值评分。请检查单位是否一致。</translation>
</message>
<message>
 <source>{name}, field {field}</source>
 <translation>{name}，字段{field}</translation>
</message>
<message>
 <source>Changes to the roads dated {years} govern only later steps, so they are outside the run to {end} and have no effect.</source>
 <translation>{years} 年的道路变更只作用于其后的步骤，因此不在截至 {end} 年的模拟期内，不起作用。</translation>
</message>
<message>
 <source>After {year}, the network has {count:,} links.</source>
 <translation>{year} 年之后，路网有 {count:,} 条路段。</translation>
</message>
<message>
 <source>After {year} no road is open, so all land is equally accessible until one is.</source>
 <translation>{year} 年之后没有通车的道路，因此在有道路通车之前，所有土地的可达性相同。</translation>
</message>
<message>
 <source>{field} is {value} in {parcels:,} open parcels, which was read as a number but often means NoData. If it does, set them to null.</source>
 <translation>{field}在 {parcels:,} 个未开发地块中为 {value}，该值已按数值读取，但它通常表示 NoData。如果确是如此，请将其设为空值。</translation>
</message>
<message>
 <source>{field} has {count:,} classes, and the limit is {limit}. Group them, or leave the field out.</source>
 <translation>{field}有 {count:,} 个类别，而上限为 {limit} 个。请归并类别，或不使用该字段。</translation>
</message>
<message>
 <source>{field} is null in every open parcel. Fill it, or leave it out.</source>
 <translation>{field}在所有未开发地块中均为空值。请填写，或不使用该字段。</translation>
</message>
<message>
 <source>They take the mean of the rest.</source>
 <translation>它们取其余地块的平均值。</translation>
</message>
<message>
 <source>{field} has classes that the model was not fitted on, which count as its reference class: {classes}.</source>
 <translation>{field}含有模型拟合时没有的类别，这些类别按参照类别处理：{classes}。</translation>
</message>
<message>
 <source>They take the mean that it had in calibration.</source>
 <translation>它们取校准时该字段的平均值。</translation>
</message>
<message>
 <source>They score 0 for it.</source>
 <translation>它们在该项上得分为 0。</translation>
</message>
<message>
 <source>{table} has a coefficient beyond ±1e30. Check its exponent.</source>
 <translation>{table} 中有系数超出 ±1e30。请检查其指数。</translation>
</message>
<message>
 <source>There is no growth from {start} to {target}: {grown:,.2f} ha become urban, and {lost:,.2f} ha cease to be. Check that the fields are not swapped or the same, and that the urban classes are right. If the target is a plan, say so in [TARGET_KIND].</source>
 <translation>从{start}到{target}没有增长：{grown:,.2f} 公顷转为城市用地，{lost:,.2f} 公顷不再是城市用地。请检查两个字段是否颠倒或相同，以及城市用地类别是否正确。如果目标是规划，请在 [TARGET_KIND] 中指明。</translation>
</message>
<message>
 <source>In {target}, all or none of the parcels that may be built on are urban, so there is nothing to tell apart. Include more of the land around them, or exclude less.</source>
 <translation>在{target}中，可建设的地块要么全是城市用地，要么全不是，因此无从区分。请纳入更多周边土地，或减少禁建范围。</translation>
</message>
<message>
 <source>{target} marks none of the existing urban parcels, so it is taken to be a plan.</source>
 <translation>{target}未标出任何现有城市地块，因此将其视为规划。</translation>
</message>
<message>
 <source>{grown:,} parcels ({hectares:,.2f} ha) become urban in the target. {lost:,} urban parcels are not urban in it.</source>
 <translation>目标中有 {grown:,} 个地块（{hectares:,.2f} 公顷）转为城市用地。有 {lost:,} 个城市地块在目标中不是城市用地。</translation>
</message>
<message>
 <source>{count:,} forbidden parcels are urban in the target. They are left out of the fit, and count as misses.</source>
 <translation>有 {count:,} 个禁建地块在目标中是城市用地。它们不参与拟合，并计为漏报。</translation>
</message>
<message>
 <source>Field {field} of {layer}</source>
 <translation>{layer}的字段{field}</translation>
</message>
<message>
 <source>{field} is null in {nulls:,} of {parcels:,} parcels ({percent:.3g} %). {outcome}</source>
 <translation>{field}在 {parcels:,} 个地块中有 {nulls:,} 个为空值（{percent:.3g}%）。{outcome}</translation>
</message>
<message>
 <source>{where}: no parcel has {absent}. Choose from the values found. {found}</source>
 <translation>{where}：没有地块的值为 {absent}。请从找到的值中选择。{found}</translation>
</message>
<message>
 <source>{where}: no parcel has {absent}. Check the spelling. {found}</source>
 <translation>{where}：没有地块的值为 {absent}。请检查拼写。{found}</translation>
</message>
<message>
 <source>{field} is null in every parcel. Choose another field.</source>
 <translation>{field}在所有地块中均为空值。请选择其他字段。</translation>
</message>
<message>
 <source>{field} has several values, so say which are urban in Urban classes [URBAN_CLASSES]. Found: {found}.</source>
 <translation>{field}有多个值，请在“城市用地类别”[URBAN_CLASSES] 中指明哪些是城市用地。找到的值：{found}。</translation>
</message>
<message>
 <source>It has one other value, which is urban, so those parcels are taken to be open land.</source>
 <translation>该字段除空值外只有一个值，且表示城市用地，因此将这些空值地块视为未开发用地。</translation>
</message>
<message>
 <source>Those parcels are outside the study area: never split for size, built on or scored.</source>
 <translation>这些地块位于研究区之外：不会因面积而拆分，不会建设，也不参与评分。</translation>
</message>
<message>
 <source>{field}: {found}. {urban:,} parcels are urban.</source>
 <translation>{field}：{found}。{urban:,} 个地块为城市用地。</translation>
</message>
<message>
 <source>The shapes of {name} cannot be processed: {cause}. Run Fix geometries or Snap points to grid on the layers, and try again.</source>
 <translation>无法处理{name}的几何图形：{cause}。请对图层运行“修正几何图形”或“点捕捉到网格”，然后重试。</translation>
</message>
<message>
 <source>A run on {name} needs about {needed:,.1f} GB of memory, and {available:.1f} GB is available. {cure}</source>
 <translation>在{name}上运行约需 {needed:,.1f} GB 内存，而可用内存为 {available:.1f} GB。{cure}</translation>
</message>
<message>
 <source>{name} has no polygons. Choose a polygon layer.</source>
 <translation>{name}没有多边形。请选择多边形图层。</translation>
</message>
<message>
 <source>Shorten the neighbourhood distance [DISTANCE], or clip the parcels to the study area.</source>
 <translation>请缩短邻域距离 [DISTANCE]，或将地块裁剪到研究区。</translation>
</message>
<message>
 <source>Within {metres:g} m of its boundary, an open parcel has {mean:,.1f} neighbours on average.</source>
 <translation>每个未开发地块在距其边界 {metres:g} 米范围内平均有 {mean:,.1f} 个相邻地块。</translation>
</message>
<message>
 <source>{name} has no feature with a usable polygon ({skipped:,} skipped). Choose a polygon layer, and check its filter and its selection.</source>
 <translation>{name}中没有带可用多边形的要素（已跳过 {skipped:,} 个）。请选择多边形图层，并检查其过滤条件和选中的要素。</translation>
</message>
<message>
 <source>{name} has coordinates that cannot be in {crs}. Set its CRS under Layer Properties ▸ Source, or delete the features that lie astray.</source>
 <translation>{name}含有不可能属于 {crs} 的坐标。请在“图层属性 ▸ 源”中设置其坐标参照系，或删除位置异常的要素。</translation>
</message>
<message>
 <source>{name}: {parcels:,} parcels of {hectares:,.2f} ha in all, {crs}.</source>
 <translation>{name}：{parcels:,} 个地块，共 {hectares:,.2f} 公顷，{crs}。</translation>
</message>
<message>
 <source>Map units are not true metres here, so distances and areas are measured on the ground.</source>
 <translation>此处的地图单位不是实际的米，因此距离和面积按实地量算。</translation>
</message>
<message>
 <source>{name}: {repaired:,} invalid polygons were repaired, and {skipped:,} features have no usable polygon. Those take no part, but stay in the output.</source>
 <translation>{name}：已修复 {repaired:,} 个无效多边形，另有 {skipped:,} 个要素没有可用的多边形。后者不参与计算，但仍保留在输出中。</translation>
</message>
<message>
 <source>{where}: {text} is ambiguous. Write {whole} for the larger number, or {fraction} for the smaller.</source>
 <translation>{where}：{text}有歧义。若指较大的数请写 {whole}，若指较小的数请写 {fraction}。</translation>
</message>
<message>
 <source>{where}: {text} is not a number. Write digits only, as in 1250 or 0.75.</source>
 <translation>{where}：{text}不是数值。请只写数字，如 1250 或 0.75。</translation>
</message>
<message>
 <source>{where}: {text} is not a year. Write it as 2030 or 2030-01-01, up to {last}.</source>
 <translation>{where}：{text}不是年份。请写成 2030 或 2030-01-01，最大为 {last}。</translation>
</message>
<message>
 <source>{where}: {text} is not a class code. Write whole numbers or ranges, as in 5, 6, 21-24.</source>
 <translation>{where}：{text}不是类别代码。请填写整数或范围，如 5, 6, 21-24。</translation>
</message>
<message>
 <source>{where}: {text} holds no class code. Write them as in 5, 6, 21-24.</source>
 <translation>{where}：{text}不含类别代码。请按 5, 6, 21-24 的形式填写。</translation>
</message>
<message>
 <source>The factor {name} is constant, so it says nothing about growth and is left out. If its NoData means 0, fill it.</source>
 <translation>因子{name}为常数，无法说明增长，已忽略。如果其 NoData 表示 0，请先填充。</translation>
</message>
<message>
 <source>The factor {name} is identical to {twin}, and is left out.</source>
 <translation>因子{name}与{twin}完全相同，已忽略。</translation>
</message>
<message>
 <source>{where}: {value:,.10g} is too large. The limit is {limit:,.10g}.</source>
 <translation>{where}：{value:,.10g} 过大。上限为 {limit:,.10g}。</translation>
</message>
<message>
 <source>{where} is the total of the other rows, and was left out.</source>
 <translation>{where} 是其他各行的合计，已忽略。</translation>
</message>
<message>
 <source>{where} is called a total, but the other rows add up to {rest:,.10g}. Delete the row, or name its service.</source>
 <translation>{where} 名为合计，但其他各行之和为 {rest:,.10g}。请删除该行，或写明其设施名称。</translation>
</message>
<message>
 <source>Prices for a hectare and kilometre: {prices}.</source>
 <translation>每公顷每千米的价格：{prices}。</translation>
</message>
<message>
 <source>{name} is a web map or another layer with no file behind it, and ZSSIM needs the cell values. Get the data as a file, such as a GeoTIFF, and choose that.</source>
 <translation>{name}是网络地图或其他没有对应文件的图层，而 ZSSIM 需要像元值。请获取文件形式的数据（如 GeoTIFF），再选择该文件。</translation>
</message>
<message>
 <source>{name} was not found at {path}. Check the path.</source>
 <translation>在 {path} 未找到{name}。请检查路径。</translation>
</message>
<message>
 <source>{name} holds several rasters. Add the one you mean to the project, or give one of these: {names}.</source>
 <translation>{name}包含多个栅格。请将所需的栅格添加到工程中，或指定以下之一：{names}。</translation>
</message>
<message>
 <source>{name} has no band {band}. Choose a band from 1 to {count}.</source>
 <translation>{name}没有波段 {band}。请选择 1 到 {count} 之间的波段。</translation>
</message>
<message>
 <source>{name} holds complex numbers. Export it with real values.</source>
 <translation>{name}含有复数。请以实数值导出。</translation>
</message>
<message>
 <source>The grid of {name} is rotated. Warp it to a north-up grid with Raster ▸ Projections ▸ Warp (nearest neighbour for land use), and use the result.</source>
 <translation>{name}的网格是旋转的。请用“栅格 ▸ 投影 ▸ 变形”将其转换为正北朝上的网格（土地利用请用最近邻法），再使用转换结果。</translation>
</message>
<message>
 <source>The CRS of {name} is in degrees, but its coordinates ({x:.0f}, {y:.0f}) are not. Set its true CRS under Layer Properties ▸ Source.</source>
 <translation>{name}的坐标参照系以度为单位，但其坐标 ({x:.0f}, {y:.0f}) 并不是度。请在“图层属性 ▸ 源”中设置其真实的坐标参照系。</translation>
</message>
<message>
 <source>Regions in {name}: {regions}.</source>
 <translation>{name}中的区域：{regions}。</translation>
</message>
<message>
 <source>{cells:,} cells of the study area are in no region of {name}, and stay as they are.</source>
 <translation>研究区中有 {cells:,} 个像元不属于{name}的任何区域，将保持不变。</translation>
</message>
<message>
 <source>{where} is too large. Count in a larger unit.</source>
 <translation>{where} 过大。请改用更大的计量单位。</translation>
</message>
<message>
 <source>{where}: {year} does not fit this row. Give the activity of regions for {start} only, and for later years the total, with the region left empty.</source>
 <translation>{where}：{year} 年不适用于此行。各区域的活动量只填写 {start} 年的；以后的年份请填写总量，并将 region 留空。</translation>
</message>
<message>
 <source>{table}: the total of class {code} in {start} is not what its regions hold. Correct that row, or remove it.</source>
 <translation>{table}：类别 {code} 在 {start} 年的总量与各区域之和不符。请更正或删除该行。</translation>
</message>
<message>
 <source>{table} gives class {code} no activity in {start} in region {regions} of {name}, where it has land. Add a row for each.</source>
 <translation>类别 {code} 在{name}的区域 {regions} 中有用地，但 {table} 未给出它 {start} 年在那里的活动量。请为每个区域添加一行。</translation>
</message>
<message>
 <source>{table} gives class {code} activity in region {regions} of {name}, where it has no cell. Add that activity to another region.</source>
 <translation>{table} 给出了类别 {code} 在{name}的区域 {regions} 中的活动量，但它在那里没有像元。请将该活动量计入其他区域。</translation>
</message>
<message>
 <source>{where}: {text} ends too soon. Add {expected}.</source>
 <translation>{where}：{text}不完整。请补上{expected}。</translation>
</message>
<message>
 <source>{where}: {word} is not understood in {text}.{hint} In its place, write {expected}.</source>
 <translation>{where}：无法理解{text}中的{word}。{hint}请在该处改写为{expected}。</translation>
</message>
<message>
 <source>a class code</source>
 <translation>类别代码</translation>
</message>
<message>
 <source>the name or the code of a class</source>
 <translation>类别的名称或代码</translation>
</message>
<message>
 <source>“least” or “most”</source>
 <translation>“least”或“most”</translation>
</message>
<message>
 <source>a whole number of neighbours</source>
 <translation>邻域像元数（整数）</translation>
</message>
<message>
 <source>“than” and another class</source>
 <translation>“than”和另一个类别</translation>
</message>
<message>
 <source>a comparison, such as &gt;= 3, or begin with “at least”</source>
 <translation>比较式（如 &gt;= 3），或以“at least”开头</translation>
</message>
<message>
 <source>“or” between two classes</source>
 <translation>两个类别之间的“or”</translation>
</message>
<message>
 <source>“and” between two conditions. For a choice of conditions, write a row for each</source>
 <translation>两个条件之间的“and”。若满足任一条件即可，请每个条件各写一行</translation>
</message>
<message>
 <source>nothing: a rule gives one class</source>
 <translation>空白（即删去）：一条规则只给出一个类别</translation>
</message>
<message>
 <source>{table} has {count:,} rules, and the limit is {limit:,}. Merge or remove some.</source>
 <translation>{table} 有 {count:,} 条规则，而上限为 {limit:,} 条。请合并或删除一些。</translation>
</message>
<message>
 <source>No rule names class {codes} of {name}, so that land never changes and is not counted as a neighbour. To bring it in, add it to a name in CLASS_NAMES.</source>
 <translation>没有规则提到{name}的类别 {codes}，因此这些土地永不改变，也不计入邻域。若要将其纳入，请在 CLASS_NAMES 中把它加到某个名称下。</translation>
</message>
<message>
 <source>The rules can make class {codes}, which {name} does not have.</source>
 <translation>规则可能生成类别 {codes}，而{name}中没有该类别。</translation>
</message>
<message>
 <source>{where}: class {word} was not found in {name}. Choose from those it has: {classes}.</source>
 <translation>{where}：在{name}中未找到类别 {word}。请从其现有类别中选择：{classes}。</translation>
</message>
<message>
 <source>{where}: a cell has only {count} neighbours, so this rule can never match. Lower its number, or widen the neighbourhood.</source>
 <translation>{where}：每个像元只有 {count} 个邻域像元，因此这条规则永远无法匹配。请减小其中的数目，或扩大邻域。</translation>
</message>
<message>
 <source>{name} has no urban cell in the study area. Check that it is the right map, and which classes are given in Urban classes [URBAN_CLASSES].</source>
 <translation>{name}在研究区内没有城市像元。请确认地图无误，并检查“城市用地类别”[URBAN_CLASSES] 中填写的类别。</translation>
</message>
<message>
 <source>Urban in {name}: {parcels:,} parcels, {cells:,} cells.</source>
 <translation>{name}中的城市用地：{parcels:,} 个地块，{cells:,} 个像元。</translation>
</message>
<message>
 <source>Weights after {year}:</source>
 <translation>{year} 年之后的权重：</translation>
</message>
<message>
 <source>  {weight:g} × neighbourhood (radius {radius}, {cells} cells)</source>
 <translation>  {weight:g} × 邻域（半径 {radius}，{cells} 个像元）</translation>
</message>
<message>
 <source>  W_{name} = {weight:g} is left out, because {name} has no layer.</source>
 <translation>  W_{name} = {weight:g} 已忽略，因为 {name} 没有图层。</translation>
</message>
<message>
 <source>After {year} every weight is 0 or has no layer, so growth falls at random.</source>
 <translation>{year} 年之后，每个权重都为 0 或没有对应图层，因此增长将随机分布。</translation>
</message>
<message>
 <source>{name} is too large to be a table of settings. Check that it is the right one.</source>
 <translation>{name}过大，不像是设置表。请确认所选文件无误。</translation>
</message>
<message>
 <source>{name} is not Unicode, and was read as {encoding}. If its names come out wrong, save it as CSV UTF-8.</source>
 <translation>{name}不是 Unicode 编码，已按 {encoding} 读取。如果名称出现乱码，请另存为 CSV UTF-8。</translation>
</message>
<message>
 <source>{name} is damaged, or is not a text file. Save it again as CSV UTF-8.</source>
 <translation>{name}已损坏或不是文本文件。请重新保存为 CSV UTF-8。</translation>
</message>
<message>
 <source>{name} has several sheets. The first that has the right columns is read.</source>
 <translation>{name}有多个工作表。将读取第一个含有所需列的工作表。</translation>
</message>
<message>
 <source>{path} cannot be written: {cause}. Check that the disk is not full, that the folder is not read-only and that no program has the file open. Any earlier file of that name is unchanged.</source>
 <translation>无法写入 {path}：{cause}。请确认磁盘未满、文件夹不是只读的，且没有程序正打开该文件。原有的同名文件未改变。</translation>
</message>
<message>
 <source>{label} would overwrite {path}, which is also an input. Choose another name.</source>
 <translation>{label} 将覆盖 {path}，而该文件同时也是输入。请另选名称。</translation>
</message>
<message>
 <source>{label}: {path} is a folder. Give the name of a file.</source>
 <translation>{label}：{path} 是文件夹。请填写文件名。</translation>
</message>
<message>
 <source>{label}: {path} cannot be written, because it or its folder is read-only. Choose another place.</source>
 <translation>{label}：无法写入 {path}，因为该文件或其文件夹是只读的。请另选位置。</translation>
</message>
<message>
 <source>{label}: {path} holds other layers, which would be lost: {names}. Choose a new file.</source>
 <translation>{label}：{path} 中的其他图层将会丢失：{names}。请选择新文件。</translation>
</message>
<message>
 <source>Kept whole</source>
 <translation>保持完整</translation>
</message>
<message>
 <source>Cut by a planned road</source>
 <translation>被规划道路切分</translation>
</message>
<message>
 <source>Cut by a planned parcel</source>
 <translation>被规划地块切分</translation>
</message>
<message>
 <source>Split for its size</source>
 <translation>因面积过大而拆分</translation>
</message>
<message>
 <source>{name} cut {crossed:,} parcels into {pieces:,} pieces.</source>
 <translation>{name}将 {crossed:,} 个地块切分成了 {pieces:,} 个子地块。</translation>
</message>
<message>
 <source>{name} cuts no parcel in two. Check that it is the right layer.</source>
 <translation>{name}未切开任何地块。请确认图层无误。</translation>
</message>
<message>
 <source>{table}, row {row}, column {column}</source>
 <translation>{table}，第 {row} 行，{column} 列</translation>
</message>
<message>
 <source>{where}: {value:g} is negative. Give 0 or more.</source>
 <translation>{where}：{value:g} 是负数。请填写 0 或更大的值。</translation>
</message>
<message>
 <source>{where}: {text} is given twice, here and in row {other}. Keep one of the two rows.</source>
 <translation>{where}：{text}在此处和第 {other} 行重复出现。请只保留其中一行。</translation>
</message>
<message>
 <source>{where}: {text} is found twice among {names}. Rename one of them, or write #1, #2 and so on for their positions.</source>
 <translation>{where}：{text}在 {names} 中出现了两次。请重命名其中一个，或用 #1、#2 等表示其位置。</translation>
</message>
<message>
 <source>{where}: {text} was not found. Use one of the names found: {names}.</source>
 <translation>{where}：未找到{text}。请使用已找到的名称之一：{names}。</translation>
</message>
<message>
 <source>{table} has {count} values, which do not make rows of {width} ({columns}). Fill every cell. On the command line, write decimals with a point, and put a name that holds a comma in double quotes.</source>
 <translation>{table} 有 {count} 个值，无法排成每行 {width} 个（{columns}）。请填满每个单元格。在命令行中，小数请用小数点书写，含逗号的名称请用英文双引号括起来。</translation>
</message>
<message>
 <source>{table} has no header row with the columns {columns}. Found: {found}. Name the columns in the row above the values.</source>
 <translation>{table} 没有包含 {columns} 列的表头行。找到的是：{found}。请在数值上方的一行写明列名。</translation>
</message>
<message>
 <source>{table} has two columns named {column}. Rename or remove one.</source>
 <translation>{table} 有两列都名为 {column}。请重命名或删除其中一列。</translation>
</message>
<message>
 <source>{table}, row {row} has more values than the header has names. If a number there holds a comma, write it with a point, or save the table with semicolons.</source>
 <translation>{table} 第 {row} 行的值多于表头的列名。如果该行有数字含逗号，请改用小数点书写，或以分号为分隔符保存表格。</translation>
</message>
<message>
 <source>{name}: {count:,} points were left out, because they lie on top of another or far off the map.</source>
 <translation>{name}：已忽略 {count:,} 个点，因为它们与其他点重合或远在地图之外。</translation>
</message>
<message>
 <source>{name} has {count:,} points, but there is one main centre. Point {point} was taken, because the most urban land ({hectares:,.0f} ha) is nearest to it. To choose another, select it and tick Selected features only.</source>
 <translation>{name}有 {count:,} 个点，但主中心只能有一个。已采用点 {point}，因为以它为最近点的城市用地最多（{hectares:,.0f} 公顷）。若要改用其他点，请选中该点并勾选“仅选中的要素”。</translation>
</message>
<message>
 <source>The network cost needs from 2 to {limit:,} towns, and {name} has {count:,}. Give one point for each town, or leave the layer out.</source>
 <translation>计算路网成本需要 2 到 {limit:,} 个城镇，而{name}有 {count:,} 个。请为每个城镇提供一个点，或不使用该图层。</translation>
</message>
<message>
 <source>{name} has no lines, so it is not a road network. Choose a layer of road centre lines.</source>
 <translation>{name}没有线，因此不是路网。请选择道路中心线图层。</translation>
</message>
<message>
 <source>{name}: {count:,} shapes are not lines, and were skipped.</source>
 <translation>{name}：{count:,} 个几何图形不是线，已跳过。</translation>
</message>
<message>
 <source>{town} ({metres:,.0f} m from a road)</source>
 <translation>{town}（距道路 {metres:,.0f} 米）</translation>
</message>
<message>
 <source>So there is no network cost.</source>
 <translation>因此没有路网成本。</translation>
</message>
<message>
 <source>Their land still counts, but the trips that no road carries are costed at the mean length of the others, which may be far too short.</source>
 <translation>它们的用地仍计算在内，但没有道路可走的出行按其他出行的平均长度计算成本，这可能远短于实际。</translation>
</message>
<message>
 <source>No road joins these towns of {name} to the rest: {towns}. {outcome} Draw the missing roads, or raise ROAD_GAP or TOWN_REACH under Advanced.</source>
 <translation>{name}中的以下城镇没有道路与其他城镇连通：{towns}。{outcome}请补画缺少的道路，或在“高级参数”中调高 ROAD_GAP 或 TOWN_REACH。</translation>
</message>
<message>
 <source>{table} has no column hectares or cells. Add one, with the total of each use.</source>
 <translation>{table} 没有 hectares 或 cells 列。请添加其中一列，填写每种用途的总量。</translation>
</message>
<message>
 <source>{where} is empty. Give the total of that use, or remove the row.</source>
 <translation>{where} 为空。请填写该用途的总量，或删除该行。</translation>
</message>
<message>
 <source>{where}: the cells and the hectares disagree, for a cell is {size:.4g} ha. Clear one of the two.</source>
 <translation>{where}：像元数与公顷数不一致，因为一个像元为 {size:.4g} 公顷。请清除其中一个。</translation>
</message>
<message>
 <source>{table}, class {code}</source>
 <translation>{table}，类别 {code}</translation>
</message>
<message>
 <source>{table} asks for more than the {land:,} cells that the active uses can have. The excess is {years}. The land is filled, and every use forgoes the same share of its growth. To avoid that shortfall, lower the demand, or fix or exclude less land.</source>
 <translation>{table} 的需求超过了主动用途可用的 {land:,} 个像元。超出量为 {years}。土地将被占满，每种用途按相同比例削减增长。若要避免这一缺口，请降低需求，或减少固定或禁建的土地。</translation>
</message>
<message>
 <source>{table} asks for no more and no less of any use than the map has already.</source>
 <translation>{table} 对每种用途的需求都与地图上的现有数量相同。</translation>
</message>
<message>
 <source>{table} asks for {cells:,} cells of class {code} in {year}, but {kept:,} of its cells cannot change, for they are excluded or outside the regions. Raise the demand, or free that land.</source>
 <translation>{table} 要求类别 {code} 在 {year} 年有 {cells:,} 个像元，但该类别有 {kept:,} 个像元因禁建或位于各区域之外而无法改变。请提高需求，或解除对这些土地的限制。</translation>
</message>
<message>
 <source>{table} leaves {cells:,} cells without a use in {year}, and the map has no vacant class for them. Leave one class out of the table, or give a code in VACANT_CLASS.</source>
 <translation>{table} 使 {cells:,} 个像元在 {year} 年没有用途，而地图上没有可容纳它们的空闲类别。请从表中去掉一个类别，或在 VACANT_CLASS 中填写代码。</translation>
</message>
<message>
 <source>{cells:,.10g} cells in {year}</source>
 <translation>{year} 年 {cells:,.10g} 个像元</translation>
</message>
<message>
 <source>{table}: the map has 0 cells of this class, so it is taken as a new use.</source>
 <translation>{table}：地图上此类别的像元数为 0，因此将其视为新用途。</translation>
</message>
<message>
 <source>{table} falls from {first:,} cells to {cells:,.0f} in {year}. A row gives the total of a use, not its growth: if you meant growth, add the land that it has now.</source>
 <translation>{table} 从 {first:,} 个像元降至 {year} 年的 {cells:,.0f} 个。每行填写的是该用途的总量，而不是增长量：如果您指的是增长量，请加上现有用地。</translation>
</message>
<message>
 <source>{table}: rows up to {start} are left out. The run starts from the map's {first:,} cells.</source>
 <translation>{table}：{start} 年及以前的行已忽略。模拟从地图上的 {first:,} 个像元开始。</translation>
</message>
<message>
 <source>{table} ends in {last}, so the use keeps its size from then to {end}.</source>
 <translation>{table} 止于 {last} 年，因此从那时到 {end} 年该用途的规模保持不变。</translation>
</message>
<message>
 <source>{where}: {value:g} is beyond the neighbourhood. Give distances in cells, from 0 to {reach}.</source>
 <translation>{where}：{value:g} 超出了邻域范围。距离请以像元计，取 0 到 {reach}。</translation>
</message>
<message>
 <source>{where}: {text} was not found among the active uses, which are {codes}. Choose one of them, or give it a row in the demand table.</source>
 <translation>{where}：在主动用途（{codes}）中未找到{text}。请从中选择一个，或在需求表中为它添加一行。</translation>
</message>
<message>
 <source>{where}: {text} was not found on the map. Choose from its classes: {codes}.</source>
 <translation>{where}：在地图上未找到{text}。请从地图的类别中选择：{codes}。</translation>
</message>
<message>
 <source>{weight:g} at {distance:g}</source>
 <translation>距离 {distance:g} 处为 {weight:g}</translation>
</message>
<message>
 <source>Influence of class {neighbour} on {use}: {points}.</source>
 <translation>类别 {neighbour} 对 {use} 的影响：{points}。</translation>
</message>
<message>
 <source>{name} holds the value {value:g}, which was read as data but often means NoData. If it does, enter it under Layer Properties ▸ Transparency ▸ Additional no data value.</source>
 <translation>{name}含有值 {value:g}，该值已按数据读取，但它通常表示 NoData。如果确是如此，请在“图层属性 ▸ 透明度 ▸ 附加的无数据值”中输入该值。</translation>
</message>
<message>
 <source>{name} has no data on {share:.3g} % of the study area ({cells:,} cells). Those cells score 0 for it, and are not closed to building.</source>
 <translation>{name}在研究区 {share:.3g}% 的范围内（{cells:,} 个像元）没有数据。这些像元在该项上得分为 0，但不禁止建设。</translation>
</message>
<message>
 <source>Declare {value:g} as its NoData value under Layer Properties ▸ Transparency, or run Standardise factor.</source>
 <translation>请在“图层属性 ▸ 透明度”中将 {value:g} 设为其 NoData 值，或运行“因子标准化”。</translation>
</message>
<message>
 <source>Run Standardise factor on it first.</source>
 <translation>请先对其运行“因子标准化”。</translation>
</message>
<message>
 <source>{name} has values from {low:.6g} to {high:.6g}, but a weighted factor must lie between 0 and 1. {cure}</source>
 <translation>{name}的取值为 {low:.6g} 到 {high:.6g}，但加权因子必须在 0 到 1 之间。{cure}</translation>
</message>
<message>
 <source>{name} forbids building on {cells:,} cells.</source>
 <translation>{name}禁止在 {cells:,} 个像元上建设。</translation>
</message>
<message>
 <source>{name} has 0 as its NoData value, so flat land reads as missing. If it is real land, untick the no data value under Layer Properties ▸ Transparency.</source>
 <translation>{name}以 0 为 NoData 值，因此平地会被当作数据缺失。如果那是真实的土地，请在“图层属性 ▸ 透明度”中取消勾选“无数据值”。</translation>
</message>
<message>
 <source>The slope of {name} runs from {low:.3g} % to {high:.3g} %.</source>
 <translation>{name}的坡度为 {low:.3g}% 到 {high:.3g}%。</translation>
</message>
<message>
 <source>{name} has values from {low:.6g} to {high:.6g}, but a slope is never negative, nor above 90 in degrees. Choose the right kind of terrain layer, or declare its NoData value.</source>
 <translation>{name}的取值为 {low:.6g} 到 {high:.6g}，但坡度不可能为负，以度计时也不会超过 90。请选择正确的地形图层类型，或设置其 NoData 值。</translation>
</message>
<message>
 <source>Urban neighbours</source>
 <translation>城市邻域</translation>
</message>
<message>
 <source>As given</source>
 <translation>原设置</translation>
</message>
<message>
 <source>{name}: weight × {times:g}</source>
 <translation>{name}：权重 × {times:g}</translation>
</message>
<message>
 <source>{name}: 0.9 of all weight</source>
 <translation>{name}：占总权重的 0.9</translation>
</message>
<message>
 <source>Window of {side} × {side} cells</source>
 <translation>{side} × {side} 像元的窗口</translation>
</message>
<message>
 <source>{name} was reprojected to the CRS of the map.</source>
 <translation>{name}已重投影到地图的坐标参照系。</translation>
</message>
<message>
 <source>{name} has no feature with a usable geometry ({skipped:,} skipped). Check its filter, its selection and its CRS.</source>
 <translation>{name}中没有带可用几何图形的要素（已跳过 {skipped:,} 个）。请检查其过滤条件、选中的要素和坐标参照系。</translation>
</message>
<message>
 <source>{name}: {used:,} features read.</source>
 <translation>{name}：已读取 {used:,} 个要素。</translation>
</message>
<message>
 <source>{name}: {skipped:,} features were skipped for a null or unusable geometry, and {repaired:,} were repaired.</source>
 <translation>{name}：{skipped:,} 个要素因几何图形为空或不可用而被跳过，{repaired:,} 个已修复。</translation>
</message>
<message>
 <source>The features cannot be laid on the grid: {cause}. Run Fix geometries.</source>
 <translation>无法将要素转换到网格上：{cause}。请运行“修正几何图形”。</translation>
</message>
<message>
 <source>it ends before its last feature</source>
 <translation>文件在最后一个要素之前就结束了</translation>
</message>
<message>
 <source>{name} holds {value:g}, which is not a year. Choose the layer “Year of development” that a simulation or a forecast makes.</source>
 <translation>{name}含有 {value:g}，这不是年份。请选择模拟或预测生成的“开发年份”图层。</translation>
</message>
<message>
 <source>There are {count:,} new areas. The table lists the largest {limit:,}.</source>
 <translation>共有 {count:,} 个新增片区。表中列出最大的 {limit:,} 个。</translation>
</message>
<message>
 <source>Cancelled. No output was written.</source>
 <translation>已取消。未写入任何输出。</translation>
</message>
<message>
 <source>The run ran out of memory. Close other programs, clip the map to the study area, or coarsen its cells.</source>
 <translation>运行时内存不足。请关闭其他程序、将地图裁剪到研究区，或增大像元。</translation>
</message>
<message>
 <source>{where}: a change dated {year} governs only later steps, so it is outside the run to {end} and has no effect.</source>
 <translation>{where}：{year} 年的变更只作用于其后的步骤，因此不在截至 {end} 年的模拟期内，不起作用。</translation>
</message>
<message>
 <source>{where}: {year} is outside the run, before its start in {start}. The change holds from the start.</source>
 <translation>{where}：{year} 年不在模拟期内，早于起始年份 {start}。该变更从一开始即生效。</translation>
</message>
<message>
 <source>After {year}, {name} is {value}.</source>
 <translation>{year} 年之后，{name} 为 {value}。</translation>
</message>
<message>
 <source>Land-use map at the start</source>
 <translation>起始土地利用图</translation>
</message>
<message>
 <source>The result keeps its grid and its class codes, names and colours. NoData is outside the study area.</source>
 <translation>结果沿用它的网格以及类别代码、名称和颜色。NoData 表示研究区之外。</translation>
</message>
<message>
 <source>A raster in which any value but 0 keeps a cell as it is. The Excluded land tool makes one.</source>
 <translation>栅格中值不为 0 的像元保持不变。可用“禁建用地”工具生成。</translation>
</message>
<message>
 <source>Which class is which</source>
 <translation>类别对应关系</translation>
</message>
<message>
 <source>A row for each name that the preset or a table uses: the name, and your class codes for it, or none. A name with no row means the class that the map's legend calls so, or else the preset's own code.</source>
 <translation>预设或表格用到的每个名称一行：填写名称，以及您的对应类别代码或 none。未列出的名称指地图图例中的同名类别，若没有则采用预设自带的代码。</translation>
</message>
<message>
 <source>Which class is which, from a table</source>
 <translation>类别对应关系（来自表格）</translation>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns name and class.</source>
 <translation>含 name 和 class 列的 CSV 文件、电子表格或图层。</translation>
</message>
<message>
 <source>Towns that no road joins to the rest</source>
 <translation>没有道路与其他城镇连通的城镇数</translation>
</message>
<message>
 <source>Land that is urban here is not new. If it is empty, all the urban land is costed as new.</source>
 <translation>此图中的城市用地不算新增。留空则所有城市用地都按新增计算成本。</translation>
</message>
<message>
 <source>The main roads, which the pipes and cables are taken to follow. They join wherever they cross.</source>
 <translation>主要道路，假定管线沿其敷设。道路在所有相交处均视为连通。</translation>
</message>
<message>
 <source>Unit prices of connection</source>
 <translation>接入单价</translation>
</message>
<message>
 <source>A row for each service, such as water, and its price for one hectare that lies one kilometre from the road, in any currency.</source>
 <translation>每种设施（如供水）一行，填写距道路一千米的一公顷用地的价格，货币不限。</translation>
</message>
<message>
 <source>Towns</source>
 <translation>城镇</translation>
</message>
<message>
 <source>A point for each town, the main one too, for the network cost. Urban land belongs to the nearest.</source>
 <translation>每个城镇（包括主城）一个点，用于计算路网成本。城市用地归属于最近的城镇。</translation>
</message>
<message>
 <source>Reference map</source>
 <translation>参照地图</translation>
</message>
<message>
 <source>What savings are measured against, such as the growth that really happened. If it is empty, that is the first map.</source>
 <translation>计算节约的基准，如实际发生的增长。留空则为第一幅地图。</translation>
</message>
<message>
 <source>Known network cost of the reference map</source>
 <translation>参照地图的已知路网成本</translation>
</message>
<message>
 <source>What its roads between towns cost to improve, in the currency of the prices. It turns network loads into money.</source>
 <translation>改善其城镇间道路所需的费用，货币与单价相同。用于将路网负荷换算为金额。</translation>
</message>
<message>
 <source>Unit prices, from a table</source>
 <translation>单价（来自表格）</translation>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns service and price.</source>
 <translation>含 service 和 price 列的 CSV 文件、电子表格或图层。</translation>
</message>
<message>
 <source>Field with the names of the towns</source>
 <translation>城镇名称字段</translation>
</message>
<message>
 <source>If it is empty, a field called name is used, or the towns are numbered.</source>
 <translation>留空则使用名为 name 的字段，若没有则给城镇编号。</translation>
</message>
<message>
 <source>Gap between roads that is bridged (m)</source>
 <translation>视为连通的道路间隙（米）</translation>
</message>
<message>
 <source>A road that ends this near to another is taken to join it.</source>
 <translation>道路端点与另一条道路的距离在此范围内时，视为两者连通。</translation>
</message>
<message>
 <source>Greatest distance from a town to its road (m)</source>
 <translation>城镇到道路的最大距离（米）</translation>
</message>
<message>
 <source>A town that is further from every road is reported as not joined.</source>
 <translation>与所有道路的距离都超过此值的城镇将被报告为未连通。</translation>
</message>
<message>
 <source>Urban classes of maps with a legend of their own</source>
 <translation>图例不同的地图的城市用地类别</translation>
</message>
<message>
 <source>A row for each such map: its layer name, and its urban classes, such as 5 6 or 21-24.</source>
 <translation>每幅这样的地图一行：图层名称及其城市用地类别，如 5 6 或 21-24。</translation>
</message>
<message>
 <source>{given} is of no use without {needed}. Choose a layer for that, or clear the first.</source>
 <translation>没有 {needed} 时，{given} 不起作用。请为前者选择图层，或清除后者。</translation>
</message>
<message>
 <source>There is no map at the start [INITIAL], so all the urban land is costed as new.</source>
 <translation>未提供起始地图 [INITIAL]，因此所有城市用地都按新增计算成本。</translation>
</message>
<message>
 <source>In {name}, no road joins two towns that both have urban land, so the network cost is undefined. Check the towns and the roads.</source>
 <translation>在{name}中，没有道路连通任何两个都有城市用地的城镇，因此路网成本无定义。请检查城镇和道路。</translation>
</message>
<message>
 <source>{parameter}: {path} has a format that cannot be written. End the name in one of {suffixes}.</source>
 <translation>{parameter}：无法写入 {path} 的格式。文件名请以 {suffixes} 之一结尾。</translation>
</message>
<message>
 <source>HTML files</source>
 <translation>HTML 文件</translation>
</message>
<message>
 <source>Environmental value</source>
 <translation>环境价值</translation>
</message>
<message>
 <source>Rasters from 0 to 1, in which high means protect: good farmland, or closeness to forest or drinking water. Standardise factor and Distance-decay surface make them.</source>
 <translation>取值 0 到 1 的栅格，值越高越应保护，如优质耕地、与林地或饮用水源的邻近度。可用“因子标准化”和“距离衰减表面”生成。</translation>
</message>
<message>
 <source>Weights of the environmental layers</source>
 <translation>环境图层的权重</translation>
</message>
<message>
 <source>A row for each layer: its name, or #1, #2 and so on for its position, and its weight. Only the ratios matter. If it is empty, the layers count alike.</source>
 <translation>每个图层一行：图层名称（或用 #1、#2 等表示其位置）及其权重。只有权重之比起作用。留空则各图层同等重要。</translation>
</message>
<message>
 <source>Those weights, from a table</source>
 <translation>上述权重（来自表格）</translation>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns layer and weight.</source>
 <translation>含 layer 和 weight 列的 CSV 文件、电子表格或图层。</translation>
</message>
<message>
 <source>The field {old} of {name} is kept as {new}, because the output has another of that name.</source>
 <translation>{name}的字段 {old} 保留为 {new}，因为输出中已有同名字段。</translation>
</message>
<message>
 <source>The output is flat and has straight edges: the Z, M and curves of {name} are not kept.</source>
 <translation>输出为二维且边为直线：不保留{name}的 Z 值、M 值和曲线。</translation>
</message>
<message>
 <source>These fields hold lists or objects, which are kept as JSON text: {names}.</source>
 <translation>以下字段含有列表或对象，将保存为 JSON 文本：{names}。</translation>
</message>
<message>
 <source>A shapefile cuts these field names short: {names}. A GeoPackage keeps them.</source>
 <translation>Shapefile 会截短以下字段名：{names}。GeoPackage 可完整保留。</translation>
</message>
<message>
 <source>{where}: {name} does not hold exactly one point. Filter it, or click the centre on the map.</source>
 <translation>{where}：{name}并非恰好包含一个点。请对其过滤，或在地图上点击中心位置。</translation>
</message>
<message>
 <source>{where}: {text} is not a point. Click it on the map, or write x,y and its CRS, as in -3.70,40.42 [EPSG:4326].</source>
 <translation>{where}：{text}不是点。请在地图上点击，或填写 x,y 及其坐标参照系，如 -3.70,40.42 [EPSG:4326]。</translation>
</message>
<message>
 <source>{where}: {text} lies outside the map, which runs from {west:.8g},{south:.8g} to {east:.8g},{north:.8g} in {crs}. Click a point on the map, or check its CRS.</source>
 <translation>{where}：{text}位于地图之外，地图在 {crs} 中的范围为 {west:.8g},{south:.8g} 到 {east:.8g},{north:.8g}。请在地图上点击一个点，或检查其坐标参照系。</translation>
</message>
<message>
 <source>The point that the radial dimensions are measured from. If it is empty, that is the centroid of the urban land, which is a poor centre for a region of several towns.</source>
 <translation>量算半径维数的起点。留空则取城市用地的质心，但对于有多个城镇的区域，质心不适合作为中心。</translation>
</message>
<message>
 <source>City centre</source>
 <translation>城市中心</translation>
</message>
<message>
 <source>The centre is the urban centroid of {name}: {point}.</source>
 <translation>中心取{name}的城市用地质心：{point}。</translation>
</message>
<message>
 <source>Untick it to join cells into a patch only where they share a side. That gives more patches.</source>
 <translation>取消勾选后，只有共边的像元才连成一个斑块，斑块数会更多。</translation>
</message>
<message>
 <source>Cells that touch at a corner are one patch</source>
 <translation>角点相接的像元属于同一斑块</translation>
</message>
<message>
 <source>Compact, one centre</source>
 <translation>单中心紧凑</translation>
</message>
<message>
 <source>Compact, many centres</source>
 <translation>多中心紧凑</translation>
</message>
<message>
 <source>Compact, one centre, sparing the environment</source>
 <translation>单中心紧凑，保护环境</translation>
</message>
<message>
 <source>Compact, many centres, sparing the environment</source>
 <translation>多中心紧凑，保护环境</translation>
</message>
<message>
 <source>Dispersed</source>
 <translation>分散</translation>
</message>
<message>
 <source>Highly dispersed</source>
 <translation>高度分散</translation>
</message>
<message>
 <source>Very highly dispersed</source>
 <translation>极度分散</translation>
</message>
<message>
 <source>Custom form</source>
 <translation>自定义形态</translation>
</message>
<message>
 <source>Hectares in all, or cells in all. This model has no years, so the yearly units are refused.</source>
 <translation>总公顷数或总像元数。此模型没有年份，因此不接受按年计的单位。</translation>
</message>
<message>
 <source>For the custom form. Only the ratio of the two weights matters, and one without its layer is left out.</source>
 <translation>用于自定义形态。只有两个权重之比起作用，没有对应图层的权重将被忽略。</translation>
</message>
<message>
 <source>All other layers are aligned to its grid. NoData is outside the study area.</source>
 <translation>其他所有图层都对齐到它的网格。NoData 表示研究区之外。</translation>
</message>
<message>
 <source>How much is built on in all, in the unit below.</source>
 <translation>建设用地总量，单位见下方。</translation>
</message>
<message>
 <source>Urban form</source>
 <translation>城市形态</translation>
</message>
<message>
 <source>One centre needs the main centre, many centres need the subcentres, and sparing the environment needs environmental layers. The dispersed forms need nothing. The custom form uses all the layers given, and the values under Advanced.</source>
 <translation>单中心需要主中心，多中心需要副中心，保护环境需要环境图层。各种分散形态不需要这些输入。自定义形态使用所提供的全部图层以及“高级参数”中的值。</translation>
</message>
<message>
 <source>Main centre</source>
 <translation>主中心</translation>
</message>
<message>
 <source>A point. Of several, the one with the most urban land around it is taken.</source>
 <translation>一个点。若有多个，则取周围城市用地最多的点。</translation>
</message>
<message>
 <source>Subcentres</source>
 <translation>副中心</translation>
</message>
<message>
 <source>A point for each town that is to grow. Each cell answers to the nearest.</source>
 <translation>每个要发展的城镇一个点。每个像元受最近的点影响。</translation>
</message>
<message>
 <source>Disturbance</source>
 <translation>扰动</translation>
</message>
<message>
 <source>For the custom form: 0 is compact, and the dispersed forms have 1, 5 and 10.</source>
 <translation>用于自定义形态：0 为紧凑，各种分散形态分别为 1、5 和 10。</translation>
</message>
<message>
 <source>Weight of the main centre</source>
 <translation>主中心权重</translation>
</message>
<message>
 <source>Weight of the subcentres</source>
 <translation>副中心权重</translation>
</message>
<message>
 <source>Decay with distance from the centres (per km)</source>
 <translation>随距中心距离的衰减系数（每千米）</translation>
</message>
<message>
 <source>A higher value keeps growth nearer to the centres. If it is empty, it is scaled to the size of the city, and the log gives it.</source>
 <translation>值越大，增长越靠近中心。留空则按城市规模确定，并在日志中给出。</translation>
</message>
<message>
 <source>Strictness of protection</source>
 <translation>保护的严格程度</translation>
</message>
<message>
 <source>The power k in (1 − E)^k. A higher value spares valued land more strictly, and breaks up the city more.</source>
 <translation>(1 − E)^k 中的指数 k。值越大，对高价值土地的避让越严格，城市也越破碎。</translation>
</message>
<message>
 <source>Neighbourhood radius (cells)</source>
 <translation>邻域半径（像元）</translation>
</message>
<message>
 <source>A radius of 2 is a disc of 13 cells. Growth cannot leap further than this.</source>
 <translation>半径为 2 时是含 13 个像元的圆。增长的跳跃距离不会超过此半径。</translation>
</message>
<message>
 <source>The grey-cell model has no years, so the demand must be a total. Set Unit of demand [DEMAND_UNIT] to 1 (hectares in all) or 3 (cells in all).</source>
 <translation>灰度元胞模型没有年份，因此需求必须是总量。请将“需求单位”[DEMAND_UNIT] 设为 1（总公顷数）或 3（总像元数）。</translation>
</message>
<message>
 <source>The form {form} needs {parameter}, which was not given. Choose a layer, or another form.</source>
 <translation>形态{form}需要 {parameter}，但未提供。请选择图层，或改用其他形态。</translation>
</message>
<message>
 <source>The form {form} does not use {parameter}.</source>
 <translation>形态{form}不使用 {parameter}。</translation>
</message>
<message>
 <source>The form {form} has its own values, so these were ignored: {parameters}. Choose the custom form to use them.</source>
 <translation>形态{form}有自己的取值，因此已忽略以下参数：{parameters}。若要使用它们，请选择自定义形态。</translation>
</message>
<message>
 <source>{form}: {cells:,} cells, with disturbance {alpha:g}, weight {main:g} on the main centre and {sub:g} on the subcentres.</source>
 <translation>{form}：{cells:,} 个像元，扰动 {alpha:g}，主中心权重 {main:g}，副中心权重 {sub:g}。</translation>
</message>
<message>
 <source>The pull of the centres decays by {beta:.4g} per km.</source>
 <translation>中心吸引力的衰减系数为每千米 {beta:.4g}。</translation>
</message>
<message>
 <source>New urban cells</source>
 <translation>新增城市像元数</translation>
</message>
<message>
 <source>New urban hectares</source>
 <translation>新增城市用地（公顷）</translation>
</message>
<message>
 <source>Cells of demand that found no open land</source>
 <translation>未找到未开发用地的需求像元数</translation>
</message>
<message>
 <source>The map in the end year: 1 urban, 0 not urban, and NoData outside the study area.</source>
 <translation>结束年份的地图：1 为城市用地，0 为非城市用地，研究区以外为 NoData。</translation>
</message>
<message>
 <source>The year in which each cell became urban: the start year if it already was, and 0 for never.</source>
 <translation>各像元转为城市用地的年份：原本就是城市用地则为起始年份，从未转变则为 0。</translation>
</message>
<message>
 <source>The share of the runs in which each cell is urban at the end, from 0 to 1.</source>
 <translation>各像元最终为城市用地的运行次数占比，从 0 到 1。</translation>
</message>
<message>
 <source>Probability of being urban</source>
 <translation>成为城市用地的概率</translation>
</message>
<message>
 <source>Potential in {year}</source>
 <translation>{year} 年的潜力</translation>
</message>
<message>
 <source>Probability of being urban in {year}</source>
 <translation>{year} 年成为城市用地的概率</translation>
</message>
<message>
 <source>From {start} to {end}, {cells:,} cells ({hectares:,.2f} ha) became urban.</source>
 <translation>从 {start} 年到 {end} 年，{cells:,} 个像元（{hectares:,.2f} 公顷）转为城市用地。</translation>
</message>
<message>
 <source>Nothing grew, because the demand is zero or less than half a cell ({hectares:.4g} ha) over the whole run. The map is unchanged. Check the demand and its unit.</source>
 <translation>没有任何增长，因为整个模拟期的需求为零或不足半个像元（{hectares:.4g} 公顷）。地图未改变。请检查需求及其单位。</translation>
</message>
<message>
 <source>Open land ran out in zone {zones}, first in {year}: the shortfall is {shortfall:,} cells. What is left there is excluded, and {outside:,} open cells lie in no zone. Lower the demand of those zones, or exclude less.</source>
 <translation>分区 {zones} 的未开发用地已用尽，最早发生在 {year} 年：缺口为 {shortfall:,} 个像元。那里剩余的土地均为禁建，另有 {outside:,} 个未开发像元不属于任何分区。请降低这些分区的需求，或减少禁建范围。</translation>
</message>
<message>
 <source>Open land ran out in {year}: the shortfall is {shortfall:,} cells. {urban:,} cells are urban, and the other {left:,} were excluded. Lower the demand, exclude less, or use a larger map.</source>
 <translation>未开发用地于 {year} 年用尽：缺口为 {shortfall:,} 个像元。{urban:,} 个像元为城市用地，其余 {left:,} 个为禁建。请降低需求、减少禁建范围或使用更大的地图。</translation>
</message>
<message>
 <source>Nothing grew, because there is no open land.</source>
 <translation>没有任何增长，因为没有未开发用地。</translation>
</message>
<message>
 <source>Urban land in {year}</source>
 <translation>{year} 年的城市用地</translation>
</message>
<message>
 <source>With a start year of 0, the year map cannot tell old urban land from land never built on.</source>
 <translation>起始年份为 0 时，年份图无法区分原有城市用地和从未建设的土地。</translation>
</message>
<message>
 <source>Year of development, {start}–{end}</source>
 <translation>开发年份，{start}–{end}</translation>
</message>
<message>
 <source>The year that the land-use map shows.</source>
 <translation>土地利用图所反映的年份。</translation>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns year and hectares: the new land since the row before, which is spread evenly. With zones it needs a column zone too. The Land demand tool makes such a table.</source>
 <translation>含 year 和 hectares 列的 CSV 文件、电子表格或图层：填写自上一行以来的新增用地，将平均分摊到各年。有分区时还需要 zone 列。“用地需求”工具可生成这样的表。</translation>
</message>
<message>
 <source>Road factor</source>
 <translation>道路因子</translation>
</message>
<message>
 <source>Closeness to roads, from 0 to 1, as Distance-decay surface makes it.</source>
 <translation>与道路的邻近度，从 0 到 1，可用“距离衰减表面”生成。</translation>
</message>
<message>
 <source>Centre factor</source>
 <translation>中心因子</translation>
</message>
<message>
 <source>Closeness to town centres, from 0 to 1, as Distance-decay surface makes it.</source>
 <translation>与城镇中心的邻近度，从 0 到 1，可用“距离衰减表面”生成。</translation>
</message>
<message>
 <source>Flatness, from 0 to 1, as Terrain factor makes it.</source>
 <translation>平坦度，从 0 到 1，可用“地形因子”生成。</translation>
</message>
<message>
 <source>Plan factor</source>
 <translation>规划因子</translation>
</message>
<message>
 <source>How much the plan favours each cell, from 0 to 1: a Plan direction factor, or zones of your own.</source>
 <translation>规划对各像元的鼓励程度，从 0 到 1：可以是“规划方向因子”，也可以是您自己的分区。</translation>
</message>
<message>
 <source>Weight of roads</source>
 <translation>道路权重</translation>
</message>
<message>
 <source>Weight of centres</source>
 <translation>中心权重</translation>
</message>
<message>
 <source>Weight of terrain</source>
 <translation>地形权重</translation>
</message>
<message>
 <source>Weight of the plan</source>
 <translation>规划权重</translation>
</message>
<message>
 <source>Calibrated model, in place of the weights</source>
 <translation>已校准的模型（代替权重）</translation>
</message>
<message>
 <source>A file from Calibrate growth model or Forecast urban growth. Give it the same factors, in their own units: they are matched by layer name. The weights, the radius and the shape are then not used.</source>
 <translation>由“校准增长模型”或“预测城市增长”生成的文件。请提供相同的因子，并保持其原有单位：因子按图层名称匹配。此时不使用权重、半径和形状。</translation>
</message>
<message>
 <source>Further factors</source>
 <translation>其他因子</translation>
</message>
<message>
 <source>More rasters from 0 to 1, each with a weight below; Standardise factor makes them. Or the factors of a calibrated model, as they are.</source>
 <translation>更多取值 0 到 1 的栅格，各自的权重在下方填写；可用“因子标准化”生成。也可以是已校准模型的因子，按原样提供。</translation>
</message>
<message>
 <source>Weights of the further factors</source>
 <translation>其他因子的权重</translation>
</message>
<message>
 <source>A row for each: its layer name, or #1, #2 and so on for its position, and its weight, which may be negative.</source>
 <translation>每个因子一行：图层名称（或用 #1、#2 等表示其位置）及其权重，权重可以为负。</translation>
</message>
<message>
 <source>A radius of 2 looks at 5 × 5 cells. A larger one gives more compact growth.</source>
 <translation>半径为 2 时考察 5 × 5 个像元。半径越大，增长越紧凑。</translation>
</message>
<message>
 <source>Neighbourhood shape</source>
 <translation>邻域形状</translation>
</message>
<message>
 <source>A circle leaves out the corners of the square.</source>
 <translation>圆形不包括正方形的四角。</translation>
</message>
<message>
 <source>Square</source>
 <translation>正方形</translation>
</message>
<message>
 <source>Circle</source>
 <translation>圆形</translation>
</message>
<message>
 <source>Chance in the potential: 0 is none, 0.1 frays the edges, and 1 or more scatters growth widely.</source>
 <translation>潜力中的随机性：0 为没有，0.1 使边缘参差不齐，1 及以上使增长广泛分散。</translation>
</message>
<message>
 <source>Dated changes</source>
 <translation>定时变更</translation>
</message>
<message>
 <source>A row for each change: the year after which it holds, a parameter, and its new value or layer, such as 2030, ROADS, roads_with_bypass. It may be a W_ weight, ROADS, CENTRES, TERRAIN, PLAN, the name of a further factor, EXCLUDED, EXCLUDED_CLASSES, DEMAND, DEMAND_UNIT, RADIUS, SHAPE or ALPHA. A new layer replaces the old one. A total demand covers the years up to the next change of demand.</source>
 <translation>每项变更一行：年份（该年之后生效）、参数及其新值或新图层，如 2030, ROADS, roads_with_bypass。参数可以是 W_ 开头的权重、ROADS、CENTRES、TERRAIN、PLAN、某个其他因子的名称、EXCLUDED、EXCLUDED_CLASSES、DEMAND、DEMAND_UNIT、RADIUS、SHAPE 或 ALPHA。新图层会替换旧图层。以总量给出的需求涵盖到下一次需求变更为止的各年。</translation>
</message>
<message>
 <source>Dated changes, from a table</source>
 <translation>定时变更（来自表格）</translation>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns year, parameter and value.</source>
 <translation>含 year、parameter 和 value 列的 CSV 文件、电子表格或图层。</translation>
</message>
<message>
 <source>Zones</source>
 <translation>分区</translation>
</message>
<message>
 <source>A raster of zone numbers, each with its own rows in the demand table. Nothing grows outside the zones.</source>
 <translation>分区编号栅格，每个分区在需求表中有各自的行。分区之外不会增长。</translation>
</message>
<message>
 <source>Demand table, typed in</source>
 <translation>需求表（手动输入）</translation>
</message>
<message>
 <source>A row for each date: the year, and the new hectares since the row before.</source>
 <translation>每个年份一行：年份以及自上一行以来新增的公顷数。</translation>
</message>
<message>
 <source>Give the demand either as a number [DEMAND] or as a table [DEMAND_TABLE]: one of the two, and not both.</source>
 <translation>请以数值 [DEMAND] 或表格 [DEMAND_TABLE] 提供需求：二者须选其一，不能同时提供。</translation>
</message>
<message>
 <source>The further factors {names} have no weight. Give each a row in FACTOR_WEIGHTS.</source>
 <translation>其他因子 {names} 没有权重。请在 FACTOR_WEIGHTS 中为每个因子填写一行。</translation>
</message>
<message>
 <source>A dated change cannot alter a demand that comes from a table. Put the new demand in the table.</source>
 <translation>定时变更不能修改来自表格的需求。请将新需求写入表格。</translation>
</message>
<message>
 <source>{name} has no urban cell, so only the factors decide where growth starts.</source>
 <translation>{name}没有城市像元，因此增长从何处开始仅由因子决定。</translation>
</message>
<message>
 <source>Zones in {name}: {zones}.</source>
 <translation>{name}中的分区：{zones}。</translation>
</message>
<message>
 <source>Demand: {cells:,} cells in {years} years.</source>
 <translation>需求：{years} 年内 {cells:,} 个像元。</translation>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns year, class, and hectares or cells: the total of that use in that year, which may fall. The years between are interpolated. Its classes are the active uses.</source>
 <translation>含 year、class 以及 hectares 或 cells 列的 CSV 文件、电子表格或图层：填写该用途在该年的总量，总量可以下降。中间年份按插值计算。表中的类别即为主动用途。</translation>
</message>
<message>
 <source>Fixed classes</source>
 <translation>固定类别</translation>
</message>
<message>
 <source>The codes or names of classes that never change, such as 6, park. They may still attract or repel. Classes that are neither fixed nor in the demand table are vacant, and may be built on.</source>
 <translation>永不改变的类别的代码或名称，如 6, park。它们仍可产生吸引或排斥作用。既非固定、也不在需求表中的类别为空闲类别，可以建设。</translation>
</message>
<message>
 <source>Influences</source>
 <translation>相互影响</translation>
</message>
<message>
 <source>In the second preset, commerce clusters and seeks housing, housing shuns industry, and industry keeps to itself. It takes the classes of those names, or else 1, 2 and 3; say below if yours differ.</source>
 <translation>在第二个预设中，商业集聚并靠近居住，居住避开工业，工业自成一片。它采用名为 housing（居住）、commerce（商业）和 industry（工业）的类别，若没有则采用 1、2 和 3；如果您的类别不同，请在下方指明。</translation>
</message>
<message>
 <source>Each use attracts itself</source>
 <translation>各用途吸引同类</translation>
</message>
<message>
 <source>Housing, commerce and industry</source>
 <translation>居住、商业和工业</translation>
</message>
<message>
 <source>Influence curves</source>
 <translation>影响曲线</translation>
</message>
<message>
 <source>A table with the columns class, neighbour, distance (0 to 6 cells) and weight: a few points for each pair, which replace the preset's curve. A negative weight repels. Unless a row says otherwise, a use attracts itself with 10 at one cell, 3 at two and 1 at three.</source>
 <translation>含 class、neighbour、distance（0 到 6 个像元）和 weight 列的表：为每对类别给出几个点，以替换预设的曲线。负权重表示排斥。除非另有行指定，各用途对同类的吸引力在一个像元处为 10，两个像元处为 3，三个像元处为 1。</translation>
</message>
<message>
 <source>The transport network. Land near it is more accessible.</source>
 <translation>交通网络。靠近它的土地可达性更高。</translation>
</message>
<message>
 <source>Suitability</source>
 <translation>适宜性</translation>
</message>
<message>
 <source>From 0 to 1, for every use that has none of its own in the settings of each use.</source>
 <translation>从 0 到 1，用于在“各用途的设置”中未单独指定适宜性的所有用途。</translation>
</message>
<message>
 <source>A raster of region numbers, which switches on the regional model. Nothing changes outside the regions. Make one from polygons with Rasterize (vector to raster).</source>
 <translation>区域编号栅格，提供后即启用区域模型。各区域之外不发生变化。可用“矢量栅格化 (矢量转栅格)”由多边形生成。</translation>
</message>
<message>
 <source>Link to the regions</source>
 <translation>与区域的耦合方式</translation>
</message>
<message>
 <source>With a loose link, a region's demand only favours its cells. With a tight link, each region gets its demand, and what does not fit overflows to the others.</source>
 <translation>松耦合时，区域的需求只是使其像元更受青睐。紧耦合时，每个区域都按其需求分配用地，容纳不下的部分溢出到其他区域。</translation>
</message>
<message>
 <source>Loose</source>
 <translation>松耦合</translation>
</message>
<message>
 <source>Tight</source>
 <translation>紧耦合</translation>
</message>
<message>
 <source>Chance in the potential: 0 is none, 1 frays the edges, and 2 or more starts new clusters.</source>
 <translation>潜力中的随机性：0 为没有，1 使边缘参差不齐，2 及以上会产生新的组团。</translation>
</message>
<message>
 <source>Inertia</source>
 <translation>惯性</translation>
</message>
<message>
 <source>Added to a cell's potential for the use that it has. If empty, it is just so high that a use does not leave a cell for a better one. Lower it to let uses move.</source>
 <translation>加到像元当前用途的潜力上。留空则取恰好能使用途不会为了更好的像元而迁走的值。调低可允许用途迁移。</translation>
</message>
<message>
 <source>Distance from a road at which accessibility halves (m)</source>
 <translation>可达性减半时距道路的距离（米）</translation>
</message>
<message>
 <source>The shorter it is, the more closely uses follow the roads. At 0, roads do not matter. If empty, it is the mean distance from the land to a road, in whole kilometres.</source>
 <translation>距离越短，各用途越贴近道路分布。为 0 时道路不起作用。留空则取土地到道路的平均距离，取整到千米。</translation>
</message>
<message>
 <source>Settings of each use</source>
 <translation>各用途的设置</translation>
</message>
<message>
 <source>A row for any active use: its class, the name or path of its suitability raster, its road distance in metres, and its inertia. An empty cell takes the setting that all uses share.</source>
 <translation>可为任一主动用途填写一行：类别、适宜性栅格的名称或路径、道路距离（米）和惯性。空单元格采用所有用途共用的设置。</translation>
</message>
<message>
 <source>Settings of each use, from a table</source>
 <translation>各用途的设置（来自表格）</translation>
</message>
<message>
 <source>A table with the column class, and any of suitability, road_distance and inertia.</source>
 <translation>含 class 列以及 suitability、road_distance、inertia 中任意几列的表。</translation>
</message>
<message>
 <source>Class of land that is given up</source>
 <translation>腾退土地的类别</translation>
</message>
<message>
 <source>A class code, which may be a new one. If empty, it is the commonest vacant class.</source>
 <translation>类别代码，可以是新代码。留空则取最常见的空闲类别。</translation>
</message>
<message>
 <source>Year in which each road opens</source>
 <translation>各道路的通车年份</translation>
</message>
<message>
 <source>A road serves the steps after this year. One with no year is there from the start.</source>
 <translation>道路在该年之后的步骤中起作用。没有年份的道路从一开始就存在。</translation>
</message>
<message>
 <source>Year in which each road closes</source>
 <translation>各道路的关闭年份</translation>
</message>
<message>
 <source>A road serves the steps up to this year. One with no year stays open.</source>
 <translation>道路在截至该年的步骤中起作用。没有年份的道路一直通行。</translation>
</message>
<message>
 <source>More roads, which join the network in the year below.</source>
 <translation>更多道路，在下方的年份加入路网。</translation>
</message>
<message>
 <source>They serve the steps after this year.</source>
 <translation>它们在该年之后的步骤中起作用。</translation>
</message>
<message>
 <source>Activity in the regions</source>
 <translation>各区域的活动量</translation>
</message>
<message>
 <source>A table with the columns year, class, region and activity: the people or jobs of each region in the start year and, with the region left empty, their total in later years. Without it, a hectare holds one unit of activity at the start.</source>
 <translation>含 year、class、region 和 activity 列的表：填写起始年份各区域的人口或就业岗位数，以及以后年份的总量（region 留空）。未提供时，起始时每公顷容纳一个单位的活动量。</translation>
</message>
<message>
 <source>Share of activity that chooses its region anew each year</source>
 <translation>每年重新选择区域的活动量比例</translation>
</message>
<message>
 <source>New activity always chooses. At 0, what is there already stays in its region.</source>
 <translation>新增的活动量总会选择区域。为 0 时，已有的活动量留在原区域。</translation>
</message>
<message>
 <source>Regions: effect of distance</source>
 <translation>区域：距离的影响</translation>
</message>
<message>
 <source>How strongly distance deters a move. 0 is not at all.</source>
 <translation>距离对迁移的阻碍程度。0 表示毫无阻碍。</translation>
</message>
<message>
 <source>Regions: effect of crowding</source>
 <translation>区域：拥挤的影响</translation>
</message>
<message>
 <source>How strongly a region's density repels activity.</source>
 <translation>区域的密度对活动的排斥程度。</translation>
</message>
<message>
 <source>Regions: effect of potential</source>
 <translation>区域：潜力的影响</translation>
</message>
<message>
 <source>How strongly the mean potential of a region's cells attracts activity.</source>
 <translation>区域内像元的平均潜力对活动的吸引程度。</translation>
</message>
<message>
 <source>Regions: effect of suitability</source>
 <translation>区域：适宜性的影响</translation>
</message>
<message>
 <source>How strongly the mean suitability of a region's cells attracts activity.</source>
 <translation>区域内像元的平均适宜性对活动的吸引程度。</translation>
</message>
<message>
 <source>Regions: response of density to pressure</source>
 <translation>区域：密度对压力的响应</translation>
</message>
<message>
 <source>How strongly density rises in a region whose land is more and more in demand.</source>
 <translation>区域的土地需求不断增加时，其密度上升的程度。</translation>
</message>
<message>
 <source>Fixed classes [FIXED_CLASSES]</source>
 <translation>固定类别 [FIXED_CLASSES]</translation>
</message>
<message>
 <source>Class {codes} is fixed [FIXED_CLASSES], but also has a demand in {table}. Remove it from one.</source>
 <translation>类别 {codes} 是固定类别 [FIXED_CLASSES]，但在 {table} 中也有需求。请从其中一处移除。</translation>
</message>
<message>
 <source>Class {code} is active or fixed, so it cannot be the VACANT_CLASS. Choose another.</source>
 <translation>类别 {code} 是主动或固定类别，不能作为 VACANT_CLASS。请另选一个。</translation>
</message>
<message>
 <source>Planned roads [PLANNED_ROADS] and their year [PLANNED_YEAR] go together. Give both.</source>
 <translation>规划道路 [PLANNED_ROADS] 及其年份 [PLANNED_YEAR] 须配合使用。请同时提供。</translation>
</message>
<message>
 <source>{table} needs a map of regions. Choose one in REGIONS.</source>
 <translation>{table} 需要区域图。请在 REGIONS 中选择。</translation>
</message>
<message>
 <source>Active classes: {active}. Fixed: {fixed}. Vacant: {vacant}.</source>
 <translation>主动类别：{active}。固定：{fixed}。空闲：{vacant}。</translation>
</message>
<message>
 <source>Land that is given up becomes class {code}.</source>
 <translation>腾退的土地变为类别 {code}。</translation>
</message>
<message>
 <source>None of the active uses ({codes}) is known as housing, commerce or industry. Say which is which in CLASS_NAMES, or choose the other preset.</source>
 <translation>主动用途（{codes}）中没有一个被识别为 housing（居住）、commerce（商业）或 industry（工业）。请在 CLASS_NAMES 中指明对应关系，或选择另一个预设。</translation>
</message>
<message>
 <source>The planned roads open in {year}, before the run, so they serve from its start.</source>
 <translation>规划道路于 {year} 年通车，早于模拟期，因此从一开始即起作用。</translation>
</message>
<message>
 <source>Class {code}: inertia {inertia:.4g}, road distance {metres}, suitability {layer}.</source>
 <translation>类别 {code}：惯性 {inertia:.4g}，道路距离 {metres}，适宜性 {layer}。</translation>
</message>
<message>
 <source>Vacant land cannot hold the growth, so the shrinking uses ({codes}) give way: unless a curve says otherwise, they attract themselves only faintly.</source>
 <translation>空闲土地容纳不下增长，因此收缩中的用途（{codes}）将让出土地：除非曲线另有规定，它们对同类只有微弱的吸引力。</translation>
</message>
<message>
 <source>{name} is not a raster. Choose a raster, or make one with Raster ▸ Conversion ▸ Rasterize.</source>
 <translation>{name}不是栅格。请选择栅格，或用“栅格 ▸ 转换 ▸ 矢量栅格化”生成。</translation>
</message>
<message>
 <source>{parameter}: {name} cannot be opened as a vector layer or table. It may be missing, damaged or of another kind. Check the path, or export it anew.</source>
 <translation>{parameter}：无法将{name}作为矢量图层或表格打开。它可能不存在、已损坏或类型不符。请检查路径，或重新导出。</translation>
</message>
<message>
 <source>Only {cells} cells became urban between the maps. That is little to learn from, so the scores are uncertain.</source>
 <translation>两期地图之间只有 {cells} 个像元转为城市用地。可供学习的样本很少，因此得分并不确定。</translation>
</message>
<message>
 <source>{percent:.0f} % of the past growth lies on excluded land. The model cannot put any there, which lowers its scores.</source>
 <translation>过去的增长有 {percent:.0f}% 位于禁建用地上。模型无法在那里安排增长，得分会因此降低。</translation>
</message>
<message>
 <source>Open a Copy in the Modeler…</source>
 <translation>在模型构建器中打开副本…</translation>
</message>
<message>
 <source>Model files</source>
 <translation>模型文件</translation>
</message>
<message>
 <source>{where}: {text} is not the address of a Dask scheduler. Give the one that the scheduler printed when it started, in the form tcp://host:8786, and not that of its dashboard.</source>
 <translation>{where}：{text}不是 Dask 调度器的地址。请填写调度器启动时输出的地址，形如 tcp://host:8786，而不是其仪表板的地址。</translation>
</message>
<message>
 <source>it is not installed</source>
 <translation>它尚未安装</translation>
</message>
<message>
 <source>A scheduler [SCHEDULER] needs Dask in the Python of QGIS, and {cause}. Install it there with “python -m pip install distributed”, and restart QGIS. Or clear SCHEDULER, to run on this computer.</source>
 <translation>使用调度器 [SCHEDULER] 需要 QGIS 的 Python 中有 Dask，但{cause}。请用“python -m pip install distributed”在其中安装，然后重启 QGIS。也可清空 SCHEDULER，在本机运行。</translation>
</message>
<message>
 <source>it does not load: {error}</source>
 <translation>它无法加载：{error}</translation>
</message>
<message>
 <source>{parameter} is needed, but was not given. Fill it in.</source>
 <translation>{parameter} 是必填项，但未提供。请填写。</translation>
</message>
<message>
 <source>{where}: {value:g} is too small. Give at least {limit:g}.</source>
 <translation>{where}：{value:g} 过小。请填写不小于 {limit:g} 的值。</translation>
</message>
<message>
 <source>{where}: {value:g} is not a whole number. Round it.</source>
 <translation>{where}：{value:g} 不是整数。请取整。</translation>
</message>
<message>
 <source>{where}: {text} is not an option. Choose from {options}.</source>
 <translation>{where}：{text}不是可选项。请从 {options} 中选择。</translation>
</message>
<message>
 <source>{where}: {text} is neither true nor false. Give one of the two.</source>
 <translation>{where}：{text}既不是 true 也不是 false。请填写二者之一。</translation>
</message>
<message>
 <source>New urban parcels</source>
 <translation>新增城市地块数</translation>
</message>
<message>
 <source>Hectares of demand that no parcel fitted</source>
 <translation>没有合适地块可安排的需求（公顷）</translation>
</message>
<message>
 <source>The score of a parcel is the sum of:</source>
 <translation>地块的得分为以下各项之和：</translation>
</message>
<message>
 <source>  {value:g}, the intercept</source>
 <translation>  {value:g}，截距</translation>
</message>
<message>
 <source>  {weight:g} × the developed share of the parcels within {metres:g} m</source>
 <translation>  {weight:g} × {metres:g} 米范围内地块的已开发比例</translation>
</message>
<message>
 <source>Every coefficient and the neighbourhood weight are 0, so growth falls at random.</source>
 <translation>所有系数和邻域权重都为 0，因此增长将随机分布。</translation>
</message>
<message>
 <source>{parcels:,} parcels ({hectares:,.2f} ha) became urban.</source>
 <translation>{parcels:,} 个地块（{hectares:,.2f} 公顷）转为城市用地。</translation>
</message>
<message>
 <source>Nothing grew, because the demand is zero. The parcels are unchanged.</source>
 <translation>没有任何增长，因为需求为零。地块未改变。</translation>
</message>
<message>
 <source>Open land ran out: the shortfall is {hectares:,.2f} ha. Lower the demand, exclude less, or use more parcels.</source>
 <translation>未开发用地已用尽：缺口为 {hectares:,.2f} 公顷。请降低需求、减少禁建范围或使用更多地块。</translation>
</message>
<message>
 <source>The shortfall is {hectares:,.4g} ha, because the smallest open parcel left has {smallest:,.4g} ha. Subdivide parcels makes smaller ones.</source>
 <translation>缺口为 {hectares:,.4g} 公顷，因为剩余最小的未开发地块也有 {smallest:,.4g} 公顷。“细分地块”可生成更小的地块。</translation>
</message>
<message>
 <source>{parcels:,} open parcels ({hectares:,.1f} ha) are each larger than any year's demand, so they could not be built on however well they scored. Run Subdivide parcels first.</source>
 <translation>有 {parcels:,} 个未开发地块（{hectares:,.1f} 公顷）各自的面积都大于任何一年的需求，因此得分再高也无法建设。请先运行“细分地块”。</translation>
</message>
<message>
 <source>Land use not known</source>
 <translation>土地利用未知</translation>
</message>
<message>
 <source>{pieces:,} undeveloped pieces were joined again into {parcels:,} parcels.</source>
 <translation>{pieces:,} 个未开发的子地块已重新合并为 {parcels:,} 个地块。</translation>
</message>
<message>
 <source>Where joined pieces differed in a field, it is now null: {fields}.</source>
 <translation>合并的子地块在某字段上取值不同时，该字段现为空值：{fields}。</translation>
</message>
<message>
 <source>Neighbourhood distance (m)</source>
 <translation>邻域距离（米）</translation>
</message>
<message>
 <source>Layers to measure distances to</source>
 <translation>用于量算距离的图层</translation>
</message>
<message>
 <source>Polygons in any CRS. Invalid ones are repaired, and the log counts them.</source>
 <translation>任意坐标参照系的多边形。无效多边形会被修复，数量记入日志。</translation>
</message>
<message>
 <source>Field of land use at the start</source>
 <translation>起始土地利用字段</translation>
</message>
<message>
 <source>It tells urban parcels from open ones. A parcel with a null here is outside the study area.</source>
 <translation>用于区分城市地块和未开发地块。此字段为空值的地块位于研究区之外。</translation>
</message>
<message>
 <source>Urban classes</source>
 <translation>城市用地类别</translation>
</message>
<message>
 <source>The values of that field that count as urban: words such as housing, industry, or codes such as 5, 21-24. Leave it empty for a field of 0 and one other value.</source>
 <translation>该字段中算作城市用地的值：可以是文字，如 housing, industry；也可以是代码，如 5, 21-24。字段只含 0 和另一个值时可留空。</translation>
</message>
<message>
 <source>Classes that may not be built on</source>
 <translation>禁止建设的类别</translation>
</message>
<message>
 <source>Values of the same field, such as water, park, whose parcels are never built on or split for size.</source>
 <translation>同一字段中的值，如 water, park；这些地块永不建设，也不会因面积而拆分。</translation>
</message>
<message>
 <source>Field that forbids building</source>
 <translation>禁建字段</translation>
</message>
<message>
 <source>Any value but 0, false, no or null forbids it, unless you name the values below.</source>
 <translation>除 0、false、no 或空值以外的任何值都表示禁止建设，除非在下方指定具体的值。</translation>
</message>
<message>
 <source>Values that forbid building</source>
 <translation>表示禁建的值</translation>
</message>
<message>
 <source>The values of that field that do, such as a protected zone's.</source>
 <translation>该字段中表示禁止建设的值，如保护区对应的值。</translation>
</message>
<message>
 <source>A parcel that lies more than half in these is never built on.</source>
 <translation>一半以上位于这些范围内的地块永不建设。</translation>
</message>
<message>
 <source>Clip the parcels to the study area.</source>
 <translation>请将地块裁剪到研究区。</translation>
</message>
<message>
 <source>{reason}: {parcels:,} parcels of {hectares:,.2f} ha.</source>
 <translation>{reason}：{parcels:,} 个地块，共 {hectares:,.2f} 公顷。</translation>
</message>
<message>
 <source>[EXCLUDED_VALUES] are values of a field. Choose it in [EXCLUDED_FIELD].</source>
 <translation>[EXCLUDED_VALUES] 是某个字段的值。请在 [EXCLUDED_FIELD] 中选择该字段。</translation>
</message>
<message>
 <source>They are not forbidden.</source>
 <translation>它们不禁止建设。</translation>
</message>
<message>
 <source>The middles of the parcels are {least:.3f} to {most:.3f} km from {name}.</source>
 <translation>各地块中心距{name} {least:.3f} 到 {most:.3f} 千米。</translation>
</message>
<message>
 <source>No parcel is urban at the start. Check the urban classes. Values found: {found}.</source>
 <translation>起始时没有任何地块是城市用地。请检查城市用地类别。找到的值：{found}。</translation>
</message>
<message>
 <source>ZSSIM needs {packages}: install with the OSGeo4W setup on Windows, with apt on Debian or Ubuntu, or else with pip in the Python of QGIS, and restart QGIS.</source>
 <translation>ZSSIM 需要 {packages}：Windows 上请用 OSGeo4W 安装程序安装，Debian 或 Ubuntu 上请用 apt，其他情况请在 QGIS 的 Python 中用 pip 安装，然后重启 QGIS。</translation>
</message>
<message>
 <source>ZSSIM urban growth</source>
 <translation>ZSSIM 城市增长</translation>
</message>
<message>
 <source>Rules</source>
 <translation>规则</translation>
</message>
<message>
 <source>Artificial city knows open (0), urban (1) and obstacle (2). Salonica knows free (0), residential (1), commercial (2), road (3), highway (4), sea (5), forest (6) and industry (7). If your codes differ, say which class is which below.</source>
 <translation>“人工城市”使用 open（0，未开发）、urban（1，城市）和 obstacle（2，障碍）。“萨洛尼卡”使用 free（0，空地）、residential（1，居住）、commercial（2，商业）、road（3，道路）、highway（4，公路）、sea（5，海域）、forest（6，林地）和 industry（7，工业）。如果您的代码不同，请在下方指明类别对应关系。</translation>
</message>
<message>
 <source>Artificial city</source>
 <translation>人工城市</translation>
</message>
<message>
 <source>Salonica</source>
 <translation>萨洛尼卡</translation>
</message>
<message>
 <source>Custom: my own table</source>
 <translation>自定义：我自己的表</translation>
</message>
<message>
 <source>Rule table</source>
 <translation>规则表</translation>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns from, if and then, such as: open | at least 3 urban and no water | urban. It replaces the preset's rules. The presets are such tables, in the plugin's folder resources/rules.</source>
 <translation>含 from、if 和 then 列的 CSV 文件、电子表格或图层，例如：open | at least 3 urban and no water | urban。它会替换预设的规则。预设本身就是这样的表，位于插件的 resources/rules 文件夹中。</translation>
</message>
<message>
 <source>How many times the rules are applied to the map.</source>
 <translation>对地图应用规则的次数。</translation>
</message>
<message>
 <source>At radius 1 a square has 8 neighbours and a cross has 4. A circle needs a radius of 2, where it has 12, to differ from those. A wider cross is a diamond.</source>
 <translation>半径为 1 时，正方形有 8 个邻域像元，十字形有 4 个。圆形的半径要达到 2（此时有 12 个）才与前两者不同。更宽的十字形即为菱形。</translation>
</message>
<message>
 <source>Square (Moore)</source>
 <translation>正方形（摩尔型）</translation>
</message>
<message>
 <source>Cross (von Neumann)</source>
 <translation>十字形（冯·诺依曼型）</translation>
</message>
<message>
 <source>How far a cell looks. It is not its own neighbour.</source>
 <translation>像元考察的范围。像元自身不计入邻域。</translation>
</message>
<message>
 <source>Gives the people of each generation in the table. The Salonica preset assumes 160.</source>
 <translation>用于在表中给出每一代的人口。“萨洛尼卡”预设假定为 160。</translation>
</message>
<message>
 <source>Growth of the population (people a year)</source>
 <translation>人口增长（人/年）</translation>
</message>
<message>
 <source>Gives the years that it takes to fill the new land. The Salonica preset assumes 7,030.4.</source>
 <translation>用于给出住满新增用地所需的年数。“萨洛尼卡”预设假定为 7,030.4。</translation>
</message>
<message>
 <source>Classes that people live in</source>
 <translation>有人居住的类别</translation>
</message>
<message>
 <source>If empty, those named residential, housing or urban; failing that, all land that changes.</source>
 <translation>留空则取名为 residential、housing 或 urban 的类别；若没有，则取所有发生变化的土地。</translation>
</message>
<message>
 <source>New areas are measured from it. If empty, it is the middle of the growing classes at the start.</source>
 <translation>新增片区的距离从此点起算。留空则取起始时各增长类别的中心。</translation>
</message>
<message>
 <source>Colour legend, if the map is a picture</source>
 <translation>颜色图例（地图为图片时）</translation>
</message>
<message>
 <source>A CSV file, spreadsheet or layer with the columns colour (such as #ff8000), class and, if you like, name. Pixels on blended edges go to one of the classes that meet there.</source>
 <translation>含 colour（如 #ff8000）、class 以及可选的 name 列的 CSV 文件、电子表格或图层。混色边缘上的像素归入在该处相接的类别之一。</translation>
</message>
<message>
 <source>Colour tolerance</source>
 <translation>颜色容差</translation>
</message>
<message>
 <source>How far a patch of the picture may be from its legend colour, in levels of 0 to 255.</source>
 <translation>图片中的色块与其图例颜色允许相差多少，以 0 到 255 的色阶计。</translation>
</message>
<message>
 <source>Area of a cell (m²)</source>
 <translation>像元面积（平方米）</translation>
</message>
<message>
 <source>For a picture that is not georeferenced. It sets the hectares and distances in the tables.</source>
 <translation>用于未经地理配准的图片。它决定表中的公顷数和距离。</translation>
</message>
<message>
 <source>Rule table, typed in</source>
 <translation>规则表（手动输入）</translation>
</message>
<message>
 <source>A row for each rule: from, if and then.</source>
 <translation>每条规则一行：from、if 和 then。</translation>
</message>
<message>
 <source>A cell has {count:,} neighbours.</source>
 <translation>每个像元有 {count:,} 个邻域像元。</translation>
</message>
<message>
 <source>A circle of radius 1 is the same as the cross. For a round one, set RADIUS to 2.</source>
 <translation>半径为 1 的圆形与十字形相同。若要得到圆形邻域，请将 RADIUS 设为 2。</translation>
</message>
<message>
 <source>{name} may be a colour picture, but only its first band is read, as class codes. To read its colours, give a colour legend [LEGEND].</source>
 <translation>{name}可能是彩色图片，但只将其第一个波段作为类别代码读取。若要读取其颜色，请提供颜色图例 [LEGEND]。</translation>
</message>
<message>
 <source>Custom rules need a rule table [RULES]. Choose one, or choose a preset.</source>
 <translation>自定义规则需要规则表 [RULES]。请选择规则表，或选择预设。</translation>
</message>
<message>
 <source>The {count} rules of {table} are used.</source>
 <translation>使用 {table} 中的 {count} 条规则。</translation>
</message>
<message>
 <source>People: {density:g} a hectare of new land in class {codes}. Years: {growth} more people a year.</source>
 <translation>人口：类别 {codes} 的新增用地每公顷 {density:g} 人。年数：按每年新增人口 {growth} 计算。</translation>
</message>
<message>
 <source>unknown</source>
 <translation>未知</translation>
</message>
<message>
 <source>For people and years in the table, give DENSITY and POPULATION_GROWTH.</source>
 <translation>若要在表中得到人口和年数，请提供 DENSITY 和 POPULATION_GROWTH。</translation>
</message>
<message>
 <source>Urban classes (codes, such as 1-3, 7)</source>
 <translation>城市用地类别（代码，如 1-3, 7）</translation>
</message>
<message>
 <source>The class codes that count as urban, such as 5, 6 or 21-24. Leave it empty for a map of 0 and one other value.</source>
 <translation>算作城市用地的类别代码，如 5, 6 或 21-24。地图只含 0 和另一个值时可留空。</translation>
</message>
<message>
 <source>A raster in which any value but 0 forbids building. The Excluded land tool makes one.</source>
 <translation>栅格中值不为 0 处禁止建设。可用“禁建用地”工具生成。</translation>
</message>
<message>
 <source>Polygons in which nothing may be built.</source>
 <translation>禁止任何建设的多边形范围。</translation>
</message>
<message>
 <source>The codes of land-use classes, such as water, that are never built on.</source>
 <translation>永不建设的土地利用类别（如水域）的代码。</translation>
</message>
<message>
 <source>The year to simulate to, in steps of one year.</source>
 <translation>模拟到哪一年，步长为一年。</translation>
</message>
<message>
 <source>Years (if not in the layer names)</source>
 <translation>地图年份（名称中不含年份时）</translation>
</message>
<message>
 <source>The year of each map, in the order of the maps, such as 2000, 2010, 2020. Leave it empty to read them from the layer names.</source>
 <translation>按地图顺序填写每幅地图的年份，如 2000, 2010, 2020。留空则从图层名称中读取。</translation>
</message>
<message>
 <source>A total is spread evenly over the years. A percentage compounds on the urban area. Fractions of a cell carry over to the next year.</source>
 <translation>总量平均分摊到各年。百分比按城市用地面积复合增长。不足一个像元的部分结转到下一年。</translation>
</message>
<message>
 <source>Cells a year</source>
 <translation>每年像元数</translation>
</message>
<message>
 <source>Cells in all</source>
 <translation>总像元数</translation>
</message>
<message>
 <source>Percent a year</source>
 <translation>每年百分比</translation>
</message>
<message>
 <source>How much this factor counts in the potential. A negative weight repels growth. Only the ratios of the weights matter.</source>
 <translation>此因子在潜力中的重要程度。负权重表示排斥增长。只有权重之比起作用。</translation>
</message>
<message>
 <source>The same seed gives the same result. Another seed breaks ties, and draws any chance, in another way.</source>
 <translation>种子相同，结果就相同。换一个种子，并列时的取舍和随机抽样都会不同。</translation>
</message>
<message>
 <source>Random seed</source>
 <translation>随机种子</translation>
</message>
<message>
 <source>How many disturbed runs make the probability map. 100 runs know a probability to about ±0.05.</source>
 <translation>用多少次带扰动的运行生成概率图。运行 100 次时，概率的精度约为 ±0.05。</translation>
</message>
<message>
 <source>Runs for the probability</source>
 <translation>计算概率的运行次数</translation>
</message>
<message>
 <source>The most runs that this computer makes at once. Leave it empty for one on each processor. Fewer are made if memory is short. The result is the same with any number.</source>
 <translation>本机最多同时进行的运行数。留空则每个处理器一个。内存不足时会减少。无论取值多少，结果都相同。</translation>
</message>
<message>
 <source>Threads</source>
 <translation>线程数</translation>
</message>
<message>
 <source>The address of a Dask scheduler, such as tcp://host:8786, whose workers then make the runs. Leave it empty to run on this computer. Use only a scheduler that you trust, on a trusted network: it gets your maps, and can run code on this computer.</source>
 <translation>Dask 调度器的地址，如 tcp://host:8786，各次运行将由其工作节点执行。留空则在本机运行。请只在可信网络中使用您信任的调度器：它会获得您的地图，并且能在本机上运行代码。</translation>
</message>
<message>
 <source>Dask scheduler</source>
 <translation>Dask 调度器</translation>
</message>
<message>
 <source>Rasters of anything that may steer growth, in any units: slope, land price, distance to stations. Use those that were known at the earlier date.</source>
 <translation>任何可能影响增长的因素的栅格，单位不限：坡度、地价、到车站的距离等。请使用前期已知的数据。</translation>
</message>
<message>
 <source>Factors</source>
 <translation>因子</translation>
</message>
<message>
 <source>The band to read from the main raster. If it is not set, that is the one band that the layer shows, or else band 1.</source>
 <translation>从主栅格读取的波段。若未设置，则取图层所显示的单个波段，否则取波段 1。</translation>
</message>
<message>
 <source>Band</source>
 <translation>波段</translation>
</message>
<message>
 <source>Slope in percent</source>
 <translation>坡度（百分比）</translation>
</message>
<message>
 <source>Slope in degrees</source>
 <translation>坡度（度）</translation>
</message>
<message>
 <source>The terrain layer holds</source>
 <translation>地形图层的内容</translation>
</message>
<message>
 <source>From elevation, the slope is worked out on the ground, in any CRS.</source>
 <translation>若为高程，则按实地计算坡度，适用于任何坐标参照系。</translation>
</message>
<message>
 <source>The unit of the heights. A raster does not say it, and it need not be the unit of the CRS.</source>
 <translation>高度的单位。栅格本身不记录该单位，它也不一定与坐标参照系的单位相同。</translation>
</message>
<message>
 <source>Unit of elevation</source>
 <translation>高程单位</translation>
</message>
<message>
 <source>Metres</source>
 <translation>米</translation>
</message>
<message>
 <source>Feet</source>
 <translation>英尺</translation>
</message>
<message>
 <source>Land-use map that gives the grid</source>
 <translation>提供网格的土地利用图</translation>
</message>
<message>
 <source>The result has the cells, the CRS and the study area of this raster.</source>
 <translation>结果采用此栅格的像元、坐标参照系和研究区。</translation>
</message>
<message>
 <source>Report</source>
 <translation>报告</translation>
</message>
<message>
 <source>One HTML file with the verdict, maps and charts. It opens in any browser, with no network.</source>
 <translation>包含结论、地图和图表的单个 HTML 文件。可在任何浏览器中打开，无需联网。</translation>
</message>
<message>
 <source>{parameter} of {name}</source>
 <translation>{name}的{parameter}</translation>
</message>
<message>
 <source>{table} has a header but no rows. Fill it in, or check its filter.</source>
 <translation>{table} 只有表头，没有数据行。请填写数据，或检查其过滤条件。</translation>
</message>
<message>
 <source>1. Start here</source>
 <translation>1. 从这里开始</translation>
</message>
<message>
 <source>2. Prepare</source>
 <translation>2. 准备</translation>
</message>
<message>
 <source>3. Simulate</source>
 <translation>3. 模拟</translation>
</message>
<message>
 <source>4. Parcels</source>
 <translation>4. 地块</translation>
</message>
<message>
 <source>5. Evaluate</source>
 <translation>5. 评估</translation>
</message>
<message>
 <source>{first} and {second} are the same file, {path}. Give each its own name.</source>
 <translation>{first} 和 {second} 是同一个文件 {path}。请分别指定不同的名称。</translation>
</message>
<message>
 <source>Grid, from {name}: {grid}.</source>
 <translation>网格（取自{name}）：{grid}。</translation>
</message>
<message>
 <source>In {crs}, the cells at the edge of {name} differ in area from those in the middle by {percent:.1f} %. Demand is turned into cells at the middle size. For more exact areas, warp the map to a local projection.</source>
 <translation>在 {crs} 中，{name}边缘的像元与中部的像元面积相差 {percent:.1f}%。需求按中部的像元大小换算为像元数。若要得到更准确的面积，请将地图重投影到当地投影。</translation>
</message>
<message>
 <source>{name} has {count} bands. Band {band} is read.</source>
 <translation>{name}有 {count} 个波段。读取波段 {band}。</translation>
</message>
<message>
 <source>{name} has no CRS. It is taken to be in {crs}, like the other inputs.</source>
 <translation>{name}没有坐标参照系。假定它与其他输入一样采用 {crs}。</translation>
</message>
<message>
 <source>{name} has no CRS. Its coordinates are taken to be metres. If they are degrees or feet, all distances and hectares are wrong: set its CRS under Layer Properties ▸ Source.</source>
 <translation>{name}没有坐标参照系。假定其坐标以米为单位。如果实际是度或英尺，所有距离和公顷数都将是错的：请在“图层属性 ▸ 源”中设置其坐标参照系。</translation>
</message>
<message>
 <source>An animation needs Pillow, which comes with Matplotlib: install python3-matplotlib, and restart QGIS.</source>
 <translation>制作动画需要 Pillow，它随 Matplotlib 一同安装：请安装 python3-matplotlib，然后重启 QGIS。</translation>
</message>
<message>
 <source>{hectares:,.0f} ha built on since {year}</source>
 <translation>自 {year} 年以来已建设 {hectares:,.0f} 公顷</translation>
</message>
<message>
 <source>Built on since</source>
 <translation>此后建设</translation>
</message>
<message>
 <source>New this year</source>
 <translation>当年新增</translation>
</message>
<message>
 <source>New since the last frame</source>
 <translation>自上一帧以来新增</translation>
</message>
<message>
 <source>Existing urban land</source>
 <translation>现有城市用地</translation>
</message>
<message>
 <source>Land cover</source>
 <translation>土地覆盖</translation>
</message>
<message>
 <source>Flatness</source>
 <translation>平坦度</translation>
</message>
<message>
 <source>Class {code}</source>
 <translation>类别 {code}</translation>
</message>
<message>
 <source>The model was tested on blocks of land that were held out of its fit, within the same period. This is the weaker test: it cannot show whether the future will be like the past. A map of a third date allows the stronger one.</source>
 <translation>模型是在同一时段内未参与拟合的留出区块上检验的。这是较弱的检验：它无法说明未来是否会与过去相似。若有第三期地图，即可进行更强的检验。</translation>
</message>
<message>
 <source>Distance (km)</source>
 <translation>距离（千米）</translation>
</message>
<message>
 <source>Value</source>
 <translation>值</translation>
</message>
<message>
 <source>More likely</source>
 <translation>可能性更大</translation>
</message>
<message>
 <source>Urban neighbours [W_NEIGHBOURHOOD]</source>
 <translation>城市邻域 [W_NEIGHBOURHOOD]</translation>
</message>
<message>
 <source>Radius {radius}, square</source>
 <translation>半径 {radius}，正方形</translation>
</message>
<message>
 <source>Standardised linearly from {low:.7g} to {high:.7g}</source>
 <translation>按 {low:.7g} 到 {high:.7g} 线性标准化</translation>
</message>
<message>
 <source>As it is</source>
 <translation>按原样</translation>
</message>
<message>
 <source>Type these into Simulate urban growth, or give it the model file. A negative weight repels growth.</source>
 <translation>请将这些权重输入“模拟城市增长”，或为其提供模型文件。负权重表示排斥增长。</translation>
</message>
<message>
 <source>Factor</source>
 <translation>因子</translation>
</message>
<message>
 <source>Weight</source>
 <translation>权重</translation>
</message>
<message>
 <source>Used with</source>
 <translation>配套设置</translation>
</message>
<message>
 <source>The weights that best replay the period</source>
 <translation>最能再现该时段的权重</translation>
</message>
<message>
 <source>Learned from the growth between {earlier} and {later}. A driver is the more important, the worse the model does without it. This shows what goes with growth, which need not be what causes it.</source>
 <translation>根据 {earlier} 年至 {later} 年的增长学习得到。去掉某个驱动因素后模型表现越差，该因素就越重要。这显示的是什么与增长相伴，而不一定是增长的原因。</translation>
</message>
<message>
 <source>Driver</source>
 <translation>驱动因素</translation>
</message>
<message>
 <source>Importance</source>
 <translation>重要性</translation>
</message>
<message>
 <source>In the curves below, one step up doubles the odds that a cell is built on. A flat curve has no effect. Each shows only what its driver adds to the others, so two that go together can offset each other.</source>
 <translation>在下面的曲线中，每上升一格，像元被建设的几率（发生比）就翻一番。曲线平坦表示没有影响。每条曲线只显示该驱动因素在其他因素之外的贡献，因此两个相关的因素可能相互抵消。</translation>
</message>
<message>
 <source>Odds of being built on, against average open land</source>
 <translation>被建设的几率（相对于未开发用地的平均水平）</translation>
</message>
<message>
 <source>What drives growth</source>
 <translation>增长的驱动因素</translation>
</message>
<message>
 <source>Scores of the test</source>
 <translation>检验得分</translation>
</message>
<message>
 <source>From {earlier} to {later}, {hectares:,.0f} ha of open land became urban.</source>
 <translation>从 {earlier} 年到 {later} 年，{hectares:,.0f} 公顷未开发用地转为城市用地。</translation>
</message>
<message>
 <source>What best explains where: {drivers}.</source>
 <translation>最能解释增长位置的因素：{drivers}。</translation>
</message>
<message>
 <source>Growth model, calibrated on {earlier}–{later}</source>
 <translation>增长模型（按 {earlier}–{later} 年校准）</translation>
</message>
<message>
 <source>The test on held-out land</source>
 <translation>留出区域上的检验</translation>
</message>
<message>
 <source>Each part of the land shown was predicted by a fit that had not seen its growth.</source>
 <translation>图中每一部分土地，都是由未见过该处增长的拟合模型预测的。</translation>
</message>
<message>
 <source>The maps have from {least:,.0f} to {most:,.0f} ha of new land, so some of the difference between them comes from the amount and not from the form. For a fair comparison, give all the same demand.</source>
 <translation>各地图的新增用地从 {least:,.0f} 到 {most:,.0f} 公顷不等，因此它们的差异有一部分来自数量而非形态。为了公平比较，请对所有情景使用相同的需求。</translation>
</message>
<message>
 <source>Scenario</source>
 <translation>情景</translation>
</message>
<message>
 <source>Lowest priced cost: {names}.</source>
 <translation>计价成本最低：{names}。</translation>
</message>
<message>
 <source>Most compact: {names}.</source>
 <translation>最紧凑：{names}。</translation>
</message>
<message>
 <source>Lightest on valued land: {names}.</source>
 <translation>对高价值土地影响最小：{names}。</translation>
</message>
<message>
 <source>Cheapest to connect: {names}.</source>
 <translation>接入成本最低：{names}。</translation>
</message>
<message>
 <source>Least traffic between towns: {names}.</source>
 <translation>城镇间交通量最少：{names}。</translation>
</message>
<message>
 <source>There is nothing to choose between: give two or more maps that differ.</source>
 <translation>没有可比较的差别：请提供两幅或更多不同的地图。</translation>
</message>
<message>
 <source>{saving}, at best</source>
 <translation>{saving}（最佳）</translation>
</message>
<message>
 <source>{name} (reference)</source>
 <translation>{name}（参照）</translation>
</message>
<message>
 <source>Land and loads</source>
 <translation>用地与负荷</translation>
</message>
<message>
 <source>In money</source>
 <translation>按金额计</translation>
</message>
<message>
 <source>Savings against {name}</source>
 <translation>相对于{name}的节约</translation>
</message>
<message>
 <source>Compactness</source>
 <translation>紧凑度</translation>
</message>
<message>
 <source>Fractal dimensions</source>
 <translation>分形维数</translation>
</message>
<message>
 <source>Measure</source>
 <translation>指标</translation>
</message>
<message>
 <source>What it says</source>
 <translation>含义</translation>
</message>
<message>
 <source>Scenarios side by side</source>
 <translation>情景对比</translation>
</message>
<message>
 <source>Maps</source>
 <translation>地图</translation>
</message>
<message>
 <source>Form</source>
 <translation>形态</translation>
</message>
<message>
 <source>How to read the measures</source>
 <translation>如何解读这些指标</translation>
</message>
<message>
 <source>New urban land</source>
 <translation>新增城市用地</translation>
</message>
<message>
 <source>No</source>
 <translation>否</translation>
</message>
<message>
 <source>Yes</source>
 <translation>是</translation>
</message>
<message>
 <source>Town</source>
 <translation>城镇</translation>
</message>
<message>
 <source>Urban land (ha)</source>
 <translation>城市用地（公顷）</translation>
</message>
<message>
 <source>Mean trip (km)</source>
 <translation>平均出行距离（千米）</translation>
</message>
<message>
 <source>Joined to the rest by road</source>
 <translation>有道路与其他城镇连通</translation>
</message>
<message>
 <source>The {count} largest towns</source>
 <translation>最大的 {count} 个城镇</translation>
</message>
<message>
 <source>Layer</source>
 <translation>图层</translation>
</message>
<message>
 <source>Mean value of the new land</source>
 <translation>新增用地的平均值</translation>
</message>
<message>
 <source>Environment</source>
 <translation>环境</translation>
</message>
<message>
 <source>Service</source>
 <translation>设施</translation>
</message>
<message>
 <source>Price for a hectare and km</source>
 <translation>每公顷每千米的价格</translation>
</message>
<message>
 <source>Cost</source>
 <translation>成本</translation>
</message>
<message>
 <source>Connections</source>
 <translation>接入</translation>
</message>
<message>
 <source>There is no environmental cost without environmental layers.</source>
 <translation>没有环境图层，无法计算环境成本。</translation>
</message>
<message>
 <source>There is no connection cost without roads.</source>
 <translation>没有道路，无法计算接入成本。</translation>
</message>
<message>
 <source>Connections have no unit prices, so they are given as a load and not in money.</source>
 <translation>未提供接入单价，因此接入以负荷而非金额表示。</translation>
</message>
<message>
 <source>There is no network cost without both roads and towns.</source>
 <translation>须同时有道路和城镇，才能计算路网成本。</translation>
</message>
<message>
 <source>The network has no known cost to scale, so it is given as a load and not in money.</source>
 <translation>没有可供换算的已知路网成本，因此路网以负荷而非金额表示。</translation>
</message>
<message>
 <source>Some towns have no road to the rest, so do not rely on the network figures. They are named under Warnings.</source>
 <translation>部分城镇没有道路与其他城镇连通，因此请勿依赖路网数据。这些城镇已在“警告”中列出。</translation>
</message>
<message>
 <source>This map builds on {new_hectares} ha of new land.</source>
 <translation>此地图新增建设用地 {new_hectares} 公顷。</translation>
</message>
<message>
 <source>This map builds on {new_hectares} ha of new land, at a priced cost of {total_cost}.</source>
 <translation>此地图新增建设用地 {new_hectares} 公顷，计价成本为 {total_cost}。</translation>
</message>
<message>
 <source>These costs are for weighing one form against another. They are not a budget.</source>
 <translation>这些成本用于权衡不同的形态，并不是预算。</translation>
</message>
<message>
 <source>This map</source>
 <translation>本地图</translation>
</message>
<message>
 <source>The land that was costed</source>
 <translation>计入成本的土地</translation>
</message>
<message>
 <source>What {name} costs</source>
 <translation>{name}的成本</translation>
</message>
<message>
 <source>Map</source>
 <translation>地图</translation>
</message>
<message>
 <source>north</source>
 <translation>北部</translation>
</message>
<message>
 <source>north-east</source>
 <translation>东北部</translation>
</message>
<message>
 <source>east</source>
 <translation>东部</translation>
</message>
<message>
 <source>south-east</source>
 <translation>东南部</translation>
</message>
<message>
 <source>south</source>
 <translation>南部</translation>
</message>
<message>
 <source>south-west</source>
 <translation>西南部</translation>
</message>
<message>
 <source>west</source>
 <translation>西部</translation>
</message>
<message>
 <source>north-west</source>
 <translation>西北部</translation>
</message>
<message>
 <source>{share} of the new land lies within {metres:,.0f} m of land that is already urban. Seen from the middle of the built-up area, it goes most to the {directions}.</source>
 <translation>新增用地中有 {share} 位于现有城市用地 {metres:,.0f} 米范围内。从建成区中心看，新增用地主要分布在{directions}。</translation>
</message>
<message>
 <source> and the </source>
 <translation> 和</translation>
</message>
<message>
 <source>{share} from {cover}</source>
 <translation>{share} 来自{cover}</translation>
</message>
<message>
 <source>It takes its land {covers}.</source>
 <translation>新增用地中，{covers}。</translation>
</message>
<message>
 <source>Open land</source>
 <translation>未开发用地</translation>
</message>
<message>
 <source>Built by {year}</source>
 <translation>{year} 年及以前建设</translation>
</message>
<message>
 <source>The one likeliest map. Real growth is usually more scattered than this, so read it for districts and not for single plots.</source>
 <translation>这是可能性最大的一幅图。实际增长通常比这更分散，因此请按片区而不是按单个地块解读。</translation>
</message>
<message>
 <source>The city in {year}</source>
 <translation>{year} 年的城市</translation>
</message>
<message>
 <source>Observed</source>
 <translation>观测</translation>
</message>
<message>
 <source>Forecast</source>
 <translation>预测</translation>
</message>
<message>
 <source>{year} (forecast)</source>
 <translation>{year}（预测）</translation>
</message>
<message>
 <source>The test below is of where growth goes. It says nothing about whether this amount is right.</source>
 <translation>下面检验的是增长的位置，并不能说明这一增长量是否正确。</translation>
</message>
<message>
 <source>Urban area over time</source>
 <translation>城市用地面积的变化</translation>
</message>
<message>
 <source>Year</source>
 <translation>年份</translation>
</message>
<message>
 <source>Hectares</source>
 <translation>公顷</translation>
</message>
<message>
 <source>Urban hectares</source>
 <translation>城市用地（公顷）</translation>
</message>
<message>
 <source>Hectares a year since the date before</source>
 <translation>自上一期以来的年均公顷数</translation>
</message>
<message>
 <source>Probability given in the test</source>
 <translation>检验中给出的概率</translation>
</message>
<message>
 <source>Share really built on</source>
 <translation>实际建设的比例</translation>
</message>
<message>
 <source>Cells</source>
 <translation>像元数</translation>
</message>
<message>
 <source>Do the probabilities come true? The first two columns should agree</source>
 <translation>概率是否应验？前两列应当一致</translation>
</message>
<message>
 <source>As a test, the method was fitted to {earlier}–{later} and asked to predict {end}. Of that map it was told only how much grew, and not where.</source>
 <translation>作为检验，先用 {earlier}–{later} 年的数据拟合该方法，再让它预测 {end} 年。关于该年的地图，只告知它增长了多少，而不告知在何处增长。</translation>
</message>
<message>
 <source>With the planned roads, {hectares:,.0f} ha of the growth go elsewhere than without them. The amount is the same. This assumes that they draw growth as the existing roads did, which the test cannot show.</source>
 <translation>与没有规划道路时相比，有规划道路时 {hectares:,.0f} 公顷的增长转移到了别处。总量不变。这里假定规划道路像现有道路一样吸引增长，而检验无法证实这一点。</translation>
</message>
<message>
 <source>From {start} to {end} the city grows by {new:,.0f} ha, from {old:,.0f} to {total:,.0f} ha.</source>
 <translation>从 {start} 年到 {end} 年，城市增长 {new:,.0f} 公顷，由 {old:,.0f} 公顷增至 {total:,.0f} 公顷。</translation>
</message>
<message>
 <source>Please read the warnings at the end: there are {count}.</source>
 <translation>请阅读文末的警告，共 {count} 条。</translation>
</message>
<message>
 <source>The share of many runs, each with its own luck, in which the land is built on. Land that is already urban is grey.</source>
 <translation>在多次各带随机性的运行中，该土地被建设的次数占比。现有城市用地为灰色。</translation>
</message>
<message>
 <source>How likely each place is to be built on by {year}</source>
 <translation>到 {year} 年各处被建设的可能性</translation>
</message>
<message>
 <source>Urban growth forecast, {start}–{end}</source>
 <translation>城市增长预测（{start}–{end} 年）</translation>
</message>
<message>
 <source>New urban land by {year}</source>
 <translation>到 {year} 年的新增城市用地</translation>
</message>
<message>
 <source>Where the city grows</source>
 <translation>城市在何处增长</translation>
</message>
<message>
 <source>How much land it needs</source>
 <translation>需要多少用地</translation>
</message>
<message>
 <source>How far to trust it</source>
 <translation>可信程度</translation>
</message>
<message>
 <source>Radius (km)</source>
 <translation>半径（km）</translation>
</message>
<message>
 <source>Urban land within it (ha)</source>
 <translation>半径内的城市用地（ha）</translation>
</message>
<message>
 <source>The urban land spans too few cells: use a map with finer cells.</source>
 <translation>城市用地跨越的像元太少：请使用像元更精细的地图。</translation>
</message>
<message>
 <source>Radial dimension</source>
 <translation>半径维数</translation>
</message>
<message>
 <source>Core and fringe</source>
 <translation>核心区与边缘区</translation>
</message>
<message>
 <source>Perimeter dimension</source>
 <translation>边界维数</translation>
</message>
<message>
 <source>Side of a box (m)</source>
 <translation>方格边长（m）</translation>
</message>
<message>
 <source>Boxes on the outline</source>
 <translation>轮廓线上的方格数</translation>
</message>
<message>
 <source>Size-frequency slope</source>
 <translation>规模–频数斜率</translation>
</message>
<message>
 <source>Patch size (ha)</source>
 <translation>斑块面积（ha）</translation>
</message>
<message>
 <source>Mean number of patches of each size</source>
 <translation>各面积的平均斑块数</translation>
</message>
<message>
 <source>It needs patches of many sizes, so for this map read the patch count instead.</source>
 <translation>该指标需要多种大小的斑块，因此对于此地图请改看斑块数。</translation>
</message>
<message>
 <source>{measure} is undefined, because its fit has too few points: {count}, where {needed} are needed. {cure}</source>
 <translation>{measure}无定义，因为拟合点太少：只有 {count} 个，而需要 {needed} 个。{cure}</translation>
</message>
<message>
 <source>{name}: a radial dimension is above 2, so the land grows denser away from the centre. That happens when the centre lies between towns or in open land. Set City centre [CENTRE] to the middle of the main town.</source>
 <translation>{name}：有半径维数大于 2，即离中心越远用地越密集。中心位于城镇之间或未开发用地上时会出现这种情况。请将“城市中心”[CENTRE] 设在主城的中心。</translation>
</message>
<message>
 <source>Measured</source>
 <translation>测量值</translation>
</message>
<message>
 <source>Fitted</source>
 <translation>拟合值</translation>
</message>
<message>
 <source>Centre and break radius</source>
 <translation>中心与转折半径</translation>
</message>
<message>
 <source>Centre</source>
 <translation>中心</translation>
</message>
<message>
 <source>The land that was measured</source>
 <translation>所测度的土地</translation>
</message>
<message>
 <source>Of {urban_hectares} ha of urban land, {largest_patch_share} lies in one piece.</source>
 <translation>在 {urban_hectares} 公顷城市用地中，{largest_patch_share} 连成一片。</translation>
</message>
<message>
 <source>Its edge is {times:,.1f} times as long as that of one square of the same area. Compare these measures only between maps with the same cell size and about the same urban area.</source>
 <translation>其边界长度是同面积正方形的 {times:,.1f} 倍。这些指标只能在像元大小相同、城市用地面积相近的地图之间比较。</translation>
</message>
<message>
 <source>Each dimension is read from the slope of a line, on logarithmic axes. Trust it only as far as the points follow that line.</source>
 <translation>每个维数都由对数坐标中一条直线的斜率得出。各点越贴近该直线，结果才越可信。</translation>
</message>
<message>
 <source>The urban form of {name}</source>
 <translation>{name}的城市形态</translation>
</message>
<message>
 <source>Measures</source>
 <translation>指标</translation>
</message>
<message>
 <source>Fits</source>
 <translation>拟合</translation>
</message>
<message>
 <source>Urban area (ha)</source>
 <translation>城市用地面积（公顷）</translation>
</message>
<message>
 <source>Perimeter (km)</source>
 <translation>周长（千米）</translation>
</message>
<message>
 <source>All the edge of urban land, that of holes included.</source>
 <translation>城市用地的全部边界，包括内部孔洞的边界。</translation>
</message>
<message>
 <source>Agglomeration index</source>
 <translation>集聚指数</translation>
</message>
<message>
 <source>√area ÷ perimeter. Higher is more compact, and one filled square has 0.25.</source>
 <translation>√面积 ÷ 周长。值越高越紧凑，实心正方形为 0.25。</translation>
</message>
<message>
 <source>Patches</source>
 <translation>斑块数</translation>
</message>
<message>
 <source>Separate pieces of urban land.</source>
 <translation>彼此分离的城市用地片块。</translation>
</message>
<message>
 <source>Mean patch (ha)</source>
 <translation>斑块平均面积（公顷）</translation>
</message>
<message>
 <source>Median patch (ha)</source>
 <translation>斑块面积中位数（公顷）</translation>
</message>
<message>
 <source>Largest patch (ha)</source>
 <translation>最大斑块面积（公顷）</translation>
</message>
<message>
 <source>Share in the largest patch</source>
 <translation>最大斑块占比</translation>
</message>
<message>
 <source>How the city fills space outwards: 2 evenly, 1 as a line. Most cities have 1.4 to 1.8.</source>
 <translation>城市向外填充空间的方式：2 为均匀填充，1 为线状。多数城市为 1.4 到 1.8。</translation>
</message>
<message>
 <source>R² of the radial fit</source>
 <translation>半径维数拟合的 R²</translation>
</message>
<message>
 <source>Inner radial dimension</source>
 <translation>内圈半径维数</translation>
</message>
<message>
 <source>Near 2 where the core is built up.</source>
 <translation>核心区已建满时接近 2。</translation>
</message>
<message>
 <source>Outer radial dimension</source>
 <translation>外圈半径维数</translation>
</message>
<message>
 <source>Lower where the fringe is still filling in.</source>
 <translation>边缘区仍在填充时较低。</translation>
</message>
<message>
 <source>Break radius (km)</source>
 <translation>转折半径（千米）</translation>
</message>
<message>
 <source>Where the core gives way to the fringe. Undefined if the two dimensions are within 0.1.</source>
 <translation>核心区过渡到边缘区的位置。两个维数相差不超过 0.1 时无定义。</translation>
</message>
<message>
 <source>R² of the two-zone fit</source>
 <translation>两圈层拟合的 R²</translation>
</message>
<message>
 <source>1 for a smooth edge, and towards 2 for a ragged one.</source>
 <translation>边界平滑时为 1，越曲折越接近 2。</translation>
</message>
<message>
 <source>R² of the perimeter fit</source>
 <translation>边界维数拟合的 R²</translation>
</message>
<message>
 <source>The steeper it falls, the more the small patches outnumber the large.</source>
 <translation>下降越陡，小斑块的数量就比大斑块多得越多。</translation>
</message>
<message>
 <source>R² of the size-frequency fit</source>
 <translation>规模–频数拟合的 R²</translation>
</message>
<message>
 <source>New urban land (ha)</source>
 <translation>新增城市用地（公顷）</translation>
</message>
<message>
 <source>Environmental cost</source>
 <translation>环境成本</translation>
</message>
<message>
 <source>The mean environmental value of the new land, from 0 to 1.</source>
 <translation>新增用地的平均环境价值，从 0 到 1。</translation>
</message>
<message>
 <source>Mean distance to a road (km)</source>
 <translation>到道路的平均距离（千米）</translation>
</message>
<message>
 <source>From the new land, in a straight line.</source>
 <translation>从新增用地量起的直线距离。</translation>
</message>
<message>
 <source>Connection load (ha·km)</source>
 <translation>接入负荷（公顷·千米）</translation>
</message>
<message>
 <source>The new land times its distance to a road.</source>
 <translation>新增用地面积乘以其到道路的距离。</translation>
</message>
<message>
 <source>Connection cost</source>
 <translation>接入成本</translation>
</message>
<message>
 <source>That load times the unit prices, in their currency.</source>
 <translation>该负荷乘以单价，货币与单价相同。</translation>
</message>
<message>
 <source>Network load (ha·km)</source>
 <translation>路网负荷（公顷·千米）</translation>
</message>
<message>
 <source>All the urban land times the mean trip between towns, along the roads.</source>
 <translation>全部城市用地面积乘以城镇间沿道路的平均出行距离。</translation>
</message>
<message>
 <source>Network cost</source>
 <translation>路网成本</translation>
</message>
<message>
 <source>The known cost of the reference map, scaled by that load.</source>
 <translation>参照地图的已知成本，按该负荷等比例换算。</translation>
</message>
<message>
 <source>Total priced cost</source>
 <translation>计价总成本</translation>
</message>
<message>
 <source>The connection cost and the network cost, as far as each has a price.</source>
 <translation>接入成本与路网成本之和，只计有价格的项。</translation>
</message>
<message>
 <source>Environmental saving</source>
 <translation>环境成本节约</translation>
</message>
<message>
 <source>Against the reference map. A negative saving is an extra cost.</source>
 <translation>相对于参照地图。节约为负表示成本增加。</translation>
</message>
<message>
 <source>Connection saving</source>
 <translation>接入成本节约</translation>
</message>
<message>
 <source>Network saving</source>
 <translation>路网成本节约</translation>
</message>
<message>
 <source>Total saving</source>
 <translation>总节约</translation>
</message>
<message>
 <source>en</source>
 <translation>zh-CN</translation>
</message>
<message>
 <source>Warnings</source>
 <translation>警告</translation>
</message>
<message>
 <source>The run gave no warnings.</source>
 <translation>本次运行没有警告。</translation>
</message>
<message>
 <source>Inputs, and how to repeat this run</source>
 <translation>输入及如何重现本次运行</translation>
</message>
<message>
 <source>This command repeats the run from the files. What was set on a layer in QGIS, such as its name, a selection or NoData, is not part of it.</source>
 <translation>此命令可根据文件重现本次运行。在 QGIS 中对图层所做的设置（如名称、选中的要素或 NoData）不包含在内。</translation>
</message>
<message>
 <source>What was read and assumed</source>
 <translation>读取的内容与所作的假定</translation>
</message>
<message>
 <source>This picture is missing because Matplotlib is not installed. Install python3-matplotlib to get it.</source>
 <translation>未安装 Matplotlib，因此缺少此图。安装 python3-matplotlib 后即可生成。</translation>
</message>
<message>
 <source>Made with ZSSIM {version}.</source>
 <translation>由 ZSSIM {version} 生成。</translation>
</message>
<message>
 <source>Figure of merit on land held out</source>
 <translation>留出区域的品质因数</translation>
</message>
<message>
 <source>The same, with each block of parcels scored by coefficients that were fitted without it.</source>
 <translation>同上，但每个地块区块都用它未参与拟合的系数评分。</translation>
</message>
<message>
 <source>Figure of merit of the neighbourhood alone</source>
 <translation>仅用邻域的品质因数</translation>
</message>
<message>
 <source>The same amount of growth, placed with no factors.</source>
 <translation>增长量相同，但分配时不使用任何因子。</translation>
</message>
<message>
 <source>The target develops {target:,.1f} ha. The model develops {simulated:,.1f} ha, and the two agree on {hits:,.1f} ha. Chance would have a figure of merit of {chance}, and a map with no growth at all has a kappa of {kappa}.</source>
 <translation>目标开发了 {target:,.1f} 公顷。模型开发了 {simulated:,.1f} 公顷，两者一致的有 {hits:,.1f} 公顷。随机分配的品质因数为 {chance}，而毫无增长的地图的 Kappa 为 {kappa}。</translation>
</message>
<message>
 <source>The target is a plan, not an observation. The coefficients say what policy would bring it about, and the scores say nothing about how well the model forecasts.</source>
 <translation>目标是规划，而不是观测结果。系数说明什么样的政策能实现该规划，得分并不能说明模型的预测能力。</translation>
</message>
<message>
 <source>These scores are for the period that the model was fitted on. Expect less of a later one.</source>
 <translation>这些得分针对的是拟合模型所用的时段。用于以后的时段时，得分预计会更低。</translation>
</message>
<message>
 <source>The verdict goes by the figure of merit on land held out, which is the fairer test.</source>
 <translation>结论以留出区域上的品质因数为准，这是更公允的检验。</translation>
</message>
<message>
 <source>The model does not clearly beat chance. Try other factors.</source>
 <translation>模型没有明显优于随机分配。请尝试其他因子。</translation>
</message>
<message>
 <source>The model beats chance, but does no better than the neighbourhood alone.</source>
 <translation>模型优于随机分配，但并不比仅用邻域更好。</translation>
</message>
<message>
 <source>The model beats both the neighbourhood alone and chance.</source>
 <translation>模型优于仅用邻域，也优于随机分配。</translation>
</message>
<message>
 <source>Growth is likelier near it</source>
 <translation>离它越近越可能增长</translation>
</message>
<message>
 <source>Growth is likelier far from it</source>
 <translation>离它越远越可能增长</translation>
</message>
<message>
 <source>Less likely than the reference class</source>
 <translation>可能性低于参照类别</translation>
</message>
<message>
 <source>Likelier than the reference class</source>
 <translation>可能性高于参照类别</translation>
</message>
<message>
 <source>Growth is likelier where it is low</source>
 <translation>其值越低越可能增长</translation>
</message>
<message>
 <source>Growth is likelier where it is high</source>
 <translation>其值越高越可能增长</translation>
</message>
<message>
 <source>{low:.4g} to {high:.4g}</source>
 <translation>{low:.4g} 到 {high:.4g}</translation>
</message>
<message>
 <source>No clear effect</source>
 <translation>无明显影响</translation>
</message>
<message>
 <source>Intercept</source>
 <translation>截距</translation>
</message>
<message>
 <source>The developed share within {metres:g} m. Found by the search below.</source>
 <translation>{metres:g} 米范围内的已开发比例。由下文的搜索得到。</translation>
</message>
<message>
 <source>Neighbourhood</source>
 <translation>邻域</translation>
</message>
<message>
 <source>A coefficient is the change in the log odds of development for one more unit of its factor, or against the reference class of its field. The intervals treat the parcels as independent. Neighbours are not, so the true intervals are wider.</source>
 <translation>系数是指因子每增加一个单位，或相对于所在字段的参照类别，开发的对数几率的变化量。置信区间假定各地块相互独立。相邻地块并不独立，因此真实的区间更宽。</translation>
</message>
<message>
 <source>Coefficient</source>
 <translation>系数</translation>
</message>
<message>
 <source>95 % interval</source>
 <translation>95% 置信区间</translation>
</message>
<message>
 <source>Kappa</source>
 <translation>Kappa</translation>
</message>
<message>
 <source>Figure of merit</source>
 <translation>品质因数</translation>
</message>
<message>
 <source>The weight of the best kappa, {weight:g}, is kept.</source>
 <translation>保留 Kappa 最高的权重 {weight:g}。</translation>
</message>
<message>
 <source>Score of each weight</source>
 <translation>各权重的得分</translation>
</message>
<message>
 <source>Neighbourhood weight</source>
 <translation>邻域权重</translation>
</message>
<message>
 <source>Score</source>
 <translation>得分</translation>
</message>
<message>
 <source>Every score is weighted by area: a parcel counts for its hectares.</source>
 <translation>所有得分均按面积加权：每个地块按其公顷数计。</translation>
</message>
<message>
 <source>Simulated ↓, target →</source>
 <translation>模拟 ↓，目标 →</translation>
</message>
<message>
 <source>Error matrix, in hectares</source>
 <translation>误差矩阵（公顷）</translation>
</message>
<message>
 <source>Open in both</source>
 <translation>两者均未开发</translation>
</message>
<message>
 <source>Hit: simulated, and in the target</source>
 <translation>命中：模拟和目标中都有</translation>
</message>
<message>
 <source>Miss: in the target, not simulated</source>
 <translation>漏报：目标中有，未模拟出</translation>
</message>
<message>
 <source>False alarm: simulated, not in the target</source>
 <translation>误报：模拟中有，目标中没有</translation>
</message>
<message>
 <source>The map is cut to the land that changes in the model or the target.</source>
 <translation>地图已裁剪到模型或目标中发生变化的土地范围。</translation>
</message>
<message>
 <source>A parcel model for {name}</source>
 <translation>{name}的地块模型</translation>
</message>
<message>
 <source>What drives development</source>
 <translation>开发的驱动因素</translation>
</message>
<message>
 <source>Where it was right and wrong</source>
 <translation>何处正确，何处有误</translation>
</message>
<message>
 <source>The neighbourhood weight</source>
 <translation>邻域权重</translation>
</message>
<message>
 <source>Hits, as a share of all land that changed in either map. 1 is perfect.</source>
 <translation>命中部分占任一地图中发生变化的全部土地的比例。1 为完全正确。</translation>
</message>
<message>
 <source>The same amount of growth, put as near as possible to the existing city.</source>
 <translation>增长量相同，尽可能紧邻现有城市布置。</translation>
</message>
<message>
 <source>The same amount of growth, scattered at random over the open land.</source>
 <translation>增长量相同，随机散布在未开发用地上。</translation>
</message>
<message>
 <source>User's accuracy, new growth only</source>
 <translation>用户精度（仅新增部分）</translation>
</message>
<message>
 <source>Of the simulated change, the share that happened.</source>
 <translation>模拟的变化中实际发生的比例。</translation>
</message>
<message>
 <source>Fuzzy similarity</source>
 <translation>模糊相似度</translation>
</message>
<message>
 <source>The overlap of the changes, with part credit for a near miss of up to 5 cells.</source>
 <translation>变化的重合程度，偏差不超过 5 个像元的可得部分分数。</translation>
</message>
<message>
 <source>Kappa simulation</source>
 <translation>模拟 Kappa</translation>
</message>
<message>
 <source>Agreement beyond what the amounts of change give by chance. 0 is no skill.</source>
 <translation>在给定变化量下超出随机水平的一致性。0 表示没有预测能力。</translation>
</message>
<message>
 <source>AUC</source>
 <translation>AUC</translation>
</message>
<message>
 <source>How often land that changed has a higher potential than land that did not. 0.5 is no skill.</source>
 <translation>发生变化的土地的潜力高于未变化土地的频率。0.5 表示没有预测能力。</translation>
</message>
<message>
 <source>Agreement of the whole maps beyond chance. It mostly rewards land that did not change.</source>
 <translation>整幅地图超出随机水平的一致性。得分主要来自未变化的土地。</translation>
</message>
<message>
 <source>Kappa of the no-change map</source>
 <translation>无变化地图的 Kappa</translation>
</message>
<message>
 <source>What predicting no change at all would score.</source>
 <translation>预测完全没有变化时的得分。</translation>
</message>
<message>
 <source>Overall accuracy</source>
 <translation>总体精度</translation>
</message>
<message>
 <source>The share of all cells that agree. It too mostly rewards land that did not change.</source>
 <translation>一致的像元占全部像元的比例。其得分同样主要来自未变化的土地。</translation>
</message>
<message>
 <source>Overall accuracy of the no-change map</source>
 <translation>无变化地图的总体精度</translation>
</message>
<message>
 <source>User's accuracy</source>
 <translation>用户精度</translation>
</message>
<message>
 <source>Of all simulated urban land, old and new, the share that is urban.</source>
 <translation>模拟的全部城市用地（原有和新增）中，实际为城市用地的比例。</translation>
</message>
<message>
 <source>Producer's accuracy</source>
 <translation>生产者精度</translation>
</message>
<message>
 <source>Of all real urban land, old and new, the share that was simulated.</source>
 <translation>实际的全部城市用地（原有和新增）中，被模拟出的比例。</translation>
</message>
<message>
 <source>Quantity disagreement</source>
 <translation>数量不一致度</translation>
</message>
<message>
 <source>The share of cells that are wrong because the amounts differ.</source>
 <translation>因数量不同而出错的像元比例。</translation>
</message>
<message>
 <source>Allocation disagreement</source>
 <translation>分配不一致度</translation>
</message>
<message>
 <source>The share of cells that are wrong because they are in the wrong place.</source>
 <translation>因位置不对而出错的像元比例。</translation>
</message>
<message>
 <source>Without the map at the start, the figure of merit and the scores of the no-change map are undefined. Overall accuracy and kappa mostly reward land that did not change, so give that map [INITIAL] before you rely on them.</source>
 <translation>没有起始地图时，品质因数和无变化地图的得分均无定义。总体精度和 Kappa 的得分主要来自未变化的土地，因此请先提供起始地图 [INITIAL]，再采信这两项指标。</translation>
</message>
<message>
 <source>A perfect ranking</source>
 <translation>完美排序</translation>
</message>
<message>
 <source>This model</source>
 <translation>本模型</translation>
</message>
<message>
 <source>Chance</source>
 <translation>随机分配</translation>
</message>
<message>
 <source>Take the open land in order of potential, best first: the curve shows how much of the real change has been found. AUC {auc:.3f}.</source>
 <translation>按潜力从高到低依次选取未开发用地：曲线显示已找到多少实际变化。AUC 为 {auc:.3f}。</translation>
</message>
<message>
 <source>How well the land is ranked (TOC curve)</source>
 <translation>土地排序的效果（TOC 曲线）</translation>
</message>
<message>
 <source>Hectares taken</source>
 <translation>选取的公顷数</translation>
</message>
<message>
 <source>Hectares of real change found</source>
 <translation>找到的实际变化（公顷）</translation>
</message>
<message>
 <source>In cells: {hits:,} hits, {misses:,} misses and {false_alarms:,} false alarms.</source>
 <translation>按像元计：命中 {hits:,} 个，漏报 {misses:,} 个，误报 {false_alarms:,} 个。</translation>
</message>
<message>
 <source>{wrong_hits:,} changed to another class.</source>
 <translation>{wrong_hits:,} 个变成了其他类别。</translation>
</message>
<message>
 <source>Total</source>
 <translation>合计</translation>
</message>
<message>
 <source>Simulated ↓, observed →</source>
 <translation>模拟 ↓，观测 →</translation>
</message>
<message>
 <source>Error matrix, in cells</source>
 <translation>误差矩阵（像元数）</translation>
</message>
<message>
 <source>Class</source>
 <translation>类别</translation>
</message>
<message>
 <source>Each class against the rest</source>
 <translation>各类别与其余类别对比</translation>
</message>
<message>
 <source>The skill of this simulation cannot be judged without the map at the start.</source>
 <translation>没有起始地图，无法判断此模拟的预测能力。</translation>
</message>
<message>
 <source>Nothing changed in either map, so there is no growth to score.</source>
 <translation>两幅地图都没有变化，因此没有可评分的增长。</translation>
</message>
<message>
 <source>The simulation changes {simulated:,.0f} ha, and {observed:,.0f} ha really changed. The two agree on {hits:,.0f} ha.</source>
 <translation>模拟改变了 {simulated:,.0f} 公顷，实际改变了 {observed:,.0f} 公顷。两者一致的有 {hits:,.0f} 公顷。</translation>
</message>
<message>
 <source>The simulation placed the changes better than chance.</source>
 <translation>模拟对变化位置的判断优于随机分配。</translation>
</message>
<message>
 <source>The simulation did not place the changes better than chance.</source>
 <translation>模拟对变化位置的判断并不优于随机分配。</translation>
</message>
<message>
 <source>How well does {name} match what happened?</source>
 <translation>{name}与实际情况的吻合程度如何？</translation>
</message>
<message>
 <source>Run</source>
 <translation>运行</translation>
</message>
<message>
 <source>Growth that moves</source>
 <translation>位置改变的增长</translation>
</message>
<message>
 <source>Change</source>
 <translation>变化</translation>
</message>
<message>
 <source>Nothing grows in this run, so there is nothing to compare.</source>
 <translation>本次运行没有任何增长，因此无从比较。</translation>
</message>
<message>
 <source>{share} of the growth stays in place in at least four runs out of five.</source>
 <translation>{share} 的增长在至少五分之四的运行中位置不变。</translation>
</message>
<message>
 <source>of the growth is robust</source>
 <translation>的增长是稳健的</translation>
</message>
<message>
 <source>runs</source>
 <translation>次运行</translation>
</message>
<message>
 <source>Land that nearly all runs build on hardly depends on the settings. Land that few build on does, and should be read with care.</source>
 <translation>几乎每次运行都建设的土地基本不受设置影响。只在少数运行中建设的土地则受设置影响，应谨慎解读。</translation>
</message>
<message>
 <source>Of the changes to one weight, “{run}” matters most: it moves {share} of the growth.</source>
 <translation>在对单个权重的调整中，“{run}”影响最大：它使 {share} 的增长改变了位置。</translation>
</message>
<message>
 <source>No observed map was given, so this shows how steady the result is, and not whether it is right.</source>
 <translation>未提供观测地图，因此这里只显示结果有多稳定，而不能说明结果是否正确。</translation>
</message>
<message>
 <source>Figure of merit as given</source>
 <translation>原设置的品质因数</translation>
</message>
<message>
 <source>of the best run</source>
 <translation>最佳运行的品质因数</translation>
</message>
<message>
 <source>The best match to the observed map is “{run}”. It was picked with hindsight, so its score flatters it.</source>
 <translation>与观测地图最吻合的是“{run}”。它是事后挑选出来的，因此得分偏高。</translation>
</message>
<message>
 <source>Each weight up and down</source>
 <translation>逐一调高和调低权重</translation>
</message>
<message>
 <source>Nearly all weight on one factor</source>
 <translation>权重几乎全部集中于一个因子</translation>
</message>
<message>
 <source>Other neighbourhoods</source>
 <translation>其他邻域</translation>
</message>
<message>
 <source>The share of the runs in which the land is built on. Land that is urban at the start is grey.</source>
 <translation>该土地被建设的运行次数占比。起始时的城市用地为灰色。</translation>
</message>
<message>
 <source>How much do the settings matter?</source>
 <translation>设置的影响有多大？</translation>
</message>
<message>
 <source>Where the runs agree</source>
 <translation>各次运行在何处一致</translation>
</message>
<message>
 <source>What each change does</source>
 <translation>各项调整的效果</translation>
</message>
<message>
 <source>The model could not be tested, because there is no growth to test it on.</source>
 <translation>没有可用于检验的增长，因此无法检验模型。</translation>
</message>
<message>
 <source>Figure of merit of the model</source>
 <translation>模型的品质因数</translation>
</message>
<message>
 <source>of “nearest to urban land”</source>
 <translation>“紧邻城市用地”的品质因数</translation>
</message>
<message>
 <source>of chance</source>
 <translation>随机分配的品质因数</translation>
</message>
<message>
 <source>Its figure of merit, the overlap of simulated and real growth from 0 to 1, is {merit}. Putting the same growth as near as possible to existing urban land scores {nearest}, and chance scores {chance}.</source>
 <translation>其品质因数（模拟增长与实际增长的重合程度，从 0 到 1）为 {merit}。将同样多的增长尽可能紧邻现有城市用地布置，得分为 {nearest}；随机分配的得分为 {chance}。</translation>
</message>
<message>
 <source>Of every 100 cells that it built on, {right:.0f} were really built on.</source>
 <translation>模型每建设 100 个像元，其中有 {right:.0f} 个实际得到了建设。</translation>
</message>
<message>
 <source>The model did not beat chance. Do not rely on where it puts growth.</source>
 <translation>模型并不优于随机分配。请勿依赖它给出的增长位置。</translation>
</message>
<message>
 <source>The model beat chance.</source>
 <translation>模型优于随机分配。</translation>
</message>
<message>
 <source>The model beat both “nearest to urban land” and chance.</source>
 <translation>模型优于“紧邻城市用地”，也优于随机分配。</translation>
</message>
<message>
 <source>The model beat chance, but did not beat “nearest to urban land”: the two are level.</source>
 <translation>模型优于随机分配，但并不优于“紧邻城市用地”：两者持平。</translation>
</message>
<message>
 <source>The model beat chance, but did not beat “nearest to urban land”: that simple rule did better.</source>
 <translation>模型优于随机分配，但并不优于“紧邻城市用地”：这条简单规则的效果更好。</translation>
</message>
<message>
 <source>Forest</source>
 <translation>林地</translation>
</message>
<message>
 <source>Park</source>
 <translation>公园</translation>
</message>
<message>
 <source>Not zoned</source>
 <translation>未划入规划</translation>
</message>
<message>
 <source>Zoned for growth to {year}</source>
 <translation>至 {year} 年的规划增长区</translation>
</message>
<message>
 <source>Nature reserve</source>
 <translation>自然保护区</translation>
</message>
<message>
 <source>Main road</source>
 <translation>主干路</translation>
</message>
<message>
 <source>Secondary road</source>
 <translation>次干路</translation>
</message>
<message>
 <source>Second centre</source>
 <translation>副中心</translation>
</message>
<message>
 <source>Village</source>
 <translation>村庄</translation>
</message>
<message>
 <source>Main centre and subcentres</source>
 <translation>主中心和副中心</translation>
</message>
<message>
 <source>Closeness to the classes to spare</source>
 <translation>与需保护类别的邻近度</translation>
</message>
<message>
 <source>The seven forms</source>
 <translation>七种形态</translation>
</message>
<message>
 <source>Builds the same amount of land in each of seven urban forms, and sets their form and costs side by side (Yeh and Li, 2001).
Four forms are compact, around one centre or many, and sparing the environment or not. Three are more and more dispersed. Valued land is that in or near the classes to spare, with any layers of your own.
To judge the past, start from an earlier map, ask for the land that really was built, and give the later map as the reference.
To see or change the steps, right-click the model in the toolbox and open a copy in the modeler.</source>
 <translation>分别按七种城市形态建设同样多的用地，并列比较其形态和成本（Yeh and Li, 2001）。
其中四种为紧凑形态，分为单中心或多中心、保护或不保护环境。另外三种的分散程度依次增加。高价值土地是指位于需保护的类别之内或附近的土地，再加上您自己提供的图层。
若要评价过去的发展，请从前期地图开始，以实际建设的用地量为需求，并将后期地图作为参照。
若要查看或修改各步骤，请在工具箱中右键单击该模型，在模型构建器中打开副本。</translation>
</message>
<message>
 <source>A point for each town, the main one too.</source>
 <translation>每个城镇（包括主城）一个点。</translation>
</message>
<message>
 <source>What each form builds in all. The sample city grew by about 480 ha from 2010 to 2020.</source>
 <translation>每种形态的新增用地总量。示例城市在 2010 年至 2020 年间增长了约 480 ha。</translation>
</message>
<message>
 <source>Rasters from 0 to 1, in which high means protect, such as the quality of farmland. All the layers count alike.</source>
 <translation>取值 0 到 1 的栅格，值越高越应保护，如耕地质量。各图层同等重要。</translation>
</message>
<message>
 <source>The codes of classes, such as water, that are never built on. In the sample city they are 6 and 7. Give these, protected areas, or both.</source>
 <translation>永不建设的类别（如水域）的代码。在示例城市中为 6 和 7。请提供这些类别、保护区，或两者都提供。</translation>
</message>
<message>
 <source>An expression that is true for one town. The others are the subcentres. The default suits the sample city.</source>
 <translation>仅对一个城镇为真的表达式。其余城镇为副中心。默认值适用于示例城市。</translation>
</message>
<message>
 <source>What savings are measured against, such as the growth that really happened. If it is empty, that is the compact form with one centre.</source>
 <translation>计算节约的基准，如实际发生的增长。留空则为单中心紧凑形态。</translation>
</message>
<message>
 <source>The main roads, for the connection and network costs.</source>
 <translation>主要道路，用于计算接入成本和路网成本。</translation>
</message>
<message>
 <source>Builds the same amount of land in each of seven urban forms, and sets their form and costs side by side.</source>
 <translation>分别按七种城市形态建设同样多的用地，并列比较其形态和成本。</translation>
</message>
<message>
 <source>The class codes that count as urban. In the sample city they are 1-3.</source>
 <translation>算作城市用地的类别代码。在示例城市中为 1-3。</translation>
</message>
<message>
 <source>The codes of land-use classes that deserve protection, with the land around them. In the sample city, forest is 5.</source>
 <translation>连同周边土地一起值得保护的土地利用类别的代码。在示例城市中，林地为 5。</translation>
</message>
<message>
 <source>6. Graphical models</source>
 <translation>6. 图形模型</translation>
</message>
<message>
 <source>Seven urban forms compared</source>
 <translation>七种城市形态比较</translation>
</message>
<message>
 <source>Further environmental layers</source>
 <translation>其他环境图层</translation>
</message>
<message>
 <source>Which town is the main centre</source>
 <translation>作为主中心的城镇</translation>
</message>
<message>
 <source>Classes to spare</source>
 <translation>需保护的类别</translation>
</message>
<message>
 <source>Centre factor before the break</source>
 <translation>转折前的中心因子</translation>
</message>
<message>
 <source>Centre factor after the break</source>
 <translation>转折后的中心因子</translation>
</message>
<message>
 <source>Demand before the break</source>
 <translation>转折前的需求</translation>
</message>
<message>
 <source>Demand after the break</source>
 <translation>转折后的需求</translation>
</message>
<message>
 <source>Score at the break</source>
 <translation>转折时的评分</translation>
</message>
<message>
 <source>Error matrix at the break</source>
 <translation>转折时的误差矩阵</translation>
</message>
<message>
 <source>Hits and misses at the break</source>
 <translation>转折时的命中与漏报</translation>
</message>
<message>
 <source>Score at the end</source>
 <translation>结束时的评分</translation>
</message>
<message>
 <source>Error matrix at the end</source>
 <translation>结束时的误差矩阵</translation>
</message>
<message>
 <source>Hits and misses at the end</source>
 <translation>结束时的命中与漏报</translation>
</message>
<message>
 <source>Road factor before the break</source>
 <translation>转折前的道路因子</translation>
</message>
<message>
 <source>Road factor after the break</source>
 <translation>转折后的道路因子</translation>
</message>
<message>
 <source>Simulate before the break</source>
 <translation>模拟转折前时段</translation>
</message>
<message>
 <source>Simulated land at the break</source>
 <translation>转折时的模拟用地</translation>
</message>
<message>
 <source>Simulate after the break</source>
 <translation>模拟转折后时段</translation>
</message>
<message>
 <source>Simulated land at the end</source>
 <translation>结束时的模拟用地</translation>
</message>
<message>
 <source>Before the break</source>
 <translation>转折前</translation>
</message>
<message>
 <source>Both periods</source>
 <translation>两个时段</translation>
</message>
<message>
 <source>After the break</source>
 <translation>转折后</translation>
</message>
<message>
 <source>Runs the weighted model from raw layers to the error matrix, over two periods with a trend break between them (Sun 2003).
At the break the roads, the weights of the centres and the demand all change. Each period builds as much land as really was built, and the second goes on from the simulated map of the first. Each is scored against the observed map.
Use it to see how well a set of weights explains the past. The weights are under Advanced, and their defaults are those of the thesis.
To see or change the steps, right-click the model in the toolbox and open a copy in the modeler.</source>
 <translation>从原始图层到误差矩阵完整运行加权模型，分为两个时段，其间有一次趋势转折（Sun 2003）。
转折时，道路、中心权重和需求都会改变。每个时段的建设量与实际建设量相同，第二时段从第一时段的模拟地图继续。两个时段分别对照观测地图评分。
可用它查看一组权重对过去的解释程度。权重位于“高级参数”中，默认值取自该学位论文。
若要查看或修改各步骤，请在工具箱中右键单击该模型，在模型构建器中打开副本。</translation>
</message>
<message>
 <source>The direction that the plan favours: 0 is north, 90 east, 180 south and 270 west.</source>
 <translation>规划鼓励发展的方向：0 为北，90 为东，180 为南，270 为西。</translation>
</message>
<message>
 <source>Observed. It gives the demand, and scores the first period.</source>
 <translation>观测地图。用于得出需求，并给第一时段评分。</translation>
</message>
<message>
 <source>The year of the second map. The changes govern the years after it.</source>
 <translation>第二幅地图的年份。各项变更作用于该年之后的年份。</translation>
</message>
<message>
 <source>A row for each class of centre. Classes left out count 0. The weights should add up to 1.</source>
 <translation>每类中心一行。未列出的类别按 0 计。权重之和应为 1。</translation>
</message>
<message>
 <source>A class or a name. In the sample city it is called class.</source>
 <translation>类别或名称。在示例城市中，该字段名为 class。</translation>
</message>
<message>
 <source>A point for each centre that draws growth in either period.</source>
 <translation>在任一时段吸引增长的每个中心各一个点。</translation>
</message>
<message>
 <source>In metres. Flat land attracts growth.</source>
 <translation>以米为单位。平坦的土地吸引增长。</translation>
</message>
<message>
 <source>Observed. It gives the demand, and scores the second period.</source>
 <translation>观测地图。用于得出需求，并给第二时段评分。</translation>
</message>
<message>
 <source>The year of the third map.</source>
 <translation>第三幅地图的年份。</translation>
</message>
<message>
 <source>The whole network of the second period, old roads included. If none was added, choose the same layer.</source>
 <translation>第二时段的完整路网，包括原有道路。如果没有新增道路，请选择同一图层。</translation>
</message>
<message>
 <source>The network of the first period.</source>
 <translation>第一时段的路网。</translation>
</message>
<message>
 <source>Both road layers need it. In the sample city it is called class.</source>
 <translation>两个道路图层都需要此字段。在示例城市中，该字段名为 class。</translation>
</message>
<message>
 <source>A row for each class. Classes left out count 0. The weights should add up to 1.</source>
 <translation>每个类别一行。未列出的类别按 0 计。权重之和应为 1。</translation>
</message>
<message>
 <source>Runs the weighted model from raw layers to the error matrix, over two periods with a trend break between them.</source>
 <translation>从原始图层到误差矩阵完整运行加权模型，分为两个时段，其间有一次趋势转折。</translation>
</message>
<message>
 <source>The year of the first map.</source>
 <translation>第一幅地图的年份。</translation>
</message>
<message>
 <source>A report with the error matrix, kappa and the figure of merit.</source>
 <translation>包含误差矩阵、Kappa 和品质因数的报告。</translation>
</message>
<message>
 <source>Simulated against observed growth since the start.</source>
 <translation>自起始以来模拟增长与观测增长的对比。</translation>
</message>
<message>
 <source>Growth with a trend break, scored</source>
 <translation>含趋势转折的增长模拟与评分</translation>
</message>
<message>
 <source>Land use at the break</source>
 <translation>转折时的土地利用</translation>
</message>
<message>
 <source>Year of the break</source>
 <translation>转折年份</translation>
</message>
<message>
 <source>Centre weights after the break</source>
 <translation>转折后的中心权重</translation>
</message>
<message>
 <source>Centre weights before the break</source>
 <translation>转折前的中心权重</translation>
</message>
<message>
 <source>Field with the class of each centre</source>
 <translation>中心类别字段</translation>
</message>
<message>
 <source>Land use at the end</source>
 <translation>结束时的土地利用</translation>
</message>
<message>
 <source>Roads after the break</source>
 <translation>转折后的道路</translation>
</message>
<message>
 <source>Roads before the break</source>
 <translation>转折前的道路</translation>
</message>
<message>
 <source>Field with the class of each road</source>
 <translation>道路类别字段</translation>
</message>
<message>
 <source>Weight of each road class</source>
 <translation>各道路类别的权重</translation>
</message>
<message>
 <source>Land use at the start</source>
 <translation>起始时的土地利用</translation>
</message>
</context>
</TS>
